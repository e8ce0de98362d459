//! Finding, by trial, a minimum support with which a job finishes.

use std::{
    fmt,
    panic::RefUnwindSafe,
    sync::{Arc, mpsc},
    time::{Duration, Instant},
};

use rayon::{ThreadBuilder, ThreadPool, ThreadPoolBuilder};
use tracing::subscriber::{NoSubscriber, with_default};

use crate::{error::Result, progress::Progress};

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
    objects: usize,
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
        objects: usize,
        own_support: usize,
        trial: impl Fn(usize, &Progress) -> Result<bool> + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        let threads = rayon::current_num_threads().min(MOST_THREADS);
        Self { objects, own_support, threads, trial: Arc::new(trial) }
    }

    /// The lowest support whose trial finished.
    pub(crate) fn run(&self, budget: Duration, go_on: &dyn Fn() -> bool) -> Option<usize> {
        let (started, pool) = (Instant::now(), self.pool()?);
        let go_on = || started.elapsed() < budget && go_on();
        let mut bracket = Bracket::new(self.objects, self.own_support);
        // If the first and easiest trial fails there is nothing to say, so it may take all the time.
        let mut allowed = budget;
        while let Some(support) = bracket.next_trial().filter(|_| go_on()) {
            let begun = Instant::now();
            match self.attempt(&pool, support, allowed, &go_on) {
                Outcome::Feasible => {
                    bracket.feasible = Some(support);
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
    objects: usize,
    too_low: usize,
    feasible: Option<usize>,
}

impl Bracket {
    fn new(objects: usize, own_support: usize) -> Self {
        Self { objects, too_low: own_support, feasible: None }
    }

    /// Dense tables turn hard just below the number of objects, and sparse ones far below it. So the
    /// steps start small and grow, but never go more than half of the way to what is too low.
    fn next_trial(&self) -> Option<usize> {
        let support = self.feasible.map_or(self.objects, |feasible| {
            let step = (self.objects - feasible).max(self.objects / 16);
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
        for (objects, own) in [(0, 0), (1, 0), (40, 0), (40, 12), (40, 40), (40, 50), (88_162, 1)] {
            for least in [0, 1, 7, 39, 40, 41] {
                let probe = Probe::new(objects, own, move |support, _| Ok(support >= least));
                let expected = Some(least.max(own + 1)).filter(|&support| support <= objects);
                assert_eq!(probe.run(Duration::MAX, &|| true), expected, "{objects} {own} {least}");
            }
        }
    }
}
