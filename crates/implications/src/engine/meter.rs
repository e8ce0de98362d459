//! How a walker reports its work, and learns that it should give up.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use triadica_dyadic::Progress;

/// How many pairs are examined between reports. All threads write to one counter, so a report for
/// each pair would have them fight over it.
const BATCH: u64 = 4096;

pub(super) struct Meter<'a> {
    progress: &'a Progress,
    abandoned: &'a AtomicBool,
    unreported: u64,
}

impl<'a> Meter<'a> {
    pub(super) fn new(progress: &'a Progress, abandoned: &'a AtomicBool) -> Self {
        Self { progress, abandoned, unreported: 0 }
    }

    /// Counts one more pair, and says whether to go on.
    #[inline(always)]
    pub(super) fn tick(&mut self) -> bool {
        self.unreported += 1;
        self.unreported < BATCH || {
            self.report();
            !self.progress.is_stopped() && !self.abandoned.load(Relaxed)
        }
    }

    pub(super) fn report(&mut self) {
        self.progress.advance(std::mem::take(&mut self.unreported));
    }
}
