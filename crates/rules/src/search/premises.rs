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

    /// Replaces `candidates` by the children of `premise` whose columns give an open child of each of
    /// `subsets`, of which there is at least one.
    pub(super) fn candidates(
        &self,
        premise: usize,
        subsets: &[usize],
        candidates: &mut Vec<Candidate>,
    ) {
        let premise = &self.0[premise];
        let lower = |subset: usize| {
            let children = self.children(subset);
            &children[..children.partition_point(|child| child.position < premise.position)]
        };
        candidates.clear();
        // Starting from the shortest list keeps every merge short.
        let shortest = subsets.iter().map(|&subset| lower(subset)).min_by_key(|list| list.len());
        let columns = shortest.unwrap_or_default().iter().map(|child| child.position);
        candidates.extend(columns.map(|position| Candidate::new(premise, position)));
        for &subset in subsets {
            let mut rest = self.children(subset).iter().peekable();
            candidates.retain_mut(|candidate| {
                while rest.next_if(|child| child.position < candidate.position).is_some() {}
                let child = rest.next_if(|child| child.position == candidate.position);
                child.inspect(|child| candidate.compare_with(child)).is_some()
            });
        }
    }
}
