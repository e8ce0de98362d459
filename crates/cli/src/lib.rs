//! The `triadica` command: arguments, the terminal, signals and the output file.
//! All else is in `triadica-analysis`.
//!
//! Lemmas that are cited by number are those of Yingjian Wang, "Meta-Modelling in Formal Concept
//! Analysis".

mod args;
mod commands;
mod dialogue;
mod exit;
mod load;
mod output;
mod watch;

use std::{ffi::OsString, io};

use anyhow::{Context, Result};
use tracing::Level;
use tracing_subscriber::fmt::{format::FmtSpan, time::uptime};

use crate::{
    args::Cli,
    exit::{ExitStatus, is_closed_pipe},
    watch::Watch,
};

/// Each worker gets the stack that a main thread usually has. One that waits for others takes on
/// another base in the meantime, on top of its own.
const STACK_BYTES: usize = 8 << 20;

/// Runs the command, and returns its exit status. It takes over the process: its signals, its global
/// thread pool, and at a limit its end.
#[doc(hidden)]
pub fn main(arguments: Vec<OsString>) -> u8 {
    let cli = args::parse(arguments);
    let watch = Watch::new(&cli.run);
    let outcome = run(cli, &watch);
    watch.finish();
    let status = match outcome {
        Ok(status) => status,
        Err(error) if is_closed_pipe(&error) => ExitStatus::Done,
        Err(error) => {
            watch.warn(error.downcast_ref().map_or(&[][..], triadica_analysis::Error::warnings));
            watch.error(format_args!("{error:#}"));
            ExitStatus::BadInput
        }
    };
    status as u8
}

fn run(Cli { command, run }: Cli, watch: &Watch) -> Result<ExitStatus> {
    watch.start().context("cannot watch the limits")?;
    if run.verbose > 0 {
        tracing_subscriber::fmt()
            .with_max_level(if run.verbose == 1 { Level::INFO } else { Level::DEBUG })
            .with_span_events(FmtSpan::CLOSE)
            .with_timer(uptime())
            .with_target(false)
            .with_writer(io::stderr)
            .log_internal_errors(false)
            .init();
    }
    rayon::ThreadPoolBuilder::new()
        .num_threads(run.threads.map_or(0, usize::from))
        .use_current_thread()
        .stack_size(STACK_BYTES)
        .build_global()
        .context("cannot start the threads; try a smaller --threads")?;
    commands::run(command, watch)
}
