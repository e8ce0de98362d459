//! Which of two rules is the better.

use std::cmp::Ordering;

use rayon::prelude::*;

use crate::{counts::Counts, rule::Rule};

/// The measure by which rules are ranked, highest first.
///
/// Ties go to the higher leverage, then the higher confidence, the higher support, the shorter premise,
/// and then the earlier table, premise and conclusion, by their indices. So no two rules tie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ranking {
    /// It favours rules that are both surprising and common.
    #[default]
    Leverage,
    /// It favours rare rules, and has no bound that the search could use.
    Lift,
    /// It has no such bound either.
    Confidence,
    /// It favours common attributes.
    Support,
}

impl Ranking {
    /// Whether a high value needs a high support. If so, the best N are found without a threshold.
    pub fn bounds_support(self) -> bool {
        matches!(self, Self::Leverage | Self::Support)
    }

    /// Puts the best first, on all threads of the current `rayon` pool.
    pub fn sort(self, rules: &mut [Rule]) {
        rules.par_sort_unstable_by(|first, second| self.compare(first, second));
    }

    /// `Less` if the first is the better.
    pub(crate) fn compare(self, first: &Rule, second: &Rule) -> Ordering {
        fn name(rule: &Rule) -> impl Ord {
            (rule.premise().len(), rule.table(), rule.premise(), rule.conclusion())
        }
        self.compare_counts(first.counts(), second.counts())
            .then_with(|| name(first).cmp(&name(second)))
    }

    /// As [`compare`](Self::compare), as far as the counts can tell.
    pub(crate) fn compare_counts(self, first: Counts, second: Counts) -> Ordering {
        let by = |measure: Self| {
            let ((a, b), (c, d)) = (measure.fraction(first), measure.fraction(second));
            (c * b).cmp(&(a * d))
        };
        (by(self).then_with(|| by(Self::Leverage)))
            .then_with(|| by(Self::Confidence))
            .then_with(|| by(Self::Support))
    }

    /// The measure, up to a factor that all tables with equally many objects share.
    fn fraction(self, counts: Counts) -> (i128, i128) {
        match self {
            Self::Leverage => (counts.scaled_leverage(), 1),
            Self::Lift => (counts.both.into(), counts.against_chance().1.into()),
            Self::Confidence => (counts.both.into(), counts.premise.into()),
            Self::Support => (counts.both.into(), 1),
        }
    }

    /// The measure as a whole number, where that bounds the support. 0 stands for no bound.
    pub(crate) fn score(self, counts: Counts) -> u64 {
        if self.bounds_support() { self.fraction(counts).0.try_into().unwrap_or(0) } else { 0 }
    }

    /// The most that one object of a rule's support can add to its [`score`](Self::score), if `lacking`
    /// objects lack the conclusion.
    ///
    /// The premise is at least as common as the rule. So with support s, the leverage times n² is at most
    /// s × n − s × (n − lacking), which is s × lacking.
    pub(crate) fn score_per_object(self, lacking: usize) -> u64 {
        if self == Self::Leverage { lacking as u64 } else { 1 }
    }

    /// The least support with which a rule can reach `score`.
    pub(crate) fn support_for(self, score: u64, lacking: usize) -> usize {
        match (score, self.score_per_object(lacking)) {
            (0, _) => 0,
            (_, 0) => usize::MAX,
            (_, each) => score.div_ceil(each).try_into().unwrap_or(usize::MAX),
        }
    }
}
