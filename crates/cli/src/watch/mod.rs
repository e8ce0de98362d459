//! Everything on standard error, and the one thread that enforces the limits.
//!
//! That thread ends the process itself, so no phase of any command has to cooperate.

mod screen;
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
use triadica_dyadic::Progress;

use crate::{args::RunArgs, wording::counted};

/// A handle on the running command. Clones share their state.
#[derive(Clone)]
pub(crate) struct Watch(Arc<Shared>);

struct Shared {
    started: Instant,
    time_limit: Option<Duration>,
    memory_limit: Option<u64>,
    is_quiet: bool,
    screen: Screen,
    state: Mutex<State>,
}

/// The watchdog holds this from its decision to stop until the process is gone.
#[derive(Default)]
struct State {
    phase: Phase,
    progress: Progress,
    unfinished_file: Option<TempPath>,
    is_finished: bool,
}

/// What the command is doing, in the words of the progress line and of the message at a limit.
#[derive(Clone, Copy, Default)]
pub(crate) struct Phase {
    /// Such as `listing concepts`.
    pub(crate) activity: &'static str,
    /// What [`Progress::visited`] counts.
    pub(crate) unit: Option<&'static str>,
    /// The number of bases to compute, if it is known.
    pub(crate) bases: Option<usize>,
    /// The flags that make the job smaller.
    pub(crate) advice: &'static str,
}

impl Watch {
    pub(crate) fn new(args: &RunArgs) -> Self {
        let phase = Phase { activity: "starting", ..Phase::default() };
        Self(Arc::new(Shared {
            started: Instant::now(),
            time_limit: args.time_limit,
            memory_limit: args.memory_limit,
            is_quiet: args.quiet,
            screen: Screen::new(!args.quiet && args.verbose == 0),
            state: Mutex::new(State { phase, ..State::default() }),
        }))
    }

    /// Starts the watchdog. Nothing ever waits for it.
    pub(crate) fn start(&self) -> io::Result<()> {
        watchdog::spawn(self.clone())
    }

    /// From now on, no limit stops the command.
    pub(crate) fn finish(&self) {
        self.state().is_finished = true;
        self.0.screen.clear_then(|| ());
    }

    /// Begins a phase, and gives the counter for it.
    pub(crate) fn enter(&self, phase: Phase) -> Progress {
        tracing::info!("{}", phase.activity);
        let mut state = self.state();
        (state.phase, state.progress) = (phase, Progress::new());
        state.progress.clone()
    }

    /// Whether anyone is likely to be told how far the command is.
    pub(crate) fn is_observed(&self) -> bool {
        self.0.screen.shows_progress() || self.0.time_limit.is_some()
    }

    pub(crate) fn warn(&self, message: impl Display) {
        if !self.0.is_quiet {
            self.0.screen.clear_then(|| screen::say("warning", AnsiColor::Yellow, message));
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

impl State {
    /// Such as `computing stem bases: 3 of 36 bases done, 1,200,000 closed sets so far`.
    fn describe(&self) -> String {
        let bases = match (self.progress.finished_bases(), self.phase.bases) {
            (_, Some(1)) | (0, None) => None,
            (done, Some(total)) => Some(format!("{done} of {} done", counted(total, "base"))),
            (done, None) => Some(format!("{} done", counted(done, "base"))),
        };
        let visited = |unit| format!("{} so far", counted(self.progress.visited(), unit));
        let counts: Vec<_> = bases.into_iter().chain(self.phase.unit.map(visited)).collect();
        match counts.as_slice() {
            [] => self.phase.activity.to_owned(),
            _ => format!("{}: {}", self.phase.activity, counts.join(", ")),
        }
    }
}
