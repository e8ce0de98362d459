mod components;
pub(crate) mod layered;
pub(crate) mod stacked;

use triadica_dyadic::{AttributeSet, ObjectSet, Progress};

use crate::{ConditionSet, Triadic};

/// A triadic concept (Definition 7): a box within Y that cannot be enlarged on any side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Triconcept {
    extent: ObjectSet,
    intent: AttributeSet,
    modus: ConditionSet,
}

impl Triconcept {
    /// The objects.
    pub fn extent(&self) -> &ObjectSet {
        &self.extent
    }

    /// The attributes.
    pub fn intent(&self) -> &AttributeSet {
        &self.intent
    }

    /// The conditions.
    pub fn modus(&self) -> &ConditionSet {
        &self.modus
    }
}

/// How large the parts of a triconcept must be.
///
/// ```
/// let no_empty_part = triadica_triadic::MinimumSizes::new().objects(1).attributes(1).conditions(1);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct MinimumSizes {
    objects: usize,
    attributes: usize,
    conditions: usize,
}

impl MinimumSizes {
    /// Any size will do.
    pub fn new() -> Self {
        Self::default()
    }

    /// At least this many objects.
    pub fn objects(self, objects: usize) -> Self {
        Self { objects, ..self }
    }

    /// At least this many attributes.
    pub fn attributes(self, attributes: usize) -> Self {
        Self { attributes, ..self }
    }

    /// At least this many conditions.
    pub fn conditions(self, conditions: usize) -> Self {
        Self { conditions, ..self }
    }

    fn admit(&self, triconcept: &Triconcept) -> bool {
        triconcept.extent.len() >= self.objects
            && triconcept.intent.len() >= self.attributes
            && triconcept.modus.len() >= self.conditions
    }

    /// The searches leave the triconcepts with an empty part to [`corners`].
    fn at_least_one(&self) -> [usize; 3] {
        [self.objects, self.attributes, self.conditions].map(|size| size.max(1))
    }
}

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
