use std::sync::Arc;

use triadica_dyadic::{
    Attribute, AttributeSet, Context, ContextBuilder, ContextError, Object, ObjectSet, Progress,
};

use crate::{Condition, ConditionSet, MinimumSizes, Triadic, Triconcept, Triple, triconcepts};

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
    /// The pairs that hold under some condition, ascending.
    pub(crate) cells: Arc<[(Object, Attribute)]>,
    /// The context (G × M, B), with a row for each of `cells`.
    pub(crate) cell_conditions: Context,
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
    pub(crate) fn within(sizes: [usize; 3], mut triples: Vec<Triple>) -> Self {
        triples.sort_unstable_by_key(|&(g, m, b)| ((g.index() as u64) << 32 | m.index() as u64, b));
        let (mut cells, mut conditions) = (Vec::new(), ContextBuilder::new(sizes[2]));
        for cell in triples.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            cells.push((cell[0].0, cell[0].1));
            conditions.push_row(cell.iter().map(|triple| Attribute::new(triple.2.index())));
        }
        let cell_conditions = conditions.build();
        Self {
            object_count: sizes[0],
            attribute_count: sizes[1],
            cells: cells.into(),
            cell_conditions,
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
        let cells: ObjectSet = self.cell_conditions.extent(&conditions.clone().cast());
        cells.iter().map(|cell| self.cells[cell.index()]).collect()
    }
}

impl Triadic for TriadicContext {
    fn object_count(&self) -> usize {
        self.object_count
    }

    fn attribute_count(&self) -> usize {
        self.attribute_count
    }

    fn condition_count(&self) -> usize {
        self.cell_conditions.attribute_count()
    }

    fn triple_count(&self) -> usize {
        self.cell_conditions.cross_count()
    }

    fn has(&self, object: Object, attribute: Attribute, condition: Condition) -> bool {
        self.cells.binary_search(&(object, attribute)).is_ok_and(|cell| {
            self.cell_conditions.has(Object::new(cell), Attribute::new(condition.index()))
        })
    }

    fn triples(&self) -> Box<dyn Iterator<Item = Triple> + '_> {
        Box::new(self.cell_conditions.crosses().map(|(cell, condition)| {
            let (object, attribute) = self.cells[cell.index()];
            (object, attribute, Condition::new(condition.index()))
        }))
    }

    fn owned_classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send> {
        let intents = self.cell_conditions.search().intents().map(AttributeSet::cast);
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
        triconcepts::with_corners(
            self,
            sizes,
            triconcepts::layered::list(self, sizes, progress),
            progress,
        )
    }

    fn count_triconcepts(&self, sizes: MinimumSizes, progress: &Progress) -> Option<u64> {
        let corners = triconcepts::count_corners(self, sizes);
        Some(triconcepts::layered::count(self, sizes, progress)? + corners)
    }
}
