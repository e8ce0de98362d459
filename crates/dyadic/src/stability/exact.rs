//! Exact stability, from the bottom of the lattice up (Roth, Obiedkov and Kourie, "On Succinct
//! Representation of Knowledge Community Taxonomies with Formal Concept Analysis", 2008).
//!
//! Each subset of an extent A generates that concept or exactly one below it. So
//! σ(A) = 1 − Σ σ(C) · 2^(|C| − |A|), over the extents C ⊂ A.

use rustc_hash::FxHashMap;

use super::{NEGLIGIBLE_LOSS, share_avoiding};
use crate::{AttributeSet, Context, Progress};

/// The work grows with the square of the number of concepts.
const MOST_CONCEPTS: usize = 5_000;

/// The stability of every intent, or of none if there are too many. `None` if it was stopped.
pub(super) fn if_lattice_is_small(
    context: &Context,
    progress: &Progress,
) -> Option<FxHashMap<AttributeSet, f64>> {
    let intents: Vec<_> =
        context.search().intents_watched(progress).take(MOST_CONCEPTS + 1).collect();
    progress.go_on()?;
    if intents.len() > MOST_CONCEPTS {
        return Some(FxHashMap::default());
    }
    let sized = |intent| progress.go_on().map(|()| (context.support(&intent), intent));
    let mut concepts: Vec<_> = intents.into_iter().map(sized).collect::<Option<_>>()?;
    concepts.sort_by_key(|&(support, _)| support);

    let mut stabilities: Vec<f64> = Vec::with_capacity(concepts.len());
    for (support, intent) in &concepts {
        progress.go_on()?;
        let first = concepts.partition_point(|(size, _)| size + NEGLIGIBLE_LOSS <= *support);
        let smaller = concepts[first..].iter().zip(&stabilities[first..]);
        let below = smaller.filter(|((_, other), _)| intent.is_subset(other));
        let lost: f64 =
            below.map(|((size, _), stability)| stability * share_avoiding(support - size)).sum();
        stabilities.push(1.0 - lost);
        progress.advance(1);
    }
    Some(concepts.into_iter().map(|(_, intent)| intent).zip(stabilities).collect())
}
