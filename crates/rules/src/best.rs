//! The best N rules, by branch and bound.
//!
//! A high leverage needs a high support, so the N-th best rule so far is a rising minimum support. But a
//! search that starts without one can get lost among rare premises before it meets N good rules. So we
//! *aim* at a score, and search as if N rules had reached it. If they do, the result is exact. If not,
//! we aim half as high. The rounds before the last cost little beside it.

use std::{
    cmp::Ordering,
    collections::BinaryHeap,
    sync::{Mutex, MutexGuard, PoisonError},
};

use rayon::prelude::*;
use triadica_dyadic::Context;

use crate::{
    counts::Counts,
    luxenburger,
    miner::{Kind, Miner, Stopped},
    ranking::Ranking,
    rule::Rule,
    search::{Goal, goals},
};

/// How many steps a walk takes before it looks at what the others have found.
const STEPS_BETWEEN_LOOKS: usize = 256;

impl Miner {
    /// The best `count` rules of these tables, best first; all of them if there are no more.
    ///
    /// Unless the ranking [bounds the support](Ranking::bounds_support), this examines every rule with the
    /// minimum support.
    pub fn best(
        &self,
        tables: &[Context],
        ranking: Ranking,
        count: usize,
    ) -> Result<Vec<Rule>, Stopped> {
        let objects = tables.iter().map(Context::object_count).max().unwrap_or(0);
        let per_object = ranking.score_per_object(objects);
        // An aim below this would exclude hardly more than the minimum support does.
        let lowest_aim = per_object.saturating_mul(self.min_support as u64);
        let mut aim = if ranking.bounds_support() { per_object * objects as u64 / 4 } else { 0 };
        loop {
            let podium = Podium { ranking, count, rules: Mutex::default() };
            if count > 0 {
                self.search(tables, &podium, aim, ranking.support_for(aim, objects));
            }
            let reached =
                self.unless_stopped(podium.last_place())?.map_or(0, |it| ranking.score(it.counts));
            if reached >= aim {
                return Ok(podium.into_rules());
            }
            // N rules have `reached`, so there is no need to aim lower than that.
            aim = if aim / 2 > lowest_aim { reached.max(aim / 2) } else { reached };
        }
    }

    /// All the rules of these tables, best first.
    pub fn ranked(&self, tables: &[Context], ranking: Ranking) -> Result<Vec<Rule>, Stopped> {
        let mut rules = self.rules(tables).collect::<Result<Vec<_>, _>>()?;
        ranking.sort(&mut rules);
        Ok(rules)
    }

    /// Offers the podium every rule that reaches `aim` and may belong there, and perhaps others.
    fn search(&self, tables: &[Context], podium: &Podium, aim: u64, support: usize) {
        let _span = tracing::debug_span!("searching for the best rules", support).entered();
        let support = support.max(self.min_support);
        if self.kind == Kind::Luxenburger {
            for (table, context) in tables.iter().enumerate() {
                for rule in luxenburger::rules(self, context, table, support) {
                    podium.offer(rule);
                }
            }
        } else {
            let goals = goals(self, tables, support);
            goals.par_bridge().for_each(|goal| podium.search(&goal, aim, support));
        }
    }
}

/// The best rules so far, shared by all threads.
struct Podium {
    ranking: Ranking,
    count: usize,
    /// The worst is on top.
    rules: Mutex<BinaryHeap<Placed>>,
}

impl Podium {
    fn search(&self, goal: &Goal, aim: u64, min_support: usize) {
        let ranking = self.ranking;
        // A rule that can only tie with the last place may still beat it, but not with a longer premise.
        // Without that cut, k columns that are equal would give 2^k ties.
        let bound = |last: Option<LastPlace>| {
            let score = last.map_or(0, |last| ranking.score(last.counts)).max(aim);
            let support = ranking.support_for(score, goal.lacking()).max(min_support);
            let at_best = goal.at_best(support.try_into().unwrap_or(u32::MAX));
            let unbeaten = last.filter(|last| ranking.compare_counts(at_best, last.counts).is_ge());
            (support, unbeaten.map_or(usize::MAX, |last| last.premise_len))
        };
        // A copy that may lag behind, which costs some work but spares most rules the lock.
        let mut last = self.last_place();
        let mut walk = goal.walk(bound(last).0);
        for step in 1.. {
            let goes_on = walk.advance(&mut |found| {
                if last.is_none_or(|last| ranking.compare_counts(found.counts, last.counts).is_le())
                {
                    last = self.offer(found.to_rule());
                }
            });
            if !goes_on {
                break;
            }
            if step % STEPS_BETWEEN_LOOKS == 0 {
                last = self.last_place();
            }
            let (support, longest_tie) = bound(last);
            walk.raise_min_support(support, longest_tie);
        }
    }

    /// Gives the last place as it is afterwards.
    fn offer(&self, rule: Rule) -> Option<LastPlace> {
        let mut rules = self.rules();
        rules.push(Placed { rule, ranking: self.ranking });
        if rules.len() > self.count {
            rules.pop();
        }
        self.last_of(&rules)
    }

    /// The worst rule, once every place is taken.
    fn last_place(&self) -> Option<LastPlace> {
        self.last_of(&self.rules())
    }

    fn last_of(&self, rules: &BinaryHeap<Placed>) -> Option<LastPlace> {
        rules.peek().filter(|_| rules.len() == self.count).map(|Placed { rule, .. }| LastPlace {
            counts: rule.counts(),
            premise_len: rule.premise().len(),
        })
    }

    fn into_rules(self) -> Vec<Rule> {
        let rules = std::mem::take(&mut *self.rules());
        rules.into_sorted_vec().into_iter().map(|placed| placed.rule).collect()
    }

    fn rules(&self) -> MutexGuard<'_, BinaryHeap<Placed>> {
        self.rules.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Copy)]
struct LastPlace {
    counts: Counts,
    premise_len: usize,
}

/// A rule that is less than those which it beats.
#[derive(PartialEq, Eq)]
struct Placed {
    rule: Rule,
    ranking: Ranking,
}

impl Ord for Placed {
    fn cmp(&self, other: &Self) -> Ordering {
        self.ranking.compare(&self.rule, &other.rule)
    }
}

impl PartialOrd for Placed {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
