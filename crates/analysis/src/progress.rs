//! Watching a job from another thread, and stopping it.

use std::{
    fmt,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use triadica_formats::{Advice, Message, Setting};

use crate::{
    error::{Error, Result},
    phrases::{counted, one_of},
    probe::Probe,
};

/// The counts and the stop signal of one phase, as the mathematical crates take them.
pub(crate) type Meter = triadica_dyadic::Progress;

/// A window on a running job, and the means to stop it. Clones share their state.
///
/// ```
/// use triadica_analysis::{ErrorKind, Model, Progress};
///
/// let progress = Progress::new();
/// let question = Model::example("dishes")?.concepts().progress(&progress);
/// question.count()?;
/// assert_eq!(progress.status().activity(), "counting triconcepts");
///
/// progress.stop(); // usually from another thread
/// assert_eq!(question.count().unwrap_err().kind(), ErrorKind::Stopped);
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Progress {
    current: Arc<Mutex<(Phase, Meter)>>,
    wants_totals: bool,
    /// For the phases that are entered through this clone.
    probe: Option<Probe>,
}

/// One step of a job.
#[derive(Clone, Debug)]
pub(crate) struct Phase {
    activity: &'static str,
    /// What [`Meter::visited`] counts.
    unit: Option<&'static str>,
    /// The number of bases to compute, if it is known.
    bases: Option<usize>,
    /// The settings that make the job smaller.
    advice: Vec<Advice>,
    probe: Option<Probe>,
}

/// What a job was doing at one moment.
///
/// It displays as `computing stem bases: 3 of 36 bases done, 1,200,000 closed sets so far`.
#[derive(Clone, Debug)]
pub struct Status {
    phase: Phase,
    visited: u64,
    finished_bases: u64,
}

impl Progress {
    /// Not started, and not stopped.
    pub fn new() -> Self {
        let current = Arc::new(Mutex::new((Phase::new("starting"), Meter::new())));
        Self { current, wants_totals: false, probe: None }
    }

    /// As [`new`](Self::new), for a progress bar: a job first spends a moment on counting its bases.
    pub fn with_totals() -> Self {
        Self { wants_totals: true, ..Self::new() }
    }

    /// What the job is doing now.
    pub fn status(&self) -> Status {
        let (phase, meter) = self.current().clone();
        Status { phase, visited: meter.visited(), finished_bases: meter.finished_bases() }
    }

    /// Makes every job that has this progress give up soon, with [`Stopped`](crate::ErrorKind::Stopped).
    pub fn stop(&self) {
        self.current().1.stop();
    }

    /// Whether [`stop`](Self::stop) was called.
    pub fn is_stopped(&self) -> bool {
        self.current().1.is_stopped()
    }

    pub(crate) fn wants_totals(&self) -> bool {
        self.wants_totals
    }

    /// The same window, for phases whose job this probe can try at other supports.
    pub(crate) fn probed_by(&self, probe: Probe) -> Self {
        Self { probe: Some(probe), ..self.clone() }
    }

    /// Begins a phase, unless the job was stopped.
    pub(crate) fn enter(&self, phase: Phase) -> Result<Meter> {
        tracing::info!("{}", phase.activity);
        let mut current = self.current();
        if current.1.is_stopped() {
            return Err(Error::stopped());
        }
        *current = (Phase { probe: self.probe.clone(), ..phase }, current.1.counting_afresh());
        Ok(current.1.clone())
    }

    fn current(&self) -> MutexGuard<'_, (Phase, Meter)> {
        self.current.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Default for Progress {
    fn default() -> Self {
        Self::new()
    }
}

impl Phase {
    pub(crate) fn new(activity: &'static str) -> Self {
        Self { activity, unit: None, bases: None, advice: Vec::new(), probe: None }
    }

    pub(crate) fn counting(self, unit: &'static str) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub(crate) fn of_bases(self, bases: Option<usize>) -> Self {
        Self { bases, ..self }
    }

    pub(crate) fn smaller_with(self, advice: Vec<Advice>) -> Self {
        Self { advice, ..self }
    }
}

impl Status {
    /// Such as `listing concepts`.
    pub fn activity(&self) -> &str {
        self.phase.activity
    }

    /// How many bases are finished, and how many there are, if that is known.
    pub fn bases_done(&self) -> Option<(u64, u64)> {
        self.phase.bases.map(|total| (self.finished_bases, total as u64))
    }

    /// The settings that would make this step smaller, as in `--min-support or --drop`.
    pub fn advice(&self) -> Option<Message> {
        (!self.phase.advice.is_empty()).then(|| one_of(&self.phase.advice))
    }

    /// A minimum support with which this job finishes, if trials find one within `budget`.
    ///
    /// The trials count the job's answer at falling supports above its own, and the lowest that
    /// finished is the advice. They have threads of their own, so the job may be running or stopped.
    /// `go_on` is asked every few milliseconds, and ends them at once if it says no.
    ///
    /// Only questions for bases, concepts and rules have trials.
    pub fn feasible_support(&self, budget: Duration, go_on: impl Fn() -> bool) -> Option<Advice> {
        Some(Setting::MinSupport.set(self.phase.probe.as_ref()?.run(budget, &go_on)?))
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bases = match (self.finished_bases, self.phase.bases) {
            (_, Some(1)) | (0, None) => None,
            (done, Some(total)) => Some(format!("{done} of {} done", counted(total, "base"))),
            (done, None) => Some(format!("{} done", counted(done, "base"))),
        };
        let visited = |unit| format!("{} so far", counted(self.visited, unit));
        let counts: Vec<_> = bases.into_iter().chain(self.phase.unit.map(visited)).collect();
        match counts.as_slice() {
            [] => f.write_str(self.phase.activity),
            _ => write!(f, "{}: {}", self.phase.activity, counts.join(", ")),
        }
    }
}

/// The items, each counted on the meter, and then an error if that was stopped. A search that is
/// stopped merely ends, which must not pass for the end of the result.
pub(crate) fn metered<T>(
    items: impl Iterator<Item = T>,
    meter: Meter,
) -> impl Iterator<Item = Result<T>> {
    let mut items = Some(items);
    std::iter::from_fn(move || {
        let item = items.as_mut()?.next();
        if meter.is_stopped() {
            items = None;
            return Some(Err(Error::stopped()));
        }
        item.inspect(|_| meter.advance(1)).map(Ok)
    })
}
