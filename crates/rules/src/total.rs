//! Counting rules without keeping them.

use rayon::prelude::*;
use triadica_dyadic::Context;

use crate::{
    counts::Counts,
    luxenburger,
    miner::{Kind, Miner, Stopped},
    search::{Goal, goals},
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
        self.rules += 1;
        self.exact += u64::from(counts.is_exact());
    }

    fn plus(self, other: Self) -> Self {
        Self { rules: self.rules + other.rules, exact: self.exact + other.exact }
    }
}

impl Miner {
    /// Counts the rules of these tables, on all threads of the current `rayon` pool.
    pub fn count(&self, tables: &[Context]) -> Result<Total, Stopped> {
        let _span = tracing::info_span!("counting rules").entered();
        let mut total = Total::default();
        if self.kind == Kind::Luxenburger {
            for (table, context) in tables.iter().enumerate() {
                let rules = luxenburger::rules(self, context, table, self.min_support);
                rules.iter().for_each(|rule| total.add(rule.counts()));
            }
            return self.unless_stopped(total);
        }
        let count = |goal: Goal| {
            let (mut walk, mut total) = (goal.walk(self.min_support), Total::default());
            while walk.advance(&mut |found| total.add(found.counts)) {}
            total
        };
        let goals = goals(self, tables, self.min_support);
        self.unless_stopped(goals.par_bridge().map(count).reduce(|| total, Total::plus))
    }
}
