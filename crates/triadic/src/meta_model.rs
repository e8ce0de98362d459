use triadica_dyadic::{Attribute, AttributeSet, Context, ContextError, Object, Progress};

use crate::{
    Condition, ConditionSet, MinimumSizes, Triadic, TriadicContext, Triconcept, Triple, search,
    ternary_relation::sealed::Sealed,
};

/// K1 = (G, M, I) and K2 = (M, B, J), standing for the triadic context that has (g, m, b) iff gIm
/// and mJb (Definition 9). Those triples are never stored.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_triadic::{Condition, ConditionSet, MetaModel, Triadic};
///
/// let model = MetaModel::new(Context::from_rows(&["xx"])?, Context::from_rows(&["x", "."])?)?;
/// let given = ConditionSet::from_iter([Condition::new(0)]);
/// assert_eq!(model.conditional_context(&given), Context::from_rows(&["x."])?);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MetaModel {
    pub(crate) k1: Context,
    pub(crate) k2: Context,
}

impl MetaModel {
    /// Row i of `k2` describes column i of `k1`.
    pub fn new(k1: Context, k2: Context) -> Result<Self, ContextError> {
        ContextError::check_size("attribute", k1.attribute_count(), k2.object_count())?;
        Ok(Self { k1, k2 })
    }

    /// Objects × attributes.
    pub fn k1(&self) -> &Context {
        &self.k1
    }

    /// Attributes × conditions, as a context of its own.
    pub fn k2(&self) -> &Context {
        &self.k2
    }

    /// C<sup>J</sup>: the attributes that have all these meta-attributes.
    pub fn attributes_under(&self, conditions: &ConditionSet) -> AttributeSet {
        let rows = self.k2.extent(&conditions.clone().cast());
        rows.iter().map(|row| Attribute::new(row.index())).collect()
    }

    /// N<sup>J</sup>: the meta-attributes that all these attributes have.
    pub fn conditions_of(&self, attributes: &AttributeSet) -> ConditionSet {
        self.k2.intent(&attributes.iter().map(|m| Object::new(m.index())).collect()).cast()
    }

    /// The corresponding triadic context, written out.
    pub fn to_triadic(&self) -> TriadicContext {
        let sizes = [self.object_count(), self.attribute_count(), self.condition_count()];
        TriadicContext::within(sizes, self.triples().collect())
    }

    fn conditions_in_row(&self, attribute: Attribute) -> &[Attribute] {
        self.k2.row(Object::new(attribute.index()))
    }
}

impl Sealed for MetaModel {}

impl Triadic for MetaModel {
    fn object_count(&self) -> usize {
        self.k1.object_count()
    }

    fn attribute_count(&self) -> usize {
        self.k1.attribute_count()
    }

    fn condition_count(&self) -> usize {
        self.k2.attribute_count()
    }

    fn triple_count(&self) -> usize {
        self.k1.crosses().map(|(_, attribute)| self.conditions_in_row(attribute).len()).sum()
    }

    fn has(&self, object: Object, attribute: Attribute, condition: Condition) -> bool {
        self.k1.has(object, attribute)
            && self.k2.has(Object::new(attribute.index()), Attribute::new(condition.index()))
    }

    fn triples(&self) -> Box<dyn Iterator<Item = Triple> + '_> {
        Box::new(self.k1.crosses().flat_map(|(g, m)| {
            self.conditions_in_row(m).iter().map(move |b| (g, m, Condition::new(b.index())))
        }))
    }

    fn owned_classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send> {
        Box::new(self.k2.search().intents().map(AttributeSet::cast))
    }

    fn conditional_context(&self, conditions: &ConditionSet) -> Context {
        let all = AttributeSet::full(self.attribute_count());
        self.k1.empty_attributes(&all.difference(&self.attributes_under(conditions)))
    }

    fn conditional_columns(&self, conditions: &ConditionSet) -> (AttributeSet, Context) {
        let columns = self.attributes_under(conditions);
        let context = self.k1.select_attributes(&columns);
        (columns, context)
    }

    fn triconcepts_watched(
        &self,
        sizes: MinimumSizes,
        progress: &Progress,
    ) -> Box<dyn Iterator<Item = Triconcept> + Send> {
        search::with_corners(
            self,
            sizes,
            search::stacked::list(&self.k1, &self.k2, sizes, progress),
            progress,
        )
    }

    fn count_triconcepts(&self, sizes: MinimumSizes, progress: &Progress) -> Option<u64> {
        let corners = search::count_corners(self, sizes);
        Some(search::stacked::count(&self.k1, &self.k2, sizes, progress)? + corners)
    }
}
