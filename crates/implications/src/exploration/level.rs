//! One level of a [walk](super::walk), with the rules and rows that matter below it.

use triadica_bitset::kernel::Words;

/// A closed set B on the way from the root.
#[derive(Clone)]
pub(super) struct Level<W> {
    pub(super) set: W,
    /// The attributes that no set below this one has.
    pub(super) excluded: W,
    /// The places of the rules that can add something below.
    pub(super) rules: Vec<u32>,
    /// The places of the rows that have B.
    pub(super) rows: Vec<u32>,
    /// The attributes i that may be added, descending, each with a part of ℒ(B + i) that has i.
    pub(super) candidates: Vec<(usize, W)>,
    /// The candidates before this have had their turn.
    pub(super) next: usize,
}

impl<W: Words> Level<W> {
    pub(super) fn new(width: usize) -> Self {
        let (set, excluded) = (W::empty(width), W::empty(width));
        Self { set, excluded, rules: Vec::new(), rows: Vec::new(), candidates: Vec::new(), next: 0 }
    }

    pub(super) fn needs(&self, (premise, conclusion): &(W, W)) -> bool {
        premise.is_disjoint(&self.excluded) & !conclusion.is_subset(&self.set)
    }

    /// Applies the rules until none adds anything, and says whether nothing forbidden came in.
    pub(super) fn saturate(&self, rules: &[(W, W)], set: &mut W, forbidden: &W) -> bool {
        let mut grew = set.is_disjoint(forbidden);
        while std::mem::take(&mut grew) {
            for (premise, conclusion) in self.rules.iter().map(|&place| &rules[place as usize]) {
                if premise.is_subset(set) & !conclusion.is_subset(set) {
                    set.union_with(conclusion);
                    if !set.is_disjoint(forbidden) {
                        return false;
                    }
                    grew = true;
                }
            }
        }
        set.is_disjoint(forbidden)
    }

    pub(super) fn unrefuted(&self, rows: &[(W, W)], set: &W, width: usize) -> W {
        let mut all = W::below(width, width);
        let own = self.rows.iter().map(|&place| &rows[place as usize]);
        for (_, may_have) in own.filter(|(has, _)| set.is_subset(has)) {
            all.intersect_with(may_have);
            if all == *set {
                break;
            }
        }
        all
    }
}
