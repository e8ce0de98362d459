//! The tree of open premises.

use std::ops::Range;

/// The empty premise.
pub(super) const ROOT: usize = 0;

/// The open premises of one walk. The children of each are neighbours, ascending by position.
pub(super) struct Premises(pub(super) Vec<Premise>);

#[derive(Clone)]
pub(super) struct Premise {
    /// The column that it adds to its parent.
    pub(super) position: u32,
    pub(super) own: Confidence,
    /// The highest confidence of this premise and all its subsets.
    pub(super) best: Confidence,
    pub(super) children: Range<usize>,
}

/// Examples ÷ objects with the premise.
#[derive(Clone, Copy)]
pub(super) struct Confidence {
    pub(super) examples: u32,
    pub(super) objects: u32,
}

/// A premise that is yet to be counted, and what it has to beat to be productive.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) position: u32,
    /// The highest confidence among its proper subsets.
    pub(super) to_beat: Confidence,
    /// The fewest exceptions among them.
    pub(super) fewest_exceptions: u32,
}

impl Confidence {
    pub(super) fn exceptions(self) -> u32 {
        self.objects - self.examples
    }

    pub(super) fn beats(self, other: Self) -> bool {
        u64::from(self.examples) * u64::from(other.objects)
            > u64::from(other.examples) * u64::from(self.objects)
    }
}

impl Candidate {
    /// The child of `parent` with this column.
    pub(super) fn new(parent: &Premise, position: u32) -> Self {
        Self { position, to_beat: parent.best, fewest_exceptions: parent.own.exceptions() }
    }

    fn compare_with(&mut self, subset: &Premise) {
        if subset.best.beats(self.to_beat) {
            self.to_beat = subset.best;
        }
        self.fewest_exceptions = self.fewest_exceptions.min(subset.own.exceptions());
    }
}

impl Premises {
    fn children(&self, parent: usize) -> &[Premise] {
        &self.0[self.0[parent].children.clone()]
    }

    /// The child with this column, if that is open.
    pub(super) fn child(&self, parent: usize, position: u32) -> Option<usize> {
        let place = self.children(parent).binary_search_by_key(&position, |child| child.position);
        Some(self.0[parent].children.start + place.ok()?)
    }

    /// The children of one of `subsets` that could join `premise`: of that one which has the fewest.
    pub(super) fn fewest_siblings(&self, premise: usize, subsets: &[usize]) -> &[Premise] {
        let lower = |&subset: &usize| {
            let children = self.children(subset);
            &children[..children.partition_point(|child| child.position < self.0[premise].position)]
        };
        subsets.iter().map(lower).min_by_key(|list| list.len()).unwrap_or_default()
    }

    /// Replaces `candidates` by the children of `premise` for those of the ascending `columns` that give
    /// an open child of each of `subsets`.
    pub(super) fn candidates(
        &self,
        premise: usize,
        subsets: &[usize],
        columns: impl Iterator<Item = u32>,
        candidates: &mut Vec<Candidate>,
    ) {
        candidates.clear();
        candidates.extend(columns.map(|position| Candidate::new(&self.0[premise], position)));
        for &subset in subsets {
            let mut rest = self.children(subset);
            candidates.retain_mut(|candidate| {
                rest = from_position(rest, candidate.position);
                let child = rest.first().filter(|child| child.position == candidate.position);
                child.inspect(|child| candidate.compare_with(child)).is_some()
            });
        }
    }
}

/// Skips the lower ones. Mostly that is one or two, but in sparse data it can be thousands.
fn from_position(mut premises: &[Premise], position: u32) -> &[Premise] {
    for _ in 0..4 {
        match premises {
            [first, rest @ ..] if first.position < position => premises = rest,
            _ => return premises,
        }
    }
    &premises[premises.partition_point(|premise| premise.position < position)..]
}
