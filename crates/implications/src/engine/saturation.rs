//! The test of one pair B + i, while it is under way.

use triadica_bitset::kernel::Words;

/// A set that is growing under implications, until it is clear whether it ends as a pseudo-intent.
pub(super) struct Saturation<W> {
    /// It only grows, and stays within `closure`.
    pub(super) set: W,
    /// The closure in the context. A set that reaches it is no pseudo-intent.
    pub(super) closure: W,
    /// A set that gains one of these belongs to another place in the lectic order.
    pub(super) forbidden: W,
    /// The implications whose generators are all in here have nothing to add.
    pub(super) exhausted: W,
}

impl<W: Words> Saturation<W> {
    /// Whether it is certain that no new pseudo-intent results.
    #[inline(always)]
    pub(super) fn is_refuted(&self) -> bool {
        !self.set.is_disjoint(&self.forbidden) || self.closure.is_subset(&self.set)
    }
}
