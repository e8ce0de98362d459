//! The bounds of Buzmakov, Kuznetsov and Napoli ("Scalable Estimates of Concept Stability", 2014).
//!
//! A subset of the extent has a larger intent just if it lies within a lower neighbour. If that
//! neighbour loses d objects, it holds 2⁻ᵈ of the subsets. So the stability is at least 1 − Σ 2⁻ᵈ,
//! and at most 1 − 2⁻ᵈ for the least d.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::{NEGLIGIBLE_LOSS, Stability, frequencies::Frequencies, share_avoiding};
use crate::{Attribute, Concept, Context, DenseSet, ObjectSet, Progress};

/// `frequencies` are those within the concept's extent. `None` if it was stopped.
pub(super) fn of(
    context: &Context,
    concept: &Concept,
    frequencies: &Frequencies,
    progress: &Progress,
) -> Option<Stability> {
    let delta = frequencies.delta();
    if concept.intent().len() == context.attribute_count() {
        return Some(Stability { delta, low: 1.0, high: 1.0 });
    }
    let losses = losses(context, concept.extent(), frequencies, progress)?;
    // The smallest terms come first, so that rounding does not swallow them one by one.
    let lost: f64 = losses.into_iter().rev().map(share_avoiding).sum();
    Some(Stability { delta, low: (1.0 - lost).max(0.0), high: 1.0 - share_avoiding(delta) })
}

/// The numbers of objects lost to the lower neighbours, ascending, without the negligible ones.
/// Their extents are the maximal sets among the A ∩ m′, for m outside the intent.
fn losses(
    context: &Context,
    extent: &ObjectSet,
    frequencies: &Frequencies,
    progress: &Progress,
) -> Option<Vec<usize>> {
    let support = extent.len();
    if frequencies.partial().next().is_none() {
        // Only the concept without objects is below.
        return Some(vec![support]);
    }
    let matters = |&m: &Attribute| support - frequencies.of(m) < NEGLIGIBLE_LOSS;
    let mut attributes: Vec<_> = frequencies.partial().filter(matters).collect();
    attributes.sort_unstable_by_key(|&m| Reverse(frequencies.of(m)));

    let mut neighbours: Vec<DenseSet<usize>> = Vec::new();
    for column in columns_within(context, extent, &attributes) {
        progress.go_on()?;
        if !neighbours.iter().any(|larger| column.is_subset(larger)) {
            neighbours.push(column);
        }
    }
    Some(neighbours.iter().map(|neighbour| support - neighbour.len()).collect())
}

/// A ∩ m′ for each of the attributes, as places in A, which makes the sets short.
fn columns_within(
    context: &Context,
    extent: &ObjectSet,
    attributes: &[Attribute],
) -> Vec<DenseSet<usize>> {
    let mut columns = vec![DenseSet::new(); attributes.len()];
    if attributes.is_empty() {
        return columns;
    }
    let column_of: FxHashMap<Attribute, usize> = attributes.iter().copied().zip(0..).collect();
    for (place, object) in extent.iter().enumerate() {
        for &column in context.row(object).iter().filter_map(|m| column_of.get(m)) {
            columns[column].insert(place);
        }
    }
    columns
}
