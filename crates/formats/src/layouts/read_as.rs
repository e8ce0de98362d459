//! The part that a context is read for.

use rustc_hash::FxHashSet;

use crate::diagnostics::folded;

/// The part that a context is to play, which narrows down what its rows can mean.
#[derive(Clone, Copy)]
pub(crate) enum ReadAs<'a> {
    Alone,
    K1,
    /// With the names that its objects are expected to have.
    K2(&'a [&'a str]),
}

impl ReadAs<'_> {
    /// How many of the names are expected of K2's objects.
    pub(super) fn count_expected<'n>(self, names: impl IntoIterator<Item = &'n str>) -> usize {
        let Self::K2(expected) = self else { return 0 };
        let expected: FxHashSet<_> = expected.iter().map(|name| folded(name)).collect();
        names.into_iter().filter(|name| expected.contains(&folded(name))).count()
    }
}
