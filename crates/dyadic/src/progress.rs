use std::sync::{
    Arc,
    atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
};

/// A window on a running computation, and the means to stop it. Clones share their state.
///
/// ```
/// use triadica_dyadic::{Context, Progress};
///
/// let context = Context::from_rows(&["x.", ".x"])?;
/// let progress = Progress::new();
/// progress.stop();
/// assert_eq!(context.search().count_watched(&progress), None);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<State>);

#[derive(Debug, Default)]
struct State {
    visited: AtomicU64,
    finished_bases: AtomicU64,
    stopped: Arc<AtomicBool>,
}

impl Progress {
    /// Nothing visited, and not stopped.
    pub fn new() -> Self {
        Self::default()
    }

    /// A progress whose counts start at zero. Stopping either stops both.
    #[doc(hidden)]
    #[must_use]
    pub fn counting_afresh(&self) -> Self {
        Self(Arc::new(State { stopped: Arc::clone(&self.0.stopped), ..State::default() }))
    }

    /// About how many closed sets have been visited. Searches report them in batches.
    pub fn visited(&self) -> u64 {
        self.0.visited.load(Relaxed)
    }

    /// Reports more closed sets as visited.
    #[doc(hidden)]
    pub fn advance(&self, closed_sets: u64) {
        self.0.visited.fetch_add(closed_sets, Relaxed);
    }

    /// How many stem bases are finished.
    pub fn finished_bases(&self) -> u64 {
        self.0.finished_bases.load(Relaxed)
    }

    /// Reports one more stem base as finished.
    #[doc(hidden)]
    pub fn finish_base(&self) {
        self.0.finished_bases.fetch_add(1, Relaxed);
    }

    /// Asks the computation to give up soon.
    pub fn stop(&self) {
        self.0.stopped.store(true, Relaxed);
    }

    /// Whether [`stop`](Self::stop) was called.
    pub fn is_stopped(&self) -> bool {
        self.0.stopped.load(Relaxed)
    }

    /// `None` once stopped, so that `progress.go_on()?` leaves a computation.
    #[doc(hidden)]
    #[must_use]
    pub fn go_on(&self) -> Option<()> {
        (!self.is_stopped()).then_some(())
    }

    /// Runs a computation that gives `None` only when stopped, with a progress that nobody can stop.
    #[doc(hidden)]
    pub fn unwatched<T>(computation: impl FnOnce(&Self) -> Option<T>) -> T {
        computation(&Self::new()).expect("nobody else holds this progress")
    }
}
