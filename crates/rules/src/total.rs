//! Counting rules without keeping them.

use std::slice;

use rayon::prelude::*;
use triadica_dyadic::Context;

use crate::{
    counts::Counts,
    luxenburger,
    miner::{Kind, Miner, Stopped},
    search::{Goal, count_all, goals},
};

/// How many rules there are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Total {
    rules: u64,
    exact: u64,
}

impl Total {
    /// The number of rules.
    pub fn rules(self) -> u64 {
        self.rules
    }

    /// The number of those that have no exception.
    pub fn exact(self) -> u64 {
        self.exact
    }

    /// Counts one more rule.
    pub fn add(&mut self, counts: Counts) {
        *self = self.plus(Self::new(1, counts.is_exact().into()));
    }

    /// Whether there are too many to count: `u64::MAX` or more, as with 60 columns that are equal. Then
    /// neither number is to be used.
    pub fn has_run_over(self) -> bool {
        self.rules == u64::MAX
    }

    pub(crate) fn new(rules: u64, exact: u64) -> Self {
        Self { rules, exact }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self::new(self.rules.saturating_add(other.rules), self.exact.saturating_add(other.exact))
    }
}

impl Miner {
    /// Counts the rules of these tables, on all threads of the current `rayon` pool.
    pub fn count(&self, tables: &[Context]) -> Result<Total, Stopped> {
        let _span = tracing::info_span!("counting rules").entered();
        let totals = tables.par_iter().map(|context| self.count_in(context));
        self.unless_stopped(totals.reduce(Total::default, Total::plus))
    }

    fn count_in(&self, context: &Context) -> Total {
        if self.kind == Kind::Luxenburger {
            let (rules, mut total) =
                (luxenburger::rules(self, context, 0, self.min_support), Total::default());
            rules.iter().for_each(|rule| total.add(rule.counts()));
            return total;
        }
        let goals: Vec<_> = goals(self, slice::from_ref(context), self.min_support).collect();
        if self.kind == Kind::All {
            return count_all(&goals, self.min_support);
        }
        let count = |goal: Goal| {
            let (mut walk, mut total) = (goal.walk(self.min_support), Total::default());
            while walk.advance(&mut |found| total.add(found.counts)) {}
            total
        };
        // A bridge hands out the goals in order, so the most common start first.
        let unless_stopped = goals.into_iter().take_while(|_| !self.progress.is_stopped());
        unless_stopped.par_bridge().map(count).reduce(Total::default, Total::plus)
    }
}
