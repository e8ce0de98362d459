//! The test of one pair B + i, while it is under way.

use triadica_bitset::kernel::Words;

/// A set that is growing under implications, until it is clear whether it ends as a pseudo-intent.
pub(super) struct Saturation<'a, W> {
    /// It only grows, and stays within `closure`.
    pub(super) set: W,
    /// The closure in the context. A set that reaches it is no pseudo-intent.
    pub(super) closure: &'a W,
    /// A set that gains one of these belongs to another place in the lectic order.
    pub(super) forbidden: W,
    /// The implications whose generators are all in here have nothing to add.
    pub(super) exhausted: W,
    /// B + i, and the attributes whose siblings have been asked.
    pub(super) asked: W,
    pub(super) siblings: Siblings<'a, W>,
}

/// What is known about B + j, for each j that is higher than i, and so has had its turn.
pub(super) struct Siblings<'a, W> {
    /// By attribute.
    pub(super) slots: &'a [u32],
    /// By slot, as in [`Branch`](super::branch::Branch).
    pub(super) closures: &'a [(W, u64)],
    pub(super) reached: &'a [W],
}

impl<W: Words> Saturation<'_, W> {
    /// Whether it is certain that no new pseudo-intent results.
    #[inline(always)]
    pub(super) fn is_refuted(&self) -> bool {
        !self.set.is_disjoint(&self.forbidden) | self.closure.is_subset(&self.set)
    }

    /// Takes in what the siblings know, and says whether the set is refuted.
    ///
    /// Once the set has j, it includes B + j, and so all that this is certain to bring in. One union
    /// then stands for a whole search of the tries.
    #[inline(always)]
    pub(super) fn ask_siblings_until_refuted(&mut self) -> bool {
        while !self.is_refuted() {
            // It is not forbidden, so it is a candidate of B, and higher than i.
            let Some(gained) = self.set.difference(&self.asked).ones().next() else { return false };
            self.asked.insert(gained);
            let Siblings { slots, closures, reached } = self.siblings;
            let slot = slots[gained] as usize;
            // The same reasoning as for what a candidate inherits from its parent.
            let closure = &closures[slot].0;
            self.set.union_with(if closure == self.closure { &reached[slot] } else { closure });
        }
        true
    }
}
