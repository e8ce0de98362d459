//! The triconcepts that have an empty part: the corners of the triadic diagram.

use triadica_dyadic::{AttributeSet, ObjectSet, Progress};

use crate::{ConditionSet, MinimumSizes, Triadic, Triconcept};

/// Puts the triconcepts that have an empty part around the others.
pub(crate) fn with_corners(
    model: &dyn Triadic,
    sizes: MinimumSizes,
    others: impl Iterator<Item = Triconcept> + Send + 'static,
    progress: &Progress,
) -> Box<dyn Iterator<Item = Triconcept> + Send> {
    let [first, last @ ..] = corners(model, sizes);
    let all = first.into_iter().chain(others).chain(last.into_iter().flatten());
    // A stopped list must be a beginning of the whole, so the last corners may not follow a gap.
    let progress = progress.clone();
    Box::new(all.take_while(move |_| !progress.is_stopped()))
}

pub(crate) fn count_corners(model: &dyn Triadic, sizes: MinimumSizes) -> u64 {
    corners(model, sizes).iter().flatten().count() as u64
}

/// (G, ∅, B), (G, M, ∅) and (∅, M, B), each if it is maximal and large enough.
fn corners(model: &dyn Triadic, sizes: MinimumSizes) -> [Option<Triconcept>; 3] {
    let whole = Triconcept {
        extent: ObjectSet::full(model.object_count()),
        intent: AttributeSet::full(model.attribute_count()),
        modus: ConditionSet::full(model.condition_count()),
    };
    let Triconcept { extent, intent, modus } = &whole;
    let corners = if extent.is_empty() || intent.is_empty() || modus.is_empty() {
        [Some(whole), None, None]
    } else {
        [
            (model.derive_attributes(extent, modus).is_empty())
                .then(|| Triconcept { intent: AttributeSet::new(), ..whole.clone() }),
            (model.derive_conditions(extent, intent).is_empty())
                .then(|| Triconcept { modus: ConditionSet::new(), ..whole.clone() }),
            (model.derive_objects(intent, modus).is_empty())
                .then(|| Triconcept { extent: ObjectSet::new(), ..whole.clone() }),
        ]
    };
    corners.map(|corner| corner.filter(|corner| sizes.admit(corner)))
}
