//! The plain algorithms of the paper: Next Closure (Algorithm 5) and Modified Next Closure
//! (Algorithm 6). Both are corrected to begin by examining the empty set.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use triadica_dyadic::{AttributeSet, Context, Progress};

use crate::{Implication, ImplicationSet};

/// Algorithm 5: the intents and the stem base, both in the lectic order.
///
/// ```
/// use triadica_dyadic::Context;
///
/// let (intents, base) = triadica_implications::next_closure(&Context::from_rows(&["xx.", "x.x"])?);
/// assert_eq!(intents.len(), 4);
/// assert!(base.implications()[0].premise().is_empty());
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
pub fn next_closure(context: &Context) -> (BTreeSet<AttributeSet>, ImplicationSet) {
    let mut intents = BTreeSet::new();
    let base = Traversal { context, min_support: 0, progress: &Progress::new() }
        .next_closure(|intent| intents.extend([intent.clone()]));
    (intents, base)
}

/// Algorithm 6: the stem base, given all intents and a part of it. The context is consulted only
/// for the pseudo-intents that are still missing.
pub fn modified_next_closure(
    context: &Context,
    intents: &BTreeSet<AttributeSet>,
    partial_base: &ImplicationSet,
) -> ImplicationSet {
    Traversal { context, min_support: 0, progress: &Progress::new() }
        .modified_next_closure(intents, partial_base)
}

/// A pass over the intents and pseudo-intents that have the minimum support.
pub(crate) struct Traversal<'a> {
    pub(crate) context: &'a Context,
    pub(crate) min_support: usize,
    pub(crate) progress: &'a Progress,
}

impl Traversal<'_> {
    pub(crate) fn next_closure(&self, mut on_intent: impl FnMut(&AttributeSet)) -> ImplicationSet {
        self.run(|set| {
            let closure = self.context.closure(set);
            if closure == *set {
                on_intent(set);
            }
            closure
        })
    }

    pub(crate) fn modified_next_closure(
        &self,
        intents: &BTreeSet<AttributeSet>,
        partial_base: &ImplicationSet,
    ) -> ImplicationSet {
        let known: FxHashMap<_, _> =
            partial_base.implications().iter().map(|known| (known.premise(), known)).collect();
        self.run(|set| match known.get(set) {
            Some(implication) => implication.attributes(),
            None if intents.contains(set) => set.clone(),
            None => self.context.closure(set),
        })
    }

    fn run(&self, mut closure_of: impl FnMut(&AttributeSet) -> AttributeSet) -> ImplicationSet {
        let mut base = ImplicationSet::default();
        let mut next = Some(AttributeSet::new()).filter(|empty| self.is_frequent(empty));
        while let Some(set) = next.filter(|_| !self.progress.is_stopped()) {
            let closure = closure_of(&set);
            if closure != set {
                base.push(Implication::new(set.clone(), closure));
            }
            self.progress.advance(1);
            next = self.successor(&set, &base);
        }
        base
    }

    /// ℒ(A + i) for the largest i with A <ᵢ ℒ(A + i).
    fn successor(&self, set: &AttributeSet, base: &ImplicationSet) -> Option<AttributeSet> {
        self.context.attributes().rev().filter(|&i| !set.contains(i)).find_map(|i| {
            let prefix = set.below(i);
            let set_plus_i = prefix.iter().chain([i]).collect();
            let closed = base.close_while(&set_plus_i, |_, grown| grown.below(i) == prefix);
            (closed.below(i) == prefix && self.is_frequent(&closed)).then_some(closed)
        })
    }

    fn is_frequent(&self, set: &AttributeSet) -> bool {
        self.min_support == 0 || self.context.support(set) >= self.min_support
    }
}
