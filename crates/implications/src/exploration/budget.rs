//! When a search for a question gives up.

use triadica_dyadic::Progress;

/// Steps are reported in batches of this many, as an atomic addition costs as much as a step.
const BATCH: u64 = 1024;

/// A number of steps, each about as costly as visiting one closed set, and a signal to stop.
pub(super) struct Budget<'a> {
    progress: &'a Progress,
    left: u64,
    unreported: u64,
}

impl<'a> Budget<'a> {
    pub(super) fn new(progress: &'a Progress, steps: u64) -> Self {
        Self { progress, left: steps, unreported: 0 }
    }

    /// `None` if the search must give up.
    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Option<()> {
        self.left = self.left.checked_sub(steps as u64)?;
        self.unreported += steps as u64;
        if self.unreported >= BATCH {
            self.progress.advance(std::mem::take(&mut self.unreported));
        }
        self.progress.go_on()
    }
}

impl Drop for Budget<'_> {
    fn drop(&mut self) {
        self.progress.advance(self.unreported);
    }
}
