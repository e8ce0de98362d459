//! Ganter's Next Closure (1984): the plain way to list the closed sets of a closure operator.

use crate::{Attribute, AttributeSet, Concept, Context};

/// The lectically next set after `set` that `close` leaves unchanged, or `None` after the last.
///
/// ```
/// use triadica_dyadic::{Attribute, AttributeSet, next_closure};
///
/// let next = next_closure(&AttributeSet::new(), 3, |set| set.clone());
/// assert_eq!(next, Some(AttributeSet::from_iter([Attribute::new(2)])));
/// ```
pub fn next_closure(
    set: &AttributeSet,
    attribute_count: usize,
    mut close: impl FnMut(&AttributeSet) -> AttributeSet,
) -> Option<AttributeSet> {
    (0..attribute_count).rev().map(Attribute::new).filter(|&i| !set.contains(i)).find_map(|i| {
        let mut set_plus_i = set.below(i);
        set_plus_i.insert(i);
        Some(close(&set_plus_i)).filter(|closed| closed.below(i) == set.below(i))
    })
}

impl Context {
    /// The same concepts as [`concepts`](Self::concepts), in the same order, by Next Closure.
    pub fn concepts_by_next_closure(&self) -> impl Iterator<Item = Concept> + '_ {
        let next = |intent: &_| next_closure(intent, self.attribute_count(), |b| self.closure(b));
        std::iter::successors(Some(self.closure(&AttributeSet::new())), next)
            .map(|intent| Concept::new(self.extent(&intent), intent))
    }
}
