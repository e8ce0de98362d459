use crate::{Attribute, AttributeSet, Context, Object, ObjectSet};

/// A formal concept (Definition 3): a pair (A, B) with A′ = B and B′ = A.
///
/// ```
/// use triadica_dyadic::{Attribute, Context, Object};
///
/// let context = Context::from_rows(&["xx", ".x"])?;
/// let lower = context.object_concept(Object::new(0));
/// assert!(lower.is_subconcept_of(&context.attribute_concept(Attribute::new(1))));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Concept {
    extent: ObjectSet,
    intent: AttributeSet,
}

impl Concept {
    /// Pairs an extent with its intent. [`Context::is_concept`] checks that they belong together.
    pub fn new(extent: ObjectSet, intent: AttributeSet) -> Self {
        Self { extent, intent }
    }

    /// The objects.
    pub fn extent(&self) -> &ObjectSet {
        &self.extent
    }

    /// The attributes.
    pub fn intent(&self) -> &AttributeSet {
        &self.intent
    }

    /// The order of the concept lattice (Definition 4).
    pub fn is_subconcept_of(&self, other: &Self) -> bool {
        self.extent.is_subset(&other.extent)
    }
}

impl Context {
    /// Whether the extent and the intent derive from each other here.
    pub fn is_concept(&self, concept: &Concept) -> bool {
        self.intent(&concept.extent) == concept.intent
            && self.extent(&concept.intent) == concept.extent
    }

    /// (A″, A′): the smallest concept that has these objects.
    pub fn concept_of_objects(&self, objects: &ObjectSet) -> Concept {
        let intent = self.intent(objects);
        Concept { extent: self.extent(&intent), intent }
    }

    /// (B′, B″): the largest concept that has these attributes.
    pub fn concept_of_attributes(&self, attributes: &AttributeSet) -> Concept {
        let extent = self.extent(attributes);
        Concept { intent: self.intent(&extent), extent }
    }

    /// γg: the smallest concept that has this object.
    pub fn object_concept(&self, object: Object) -> Concept {
        self.concept_of_objects(&ObjectSet::from_iter([object]))
    }

    /// μm: the largest concept that has this attribute.
    pub fn attribute_concept(&self, attribute: Attribute) -> Concept {
        self.concept_of_attributes(&AttributeSet::from_iter([attribute]))
    }

    /// The greatest common subconcept.
    pub fn meet(&self, first: &Concept, second: &Concept) -> Concept {
        let extent = first.extent.intersection(&second.extent);
        Concept { intent: self.intent(&extent), extent }
    }

    /// The least common superconcept.
    pub fn join(&self, first: &Concept, second: &Concept) -> Concept {
        let intent = first.intent.intersection(&second.intent);
        Concept { extent: self.extent(&intent), intent }
    }
}
