//! The `triadica` command: arguments, progress and printing. The mathematics is in the libraries.

mod ahead;
mod args;
mod commands;
mod load;
mod output;
mod print;
mod result;
mod share;
mod watch;
mod wording;

use std::{io, process::ExitCode};

use anyhow::{Context, Result};
use tracing::Level;
use tracing_subscriber::fmt::{format::FmtSpan, time::uptime};

use crate::{args::Cli, watch::Watch};

/// Each worker gets the stack that a main thread usually has. One that waits for others takes on
/// another base in the meantime, on top of its own.
const STACK_BYTES: usize = 8 << 20;

/// How a command ended.
#[derive(Clone, Copy)]
enum Status {
    Done = 0,
    Refuted = 1,
    BadInput = 2,
    Limit = 3,
}

fn main() -> ExitCode {
    let cli = args::parse();
    let watch = Watch::new(&cli.run);
    let outcome = run(cli, &watch);
    watch.finish();
    let status = match outcome {
        Ok(status) => status,
        Err(error) if is_closed_pipe(&error) => Status::Done,
        Err(error) => {
            watch.error(format_args!("{error:#}"));
            Status::BadInput
        }
    };
    ExitCode::from(status as u8)
}

fn run(Cli { command, run }: Cli, watch: &Watch) -> Result<Status> {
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

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.chain().any(|cause| {
        let ours = cause.downcast_ref::<io::Error>();
        let theirs = cause.downcast_ref::<triadica_formats::Error>();
        ours.is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
            || theirs.is_some_and(|error| {
                error.kind() == triadica_formats::ErrorKind::Io(io::ErrorKind::BrokenPipe)
            })
    })
}
