//! The concepts and intents left when columns are deleted or emptied, computed from the old ones
//! (Lemmas 1 to 4; Algorithms 1 and 2).
//!
//! Attributes keep their indices, and results are in the lectic order.
//!
//! ```
//! use triadica_dyadic::{Attribute, AttributeSet, Context, removal};
//!
//! let context = Context::from_rows(&["xxx", ".xx", "..x"])?;
//! let third = AttributeSet::from_iter([Attribute::new(2)]);
//! assert_eq!(removal::concepts_after_deleting(context.concepts(), &third).len(), 3);
//! assert_eq!(removal::concepts_after_emptying(context.concepts(), &third).len(), 4);
//! # Ok::<(), triadica_dyadic::ContextError>(())
//! ```

use std::{cmp::Reverse, collections::BTreeSet};

use crate::{AttributeSet, Concept, ObjectSet};

/// Algorithm 1, corrected: where several intents shorten to one, only the largest extent stays.
pub fn concepts_after_deleting(
    concepts: impl IntoIterator<Item = Concept>,
    deleted: &AttributeSet,
) -> Vec<Concept> {
    let shorten =
        |old: Concept| Concept::new(old.extent().clone(), old.intent().difference(deleted));
    let mut concepts: Vec<_> = concepts.into_iter().map(shorten).collect();
    concepts.sort_by_cached_key(|c| (c.intent().clone(), Reverse(c.extent().len())));
    concepts.dedup_by(|smaller, largest| smaller.intent() == largest.intent());
    concepts
}

/// Lemma 4: as after deleting, but the empty extent goes with all of M.
pub fn concepts_after_emptying(
    concepts: impl IntoIterator<Item = Concept>,
    emptied: &AttributeSet,
) -> Vec<Concept> {
    let mut all_attributes = AttributeSet::new();
    let supported = concepts
        .into_iter()
        .inspect(|concept| all_attributes = all_attributes.union(concept.intent()))
        .filter(|concept| !concept.extent().is_empty());
    let mut concepts = concepts_after_deleting(supported, emptied);
    if concepts.last().is_none_or(|last| *last.intent() != all_attributes) {
        concepts.push(Concept::new(ObjectSet::new(), all_attributes));
    }
    concepts
}

/// Lemma 3: each intent loses the deleted attributes.
pub fn intents_after_deleting<'a>(
    intents: impl IntoIterator<Item = &'a AttributeSet>,
    deleted: &AttributeSet,
) -> BTreeSet<AttributeSet> {
    intents.into_iter().map(|intent| intent.difference(deleted)).collect()
}

/// Algorithm 2. `has_full_row` says whether some object had every attribute.
pub fn intents_after_emptying(
    intents: &BTreeSet<AttributeSet>,
    has_full_row: bool,
    emptied: &AttributeSet,
) -> BTreeSet<AttributeSet> {
    let all_attributes = intents.last();
    let supported = intents.iter().filter(|&intent| has_full_row || Some(intent) != all_attributes);
    let mut intents = intents_after_deleting(supported, emptied);
    intents.extend(all_attributes.cloned());
    intents
}
