use triadica_dyadic::{
    Attribute, AttributeSet, Context, ContextError, Object, ObjectSet, Progress,
};

use crate::{
    Condition, ConditionSet, MinimumSizes, Triadic, Triconcept, Triple, cells::Cells, search,
    ternary_relation::sealed::Sealed,
};

/// A triadic context (G, M, B, Y) (Definition 5). Its size follows the number of triples, and
/// clones share their storage.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_triadic::{Triadic, TriadicContext};
///
/// let by_day = Context::from_rows(&["xx", "x."])?;
/// let by_night = Context::from_rows(&["x.", ".x"])?;
/// let context = TriadicContext::from_layers(&[by_day, by_night])?;
/// assert_eq!((context.triple_count(), context.classes().count()), (5, 3));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TriadicContext {
    object_count: usize,
    attribute_count: usize,
    cells: Cells,
}

impl TriadicContext {
    /// A context from its triples, given in any order and perhaps repeatedly.
    pub fn from_triples(
        object_count: usize,
        attribute_count: usize,
        condition_count: usize,
        triples: impl IntoIterator<Item = Triple>,
    ) -> Result<Self, ContextError> {
        let triples: Vec<_> = triples.into_iter().collect();
        for (object, attribute, condition) in &triples {
            ContextError::check_index("object", object.index(), object_count)?;
            ContextError::check_index("attribute", attribute.index(), attribute_count)?;
            ContextError::check_index("condition", condition.index(), condition_count)?;
        }
        Ok(Self::within([object_count, attribute_count, condition_count], triples))
    }

    /// A context from the cross table of each condition.
    pub fn from_layers(layers: &[Context]) -> Result<Self, ContextError> {
        let sizes = |layer: &Context| (layer.object_count(), layer.attribute_count());
        let (objects, attributes) = layers.first().map(sizes).unwrap_or_default();
        let mut triples = Vec::new();
        for (condition, layer) in layers.iter().enumerate() {
            ContextError::check_size("object", objects, layer.object_count())?;
            ContextError::check_size("attribute", attributes, layer.attribute_count())?;
            triples.extend(layer.crosses().map(|(g, m)| (g, m, Condition::new(condition))));
        }
        Ok(Self::within([objects, attributes, layers.len()], triples))
    }

    /// The triples must lie within the sizes.
    pub(crate) fn within(sizes: [usize; 3], triples: Vec<Triple>) -> Self {
        Self {
            object_count: sizes[0],
            attribute_count: sizes[1],
            cells: Cells::new(sizes[2], triples),
        }
    }

    /// The context of the triples that `keep` maps to something, within new sizes.
    pub(crate) fn mapped(
        &self,
        sizes: [usize; 3],
        keep: impl Fn(Triple) -> Option<Triple>,
    ) -> Self {
        Self::within(sizes, self.triples().filter_map(keep).collect())
    }

    fn crosses_under(&self, conditions: &ConditionSet) -> Vec<(Object, Attribute)> {
        if conditions.is_empty() {
            return self.derive_from_conditions(conditions);
        }
        let cells: ObjectSet = self.cells.conditions.extent(&conditions.clone().cast());
        cells.iter().map(|cell| self.cells.pairs[cell.index()]).collect()
    }
}

impl Sealed for TriadicContext {}

impl Triadic for TriadicContext {
    fn object_count(&self) -> usize {
        self.object_count
    }

    fn attribute_count(&self) -> usize {
        self.attribute_count
    }

    fn condition_count(&self) -> usize {
        self.cells.conditions.attribute_count()
    }

    fn triple_count(&self) -> usize {
        self.cells.conditions.cross_count()
    }

    fn has(&self, object: Object, attribute: Attribute, condition: Condition) -> bool {
        self.cells.pairs.binary_search(&(object, attribute)).is_ok_and(|cell| {
            self.cells.conditions.has(Object::new(cell), Attribute::new(condition.index()))
        })
    }

    fn triples(&self) -> Box<dyn Iterator<Item = Triple> + '_> {
        Box::new(self.cells.conditions.crosses().map(|(cell, condition)| {
            let (object, attribute) = self.cells.pairs[cell.index()];
            (object, attribute, Condition::new(condition.index()))
        }))
    }

    fn owned_classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send> {
        let intents = self.cells.conditions.search().intents().map(AttributeSet::cast);
        Box::new(intents.filter(|conditions: &ConditionSet| !conditions.is_empty()))
    }

    fn conditional_context(&self, conditions: &ConditionSet) -> Context {
        Context::covering(self.object_count, self.attribute_count, self.crosses_under(conditions))
    }

    fn conditional_columns(&self, conditions: &ConditionSet) -> (AttributeSet, Context) {
        let mut crosses = self.crosses_under(conditions);
        let columns: AttributeSet = crosses.iter().map(|&(_, attribute)| attribute).collect();
        let listed: Vec<_> = columns.iter().collect();
        for (_, attribute) in &mut crosses {
            *attribute = Attribute::new(listed.partition_point(|other| other < attribute));
        }
        (columns, Context::covering(self.object_count, listed.len(), crosses))
    }

    fn triconcepts_watched(
        &self,
        sizes: MinimumSizes,
        progress: &Progress,
    ) -> Box<dyn Iterator<Item = Triconcept> + Send> {
        search::with_corners(self, sizes, search::layered::list(self, sizes, progress), progress)
    }

    fn count_triconcepts(&self, sizes: MinimumSizes, progress: &Progress) -> Option<u64> {
        let corners = search::count_corners(self, sizes);
        Some(search::layered::count(self, sizes, progress)? + corners)
    }
}
