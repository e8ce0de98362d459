use super::support::{self, Threshold, Weights};
use crate::Context;

/// What is searched for: the concepts of a context that have enough support.
#[derive(Clone, Debug)]
pub(super) struct Query {
    pub(super) context: Context,
    pub(super) weights: Weights,
    pub(super) threshold: Threshold,
}

impl Query {
    /// `groups` divides the objects, as [`support::of_groups`] describes.
    pub(super) fn new(context: Context, groups: &[(usize, usize)]) -> Self {
        let grouped: usize = groups.iter().map(|&(size, _)| size).sum();
        assert_eq!(grouped, context.object_count(), "each object must be in one group");
        let (weights, threshold) = support::of_groups(groups);
        Self { context, weights, threshold }
    }

    /// The tree holds only concepts that have objects. This one comes after it.
    pub(super) fn ends_with_empty_extent(&self) -> bool {
        self.threshold.admits_empty_extent() && !self.context.has_full_row()
    }
}
