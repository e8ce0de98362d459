//! Everything on standard error, and the one thread that enforces the limits.
//!
//! That thread ends the process itself, so no phase of any command has to cooperate.

mod hint;
mod screen;
mod signals;
mod watchdog;

use std::{
    fmt::Display,
    io,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use anstyle::AnsiColor;
use screen::Screen;
use tempfile::TempPath;
use triadica_analysis::Progress;

use crate::args::RunArgs;

/// A handle on the running command. Clones share their state.
#[derive(Clone)]
pub(crate) struct Watch(Arc<Shared>);

struct Shared {
    started: Instant,
    time_limit: Option<Duration>,
    memory_limit: Option<u64>,
    is_quiet: bool,
    screen: Screen,
    progress: Progress,
    state: Mutex<State>,
}

/// The watchdog holds this from its decision to stop until the process is gone.
#[derive(Default)]
struct State {
    unfinished_file: Option<TempPath>,
    is_finished: bool,
    has_probed: bool,
}

impl Watch {
    pub(crate) fn new(args: &RunArgs) -> Self {
        let screen = Screen::new(!args.quiet && args.verbose == 0);
        // Totals take a moment to count, which is wasted if nobody is told how far the job is.
        let is_observed = screen.shows_progress() || args.time_limit.is_some();
        Self(Arc::new(Shared {
            started: Instant::now(),
            time_limit: args.time_limit,
            memory_limit: args.memory_limit,
            is_quiet: args.quiet,
            screen,
            progress: if is_observed { Progress::with_totals() } else { Progress::new() },
            state: Mutex::default(),
        }))
    }

    /// Starts the watchdog. Nothing ever waits for it.
    pub(crate) fn start(&self) -> io::Result<()> {
        watchdog::spawn(self.clone())
    }

    /// From now on, no limit stops the command.
    pub(crate) fn finish(&self) {
        self.state().is_finished = true;
        // This ends a probe that is still running.
        self.0.progress.stop();
        self.0.screen.clear_then(|| ());
    }

    /// What every job reports to.
    pub(crate) fn progress(&self) -> &Progress {
        &self.0.progress
    }

    pub(crate) fn warn(&self, warnings: &[impl Display]) {
        for warning in warnings.iter().filter(|_| !self.0.is_quiet) {
            self.0.screen.clear_then(|| screen::say("warning", AnsiColor::Yellow, warning));
        }
    }

    pub(crate) fn error(&self, message: impl Display) {
        self.0.screen.clear_then(|| screen::say("error", AnsiColor::Red, message));
    }

    /// Keeps the progress line still while results are written, and takes it away if they go to the
    /// same terminal.
    pub(crate) fn writing<T>(&self, to_terminal: bool, write: impl FnOnce() -> T) -> T {
        if to_terminal { self.0.screen.clear_then(write) } else { self.0.screen.hold(write) }
    }

    /// Lends the place of the file that is deleted if the command is stopped.
    pub(crate) fn with_unfinished_file<T>(
        &self,
        act: impl FnOnce(&mut Option<TempPath>) -> T,
    ) -> T {
        act(&mut self.state().unfinished_file)
    }

    /// Hands over the unfinished file to be put in its place. After that it is too late to stop.
    pub(crate) fn commit(
        &self,
        persist: impl FnOnce(TempPath) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut state = self.state();
        state.is_finished = true;
        state.unfinished_file.take().map_or(Ok(()), persist)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
