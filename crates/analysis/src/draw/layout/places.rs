//! Checks that a layout's numbers make a true picture of its order.

use std::collections::HashMap;

use super::SavedConcept;
use crate::{
    error::{Error, Result},
    phrases::grouped,
};

/// No coordinate is farther from 0 than this, in pixels, and so much more for each concept. The page
/// has the same bound.
const FARTHEST: usize = 10_000;
const FARTHER_PER_CONCEPT: usize = 1_000;

pub(super) fn check(concepts: &[SavedConcept], covers: &[(usize, usize)]) -> Result<()> {
    let fault = absurd_number(concepts)
        .or_else(|| broken_order(concepts, covers))
        .or_else(|| shared_place(concepts));
    fault.map_or(Ok(()), |cause| Err(Error::malformed(cause)))
}

fn absurd_number(concepts: &[SavedConcept]) -> Option<String> {
    let farthest = FARTHEST + FARTHER_PER_CONCEPT * concepts.len();
    concepts.iter().find_map(|concept| {
        let labels = [&concept.place.attribute_label, &concept.place.object_label];
        let offsets = labels.into_iter().flatten().map(|label| ("a label", label.offset));
        let mut pairs = [("the circle", concept.place.position)].into_iter().chain(offsets);
        let (part, [x, y]) = pairs.find(|(_, pair)| pair.iter().any(|it| it.abs() > farthest as f64))?;
        let (intent, farthest) = (concept.braced(), grouped(farthest as u64));
        Some(format!("the layout puts {part} of {intent} at [{x:?}, {y:?}]; these are pixels, and must be within ±{farthest}"))
    })
}

fn broken_order(concepts: &[SavedConcept], covers: &[(usize, usize)]) -> Option<String> {
    // Pictures are written in hundredths of a pixel, so a smaller rise would come out level.
    let height = |concept: &SavedConcept| (100.0 * concept.place.position[1]).round() / 100.0;
    let mut pairs = covers.iter().map(|&(lower, upper)| (&concepts[lower], &concepts[upper]));
    let (lower, upper) = pairs.find(|(lower, upper)| height(lower) >= height(upper))?;
    Some(format!(
        "the layout breaks the order: {} is a subconcept of {}, so it must be lower, but their heights are {} and {} (y grows upward)",
        lower.braced(),
        upper.braced(),
        height(lower),
        height(upper),
    ))
}

fn shared_place(concepts: &[SavedConcept]) -> Option<String> {
    let mut by_pixel = HashMap::new();
    concepts.iter().find_map(|concept| {
        let earlier =
            by_pixel.insert(concept.place.position.map(|it| it.round() as i64), concept)?;
        Some(format!(
            "the layout puts {} and {} at the same place",
            earlier.braced(),
            concept.braced()
        ))
    })
}
