//! The stem base left when columns are deleted or emptied, computed from the old one: in part, by
//! Lemmas 8 to 10 and Algorithms 3 and 4, and in whole, which the paper leaves open.
//!
//! Attributes keep their indices. Each function takes a stem base, and none needs an object.
//!
//! ```
//! use triadica_dyadic::{Attribute, AttributeSet, Context};
//! use triadica_implications::{next_closure, removal};
//!
//! let context = Context::from_rows(&["xx.", ".xx", "..x"])?;
//! let second = AttributeSet::from_iter([Attribute::new(1)]);
//! let (_, base) = next_closure(&context);
//! let (_, expected) = next_closure(&context.empty_attributes(&second));
//! assert_eq!(removal::base_after_emptying(&base, 3, context.has_full_row(), &second), expected);
//! # Ok::<(), triadica_dyadic::ContextError>(())
//! ```

use triadica_dyadic::{Attribute, AttributeSet, Progress};

use crate::{Implication, ImplicationSet};

/// Algorithm 3 (Lemma 9): those implications of the new stem base whose premises were in the old.
pub fn partial_base_after_deleting(
    base: &ImplicationSet,
    deleted: &AttributeSet,
) -> ImplicationSet {
    let untouched = base.implications().iter().filter(|old| old.premise().is_disjoint(deleted));
    untouched
        .map(|old| Implication::new(old.premise().clone(), old.conclusion().difference(deleted)))
        .filter(|new| !new.conclusion().is_empty())
        .collect()
}

/// Algorithm 4 (Lemma 10), corrected: an impossible premise still implies all of M, and an emptied
/// attribute makes a pseudo-intent only together with ∅″.
///
/// `has_full_row` says whether some object had every attribute.
pub fn partial_base_after_emptying(
    base: &ImplicationSet,
    attribute_count: usize,
    has_full_row: bool,
    emptied: &AttributeSet,
) -> ImplicationSet {
    let all = AttributeSet::full(attribute_count);
    let remaining_of = |closure: AttributeSet| {
        if !has_full_row && closure == all { closure } else { closure.difference(emptied) }
    };
    let untouched = base.implications().iter().filter(|old| old.premise().is_disjoint(emptied));
    let kept = untouched.map(|old| (old.premise().clone(), remaining_of(old.attributes())));
    let top = remaining_of(base.closure(&AttributeSet::new()));
    let added = emptied.iter().map(|m| (top.iter().chain([m]).collect(), all.clone()));
    kept.chain(added)
        .map(|(premise, closure)| Implication::new(premise, closure))
        .filter(|new| !new.conclusion().is_empty())
        .collect()
}

/// Lemma 8 (3), without its side conditions: each premise that has `deleted` gets, in its place,
/// each premise that implies it. These hold afterwards, but need not be in the stem base.
pub fn substitutions(base: &ImplicationSet, deleted: Attribute) -> ImplicationSet {
    let all = base.implications();
    let sources: Vec<_> = all.iter().filter(|i| i.conclusion().contains(deleted)).collect();
    let mut substituted = ImplicationSet::default();
    for target in all.iter().filter(|target| target.premise().contains(deleted)) {
        for source in &sources {
            let mut premise = target.premise().union(source.premise());
            premise.remove(deleted);
            substituted.push(Implication::new(premise, target.conclusion().clone()));
        }
    }
    substituted
}

/// The whole stem base after deleting, by eliminating one attribute after another.
pub fn base_after_deleting(base: &ImplicationSet, deleted: &AttributeSet) -> ImplicationSet {
    Progress::unwatched(|progress| eliminate_all(base, deleted, progress))
}

/// The whole stem base after emptying. `has_full_row` says whether some object had every attribute.
pub fn base_after_emptying(
    base: &ImplicationSet,
    attribute_count: usize,
    has_full_row: bool,
    emptied: &AttributeSet,
) -> ImplicationSet {
    let all = AttributeSet::full(attribute_count);
    let remaining = all.difference(emptied);
    let mut implications = base_after_deleting(base, emptied);
    for attribute in emptied.iter() {
        implications.push(Implication::new(AttributeSet::from_iter([attribute]), all.clone()));
    }
    if !has_full_row && base.closure(&remaining) == all {
        implications.push(Implication::new(remaining, all));
    }
    implications.canonical()
}

/// As [`base_after_deleting`]. `None` if `progress` stopped it.
pub(crate) fn eliminate_all(
    base: &ImplicationSet,
    deleted: &AttributeSet,
    progress: &Progress,
) -> Option<ImplicationSet> {
    deleted.iter().try_fold(base.clone(), |base, attribute| eliminate(&base, attribute, progress))
}

fn eliminate(
    base: &ImplicationSet,
    attribute: Attribute,
    progress: &Progress,
) -> Option<ImplicationSet> {
    let mut implications = partial_base_after_deleting(base, &AttributeSet::from_iter([attribute]));
    for substituted in substitutions(base, attribute).implications() {
        progress.go_on()?;
        if !implications.entails(substituted) {
            implications.push(substituted.clone());
        }
    }
    implications.canonical_watched(progress)
}
