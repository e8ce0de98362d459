//! What it takes to find rules in several searches, and to join them afterwards.

use std::cmp::{Ordering, Reverse};

use triadica_dyadic::Attribute;

use crate::{counts::Counts, ranking::Ranking, rule::Rule};

#[doc(hidden)]
impl Rule {
    /// The rule that was found elsewhere with these supports: its own, its premise's and its
    /// conclusion's. Its `attributes` start with the premise.
    /// `None` if no table with so many objects can have them.
    pub fn restored(
        attributes: Box<[Attribute]>,
        premise_len: usize,
        table: usize,
        supports: [usize; 3],
        objects: usize,
    ) -> Option<Self> {
        let [both, premise, conclusion] = supports.map(|support| u32::try_from(support).ok());
        let objects = u32::try_from(objects).ok()?;
        let counts = Counts { both: both?, premise: premise?, conclusion: conclusion?, objects };
        let is_possible = premise_len < attributes.len()
            && counts.both > 0
            && [counts.premise, counts.conclusion]
                .iter()
                .all(|side| (counts.both..=objects).contains(side));
        is_possible.then(|| Self::new(attributes, premise_len, table, counts))
    }

    /// The same rule, as one of the table at this place.
    #[must_use]
    pub fn of_table(self, table: usize) -> Self {
        let attributes = [self.premise(), self.conclusion()].concat();
        Self::new(attributes.into(), self.premise().len(), table, self.counts())
    }

    /// `Less` if this comes first by the ranking, or without one in [`Miner::rules`](crate::Miner::rules).
    /// In that order, rules with the same table and conclusion are `Equal`.
    pub fn order(&self, other: &Self, ranking: Option<Ranking>) -> Ordering {
        fn goal(rule: &Rule) -> impl Ord {
            (rule.table(), Reverse(rule.counts().conclusion), rule.conclusion())
        }
        ranking.map_or_else(|| goal(self).cmp(&goal(other)), |by| by.compare(self, other))
    }
}
