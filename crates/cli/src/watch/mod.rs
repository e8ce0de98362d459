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
    sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError},
    time::{Duration, Instant},
};

use anstyle::AnsiColor;
use screen::Screen;
use signals::Signals;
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
    signals: OnceLock<Signals>,
    state: Mutex<State>,
}

/// The watchdog holds this from its decision to stop until the process is gone.
#[derive(Default)]
struct State {
    unfinished_file: Option<TempPath>,
    is_finished: bool,
    has_probed: bool,
    is_waiting_for_user: bool,
    /// When the last prompt was answered, after which the job counts as new.
    resumed: Option<Instant>,
    on_stop: Option<Cleanup>,
}

type Cleanup = Box<dyn FnOnce() + Send>;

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
            signals: OnceLock::new(),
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

    pub(crate) fn is_quiet(&self) -> bool {
        self.0.is_quiet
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

    /// Acts while no signal or limit can end the process.
    pub(crate) fn undisturbed<T>(&self, act: impl FnOnce() -> T) -> T {
        let _state = self.state();
        act()
    }

    /// Shows no progress during a prompt.
    pub(crate) fn waiting_for_user<T>(&self, prompt: impl FnOnce() -> T) -> T {
        self.state().is_waiting_for_user = true;
        let answer = self.0.screen.clear_then(prompt);
        // A signal ends a prompt as Ctrl-C does, and must not pass for that.
        watchdog::look(self);
        let mut state = self.state();
        (state.is_waiting_for_user, state.resumed) = (false, Some(Instant::now()));
        answer
    }

    /// Sets what is done first if the command is stopped.
    pub(crate) fn on_stop(&self, cleanup: Option<Cleanup>) {
        self.state().on_stop = cleanup;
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
