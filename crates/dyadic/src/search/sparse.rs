//! One node of the Close-by-One tree, on lists of indices.

use triadica_bitset::kernel::Words;

use super::{dense::Walk, query::Query};
use crate::{Attribute, AttributeSet, Object};

/// A concept, with what is needed to find those below it.
pub(super) struct Node {
    pub(super) extent: Vec<Object>,
    pub(super) intent: AttributeSet,
    /// The attributes outside the intent that enough of the extent has. Lists need them ascending.
    pub(super) columns: Vec<Attribute>,
    /// Children add `columns[first_candidate..]`. Earlier columns only test canonicity.
    pub(super) first_candidate: usize,
    cross_count: usize,
}

/// A candidate, with the objects of the extent that have it.
pub(super) type Branch = (Attribute, Vec<Object>);

/// A slot for each attribute, all zero between uses.
pub(super) struct Tally(Vec<u64>);

impl Tally {
    pub(super) fn new(query: &Query) -> Self {
        Self(vec![0; query.context.attribute_count()])
    }
}

impl Node {
    /// The top concept, if it has enough objects.
    pub(super) fn root(query: &Query, tally: &mut Tally) -> Option<Self> {
        Self::of_extent(query, query.context.objects().collect(), Attribute::new(0), tally)
    }

    /// The concept that adding `generator` leads to, if this is its canonical parent.
    pub(super) fn child(
        &self,
        query: &Query,
        generator: Attribute,
        extent: Vec<Object>,
        tally: &mut Tally,
    ) -> Option<Self> {
        Self::of_extent(query, extent, generator, tally)
            .filter(|child| child.intent.below(generator).is_subset(&self.intent))
    }

    /// A branch for each candidate, ascending.
    pub(super) fn branches(&self, query: &Query, Tally(places): &mut Tally) -> Vec<Branch> {
        let candidates = &self.columns[self.first_candidate..];
        let mut branches: Vec<_> = candidates.iter().map(|&m| (m, Vec::new())).collect();
        candidates.iter().zip(1..).for_each(|(m, place)| places[m.index()] = place);
        for &object in &self.extent {
            for attribute in query.context.row(object) {
                if let Some(place) = places[attribute.index()].checked_sub(1) {
                    branches[place as usize].1.push(object);
                }
            }
        }
        candidates.iter().for_each(|m| places[m.index()] = 0);
        branches
    }

    pub(super) fn is_leaf(&self) -> bool {
        self.first_candidate == self.columns.len()
    }

    /// Whether rows of words would be narrow, or about as small as the lists.
    pub(super) fn suits_words(&self) -> bool {
        let words = self.columns.len().div_ceil(64);
        words <= 2 || 2 * words * self.extent.len() <= self.cross_count
    }

    /// The rows of the extent with their weights, and with `columns[i]` as position `i`.
    pub(super) fn rows<W: Words>(&self, query: &Query, Tally(places): &mut Tally) -> Vec<(W, u64)> {
        self.columns.iter().zip(1..).for_each(|(m, place)| places[m.index()] = place);
        let rows = self.extent.iter().map(|&object| {
            let row = query.context.row(object).iter();
            let positions = row.filter_map(|m| (places[m.index()] as usize).checked_sub(1));
            (W::of(self.columns.len(), positions), query.weights.of(object))
        });
        let rows = rows.collect();
        self.columns.iter().for_each(|m| places[m.index()] = 0);
        rows
    }

    /// The subtree below this node.
    pub(super) fn walk<W: Words>(&self, query: &Query, rows: Vec<(W, u64)>) -> Walk<W> {
        Walk::new(rows, self.columns.len(), self.first_candidate, query.threshold)
    }

    fn of_extent(
        query: &Query,
        extent: Vec<Object>,
        generator: Attribute,
        Tally(weights): &mut Tally,
    ) -> Option<Self> {
        let (mut total, mut cross_count, mut present) = (0, 0, Vec::new());
        for &object in &extent {
            let (row, weight) = (query.context.row(object), query.weights.of(object));
            total += weight;
            cross_count += row.len();
            for &attribute in row {
                if weights[attribute.index()] == 0 {
                    present.push(attribute);
                }
                weights[attribute.index()] += weight;
            }
        }
        present.sort_unstable();
        let (mut intent, mut columns) = (AttributeSet::new(), Vec::new());
        for attribute in present {
            match std::mem::take(&mut weights[attribute.index()]) {
                weight if weight == total => intent.insert(attribute),
                weight if query.threshold.admits(weight) => columns.push(attribute),
                _ => {}
            }
        }
        let first_candidate = columns.partition_point(|&attribute| attribute < generator);
        let node = Self { extent, intent, columns, first_candidate, cross_count };
        query.threshold.admits(total).then_some(node)
    }
}
