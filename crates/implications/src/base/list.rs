use triadica_dyadic::{Context, Index};

use crate::ImplicationSet;

/// Implications packed into one array of column positions, in no particular order.
#[derive(Clone, Debug, Default)]
pub(crate) struct RuleList {
    positions: Vec<u32>,
    entries: Vec<Entry>,
}

#[derive(Clone, Debug)]
struct Entry {
    start: usize,
    premise_len: u32,
    conclusion_len: u32,
    support: usize,
}

/// One implication of a [`RuleList`], borrowed from its array.
pub(crate) struct PackedRule<'a> {
    pub(crate) premise: &'a [u32],
    /// Empty if the premise is impossible.
    pub(crate) conclusion: &'a [u32],
    pub(crate) support: usize,
}

impl RuleList {
    /// Those implications that have the minimum support in the context.
    pub(crate) fn counted(base: &ImplicationSet, context: &Context, min_support: usize) -> Self {
        let mut list = Self::default();
        for implication in base.implications() {
            let (premise, conclusion) = (implication.premise(), implication.conclusion());
            let support = context.support(premise);
            if support >= min_support {
                let [premise, conclusion] =
                    [premise, conclusion].map(|s| s.iter().map(Index::position));
                list.push(premise, conclusion, support);
            }
        }
        list
    }

    #[inline]
    pub(crate) fn push(
        &mut self,
        premise: impl IntoIterator<Item = usize>,
        conclusion: impl IntoIterator<Item = usize>,
        support: usize,
    ) {
        let start = self.positions.len();
        self.positions.extend(premise.into_iter().map(|position| position as u32));
        let middle = self.positions.len();
        // An impossible premise implies all the rest of M, which is long and need not be stored.
        if support > 0 {
            self.positions.extend(conclusion.into_iter().map(|position| position as u32));
        }
        let (premise_len, conclusion_len) = (middle - start, self.positions.len() - middle);
        self.entries.push(Entry {
            start,
            premise_len: premise_len as u32,
            conclusion_len: conclusion_len as u32,
            support,
        });
    }

    pub(crate) fn append(&mut self, mut other: Self) {
        // The order is free, so the shorter list is the one to copy.
        if other.positions.len() > self.positions.len() {
            std::mem::swap(self, &mut other);
        }
        let offset = self.positions.len();
        self.positions.append(&mut other.positions);
        self.entries
            .extend(other.entries.into_iter().map(|e| Entry { start: e.start + offset, ..e }));
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn supported_len(&self) -> usize {
        self.entries.iter().filter(|entry| entry.support > 0).count()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = PackedRule<'_>> {
        self.entries.iter().map(|entry| entry.read(&self.positions))
    }

    pub(super) fn recount(&mut self, min_support: usize, support: impl Fn(&[u32]) -> usize) {
        for entry in self.entries.iter_mut().filter(|entry| entry.support > 0) {
            entry.support = support(entry.read(&self.positions).premise);
        }
        self.entries.retain(|entry| entry.support >= min_support);
    }
}

impl Entry {
    fn read<'a>(&self, positions: &'a [u32]) -> PackedRule<'a> {
        let (premise, rest) = positions[self.start..].split_at(self.premise_len as usize);
        PackedRule {
            premise,
            conclusion: &rest[..self.conclusion_len as usize],
            support: self.support,
        }
    }
}
