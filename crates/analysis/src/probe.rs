//! Finding, by trial, a minimum support with which a job finishes.

use std::{
    fmt,
    panic::RefUnwindSafe,
    sync::{Arc, mpsc},
    time::{Duration, Instant},
};

use rayon::{ThreadBuilder, ThreadPool, ThreadPoolBuilder};
use tracing::subscriber::{NoSubscriber, with_default};
use triadica_triadic::Model as Indexed;

use crate::{error::Result, model::Model, progress::Progress};

/// A trial only counts, which is much cheaper than listing. So a longer list does not pass as shown to
/// be feasible.
pub(crate) const MOST_LISTED: u64 = 100_000;

/// More threads would take more from a job that is still running, and from its memory.
const MOST_THREADS: usize = 4;

/// What a main thread usually has, since a worker that waits takes on another base on top of its own.
const STACK_BYTES: usize = 8 << 20;

/// How often a trial's watcher asks whether to go on.
const INTERVAL: Duration = Duration::from_millis(2);

/// Counts a job's answer at a support, and tells whether it is small enough.
type Trial = dyn Fn(usize, &Progress) -> Result<bool> + Send + Sync + RefUnwindSafe;

/// The means to try a job at higher supports than its own.
#[derive(Clone)]
pub(crate) struct Probe {
    model: Model,
    own_support: usize,
    threads: usize,
    trial: Arc<Trial>,
}

enum Outcome {
    Feasible,
    TooLarge,
    /// The caller has had enough.
    CalledOff,
}

impl Probe {
    /// `trial` must not hold the job's own progress, which is going to hold this.
    pub(crate) fn new(
        model: &Model,
        own_support: usize,
        trial: impl Fn(usize, &Progress) -> Result<bool> + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        let threads = rayon::current_num_threads().min(MOST_THREADS);
        Self { model: model.clone(), own_support, threads, trial: Arc::new(trial) }
    }

    /// The lowest support whose trial finished.
    pub(crate) fn run(&self, budget: Duration, go_on: &dyn Fn() -> bool) -> Option<usize> {
        // Above the support of the most common attribute, an answer says nothing.
        let highest = match self.model.indexed() {
            Indexed::Dyadic(context) => context.column_sizes().into_iter().max()?,
            Indexed::Meta(meta) => meta.k1().column_sizes().into_iter().max()?,
            other => other.object_count(),
        };
        self.descend(highest, budget, go_on)
    }

    fn descend(&self, highest: usize, budget: Duration, go_on: &dyn Fn() -> bool) -> Option<usize> {
        let (started, pool) = (Instant::now(), self.pool()?);
        let go_on = || started.elapsed() < budget && go_on();
        let mut bracket =
            Bracket { highest, too_low: self.own_support, feasible: None, least_step: 0 };
        // If the first and easiest trial fails there is nothing to say, so it may take all the time.
        let mut allowed = budget;
        while let Some(support) = bracket.next_trial().filter(|_| go_on()) {
            let begun = Instant::now();
            match self.attempt(&pool, support, allowed, &go_on) {
                Outcome::Feasible => {
                    if bracket.feasible.replace(support).is_none() {
                        // Where even the easiest trial is slow, only a few fit, and they must go far.
                        let share = 4.0 * begun.elapsed().div_duration_f64(budget);
                        bracket.least_step = (highest as f64 * share.max(1.0 / 16.0)) as usize;
                    }
                    // A trial that fails should leave time for another one above it.
                    allowed = (budget / 4).max(begun.elapsed().saturating_mul(3));
                }
                Outcome::TooLarge => bracket.too_low = support,
                Outcome::CalledOff => break,
            }
        }
        bracket.feasible
    }

    /// Never waits for a trial to notice that it was stopped.
    fn attempt(
        &self,
        pool: &ThreadPool,
        support: usize,
        allowed: Duration,
        go_on: &dyn Fn() -> bool,
    ) -> Outcome {
        let (begun, progress, (sender, receiver)) =
            (Instant::now(), Progress::new(), mpsc::channel());
        let (trial, its_progress) = (Arc::clone(&self.trial), progress.clone());
        pool.spawn(move || {
            // Nobody listens to a trial that was given up.
            let _ = sender.send(trial(support, &its_progress).unwrap_or(false));
        });
        let outcome = loop {
            match receiver.recv_timeout(INTERVAL) {
                Ok(true) => break Outcome::Feasible,
                _ if !go_on() => break Outcome::CalledOff,
                Err(mpsc::RecvTimeoutError::Timeout) if begun.elapsed() < allowed => {}
                _ => break Outcome::TooLarge,
            }
        };
        progress.stop();
        outcome
    }

    /// The job may hold every thread of its own pool. These threads stay out of its log.
    fn pool(&self) -> Option<ThreadPool> {
        let unlogged = |worker: ThreadBuilder| {
            let thread = std::thread::Builder::new().name("probe".into()).stack_size(STACK_BYTES);
            thread.spawn(|| with_default(NoSubscriber::default(), || worker.run())).map(drop)
        };
        ThreadPoolBuilder::new().num_threads(self.threads).spawn_handler(unlogged).build().ok()
    }
}

impl fmt::Debug for Probe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Probe").finish_non_exhaustive()
    }
}

/// What the trials have shown so far.
struct Bracket {
    highest: usize,
    least_step: usize,
    too_low: usize,
    feasible: Option<usize>,
}

impl Bracket {
    /// Dense tables turn hard just below the highest support, and sparse ones far below it. So the
    /// steps start small and grow, but never go more than half of the way to what is too low.
    fn next_trial(&self) -> Option<usize> {
        let support = self.feasible.map_or(self.highest, |feasible| {
            let step = (self.highest - feasible).max(self.least_step);
            feasible - step.min((feasible - self.too_low) / 2).max(1)
        });
        (support > self.too_low).then_some(support)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn with_time_enough_the_lowest_support_above_the_jobs_own_is_found() {
        let model = Model::example("dishes").unwrap();
        for (highest, own) in [(0, 0), (1, 0), (40, 0), (40, 12), (40, 40), (40, 50), (88_162, 1)] {
            for least in [0, 1, 7, 39, 40, 41] {
                let probe = Probe::new(&model, own, move |support, _| Ok(support >= least));
                let expected = Some(least.max(own + 1)).filter(|&support| support <= highest);
                assert_eq!(
                    probe.descend(highest, Duration::MAX, &|| true),
                    expected,
                    "{highest} {own} {least}"
                );
            }
        }
    }
}
