//! How a walker reports its work, and learns that it should break off.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use triadica_dyadic::Progress;

/// How many pairs are examined between reports. All threads write to the same counters, so a report
/// for each pair would have them fight over those.
const BATCH: u64 = 4096;

/// What all walkers of one base report to.
pub(super) struct Account<'a> {
    pub(super) progress: &'a Progress,
    /// How many pairs were examined, and at how many the walkers pause.
    pub(super) pairs: AtomicU64,
    pub(super) budget: AtomicU64,
    /// Whether some walker has broken off, so that its subtree is not going to be finished. Stopping
    /// `progress` instead would also end whatever else the caller uses it for.
    pub(super) is_called_off: AtomicBool,
}

impl Account<'_> {
    pub(super) fn is_open(&self) -> bool {
        !self.progress.is_stopped() && !self.is_called_off.load(Relaxed)
    }
}

pub(super) struct Meter<'a> {
    account: &'a Account<'a>,
    pairs: u64,
    intents: u64,
}

impl<'a> Meter<'a> {
    pub(super) fn new(account: &'a Account<'a>) -> Self {
        Self { account, pairs: 0, intents: 0 }
    }

    /// Counts one more pair, and says whether to go on.
    #[inline(always)]
    pub(super) fn tick(&mut self) -> bool {
        self.pairs += 1;
        self.pairs < BATCH
            || self.report() < self.account.budget.load(Relaxed) && self.account.is_open()
    }

    #[inline(always)]
    pub(super) fn count_intent(&mut self, is_new: bool) {
        self.intents += u64::from(is_new);
    }

    /// Gives the number of pairs that all walkers have reported.
    pub(super) fn report(&mut self) -> u64 {
        self.account.progress.advance(std::mem::take(&mut self.intents));
        self.account.pairs.fetch_add(self.pairs, Relaxed) + std::mem::take(&mut self.pairs)
    }
}
