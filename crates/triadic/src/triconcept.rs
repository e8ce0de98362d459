use triadica_dyadic::{AttributeSet, ObjectSet};

use crate::ConditionSet;

/// A triadic concept (Definition 7): a box within Y that cannot be enlarged on any side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Triconcept {
    pub(crate) extent: ObjectSet,
    pub(crate) intent: AttributeSet,
    pub(crate) modus: ConditionSet,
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
    pub(crate) attributes: usize,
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

    pub(crate) fn admit(&self, triconcept: &Triconcept) -> bool {
        triconcept.extent.len() >= self.objects
            && triconcept.intent.len() >= self.attributes
            && triconcept.modus.len() >= self.conditions
    }

    /// The searches find no triconcept with an empty part. Those are added afterwards.
    pub(crate) fn at_least_one(&self) -> [usize; 3] {
        [self.objects, self.attributes, self.conditions].map(|size| size.max(1))
    }
}
