//! The least support of an extent: over all objects, or within each of several groups of them.
//!
//! The *weight* of a set of objects has a bit field for each group, which counts the set's members
//! there. So one addition updates all the counts, and with a single group the weight is the size.

use crate::Object;

/// What each object weighs.
#[derive(Clone, Debug)]
pub(super) struct Weights {
    /// For each group but the first, whose objects weigh 1: its first object and their weight.
    later_groups: Vec<(usize, u64)>,
}

/// Which weights are enough.
#[derive(Clone, Copy, Debug)]
pub(super) struct Threshold {
    /// The top bit of each field, which no count reaches by itself.
    top_bits: u64,
    /// Added to a weight, this sets the top bit of each field whose count is large enough.
    head_start: u64,
}

/// For consecutive groups of objects, each given as its size and its least support.
pub(super) fn of_groups(groups: &[(usize, usize)]) -> (Weights, Threshold) {
    let (mut later_groups, mut threshold) = (Vec::new(), Threshold { top_bits: 0, head_start: 0 });
    let (mut first_object, mut shift) = (0, 0);
    for &(size, least) in groups {
        let count_bits = usize::BITS - size.leading_zeros();
        assert!(shift + count_bits < u64::BITS, "the counts of the groups must fit in one word");
        if shift > 0 {
            later_groups.push((first_object, 1 << shift));
        }
        let top_bit = 1_u64 << count_bits;
        threshold.top_bits |= top_bit << shift;
        threshold.head_start |= top_bit.saturating_sub(least as u64) << shift;
        first_object += size;
        shift += count_bits + 1;
    }
    (Weights { later_groups }, threshold)
}

impl Weights {
    #[inline]
    pub(super) fn of(&self, object: Object) -> u64 {
        let group = self.later_groups.iter().rfind(|&&(first, _)| first <= object.index());
        group.map_or(1, |&(_, weight)| weight)
    }
}

impl Threshold {
    /// Whether this is the weight of a large enough extent that is not empty.
    #[inline(always)]
    pub(super) fn admits(&self, weight: u64) -> bool {
        weight != 0 && self.is_met_by(weight)
    }

    pub(super) fn admits_empty_extent(&self) -> bool {
        self.is_met_by(0)
    }

    #[inline(always)]
    fn is_met_by(&self, weight: u64) -> bool {
        (weight + self.head_start) & self.top_bits == self.top_bits
    }
}
