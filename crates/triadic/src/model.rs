use triadica_dyadic::{
    Attribute, AttributeSet, Context, ContextBuilder, Index, Object, ObjectSet, Progress,
};

use crate::{ConditionSet, MetaModel, MinimumSizes, Triadic, TriadicContext, Triconcept};

/// Any of the three kinds of data that triadica works on. Clones share their storage.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// One cross table. It has no conditions.
    Dyadic(Context),
    /// Two cross tables that share their attributes.
    Meta(MetaModel),
    /// A set of triples.
    Triadic(TriadicContext),
}

impl Model {
    /// The ternary relation, unless the model is dyadic.
    pub fn as_triadic(&self) -> Option<&dyn Triadic> {
        match self {
            Self::Dyadic(_) => None,
            Self::Meta(model) => Some(model),
            Self::Triadic(context) => Some(context),
        }
    }

    /// |G|.
    pub fn object_count(&self) -> usize {
        self.either(Context::object_count, |triadic| triadic.object_count())
    }

    /// |M|.
    pub fn attribute_count(&self) -> usize {
        self.either(Context::attribute_count, |triadic| triadic.attribute_count())
    }

    /// |B|, which is 0 for a dyadic model.
    pub fn condition_count(&self) -> usize {
        self.either(|_| 0, |triadic| triadic.condition_count())
    }

    /// |I| for a dyadic model, otherwise |Y|.
    pub fn cross_count(&self) -> usize {
        self.either(Context::cross_count, |triadic| triadic.triple_count())
    }

    /// As [`Triadic::classes`]. A dyadic model has one class, of the empty set.
    pub fn classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send + '_> {
        self.owned_classes()
    }

    /// As [`classes`](Self::classes), without borrowing the model.
    #[doc(hidden)]
    pub fn owned_classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send> {
        match self.as_triadic() {
            Some(triadic) => triadic.owned_classes(),
            None => Box::new(std::iter::once(ConditionSet::new())),
        }
    }

    /// As [`Triadic::triconcepts_watched`]. A dyadic model has no triconcept.
    #[doc(hidden)]
    pub fn triconcepts_watched(
        &self,
        sizes: MinimumSizes,
        progress: &Progress,
    ) -> Box<dyn Iterator<Item = Triconcept> + Send> {
        match self.as_triadic() {
            Some(triadic) => triadic.triconcepts_watched(sizes, progress),
            None => Box::new(std::iter::empty()),
        }
    }

    /// Objects × conditions: g has b if it has some attribute under b. A dyadic model has none.
    pub fn rolled_up(&self) -> Option<Context> {
        let relation = self.as_triadic()?;
        let mut rows = ContextBuilder::new(self.condition_count());
        let mut triples = relation.triples().peekable();
        for object in (0..self.object_count()).map(Object::new) {
            let own = std::iter::from_fn(|| triples.next_if(|triple| triple.0 == object));
            let conditions: ConditionSet = own.map(|(_, _, condition)| condition).collect();
            rows.push_row(conditions.iter().map(|condition| Attribute::new(condition.index())));
        }
        Some(rows.build())
    }

    /// As [`Triadic::conditional_context`]. A dyadic model is its own.
    pub fn conditional_context(&self, conditions: &ConditionSet) -> Context {
        self.either(Context::clone, |triadic| triadic.conditional_context(conditions))
    }

    /// As [`Triadic::conditional_columns`]. A dyadic model keeps all of its columns.
    #[doc(hidden)]
    pub fn conditional_columns(&self, conditions: &ConditionSet) -> (AttributeSet, Context) {
        self.either(
            |context| (AttributeSet::full(context.attribute_count()), context.clone()),
            |triadic| triadic.conditional_columns(conditions),
        )
    }

    /// The model on these objects only, renumbered in their order.
    #[must_use]
    pub fn select_objects(&self, kept: &ObjectSet) -> Self {
        match self {
            Self::Dyadic(context) => Self::Dyadic(context.select_objects(kept)),
            Self::Meta(MetaModel { k1, k2 }) => {
                Self::Meta(MetaModel { k1: k1.select_objects(kept), k2: k2.clone() })
            }
            Self::Triadic(context) => {
                let sizes = [kept.len(), self.attribute_count(), self.condition_count()];
                let renumber = renumbering(kept.iter());
                Self::Triadic(context.mapped(sizes, |(g, m, b)| Some((renumber(g)?, m, b))))
            }
        }
    }

    /// The model on these attributes only, renumbered in their order.
    #[must_use]
    pub fn select_attributes(&self, kept: &AttributeSet) -> Self {
        match self {
            Self::Dyadic(context) => Self::Dyadic(context.select_attributes(kept)),
            Self::Meta(MetaModel { k1, k2 }) => {
                let rows = kept.iter().map(|m: Attribute| Object::new(m.index())).collect();
                let (k1, k2) = (k1.select_attributes(kept), k2.select_objects(&rows));
                Self::Meta(MetaModel { k1, k2 })
            }
            Self::Triadic(context) => {
                let sizes = [self.object_count(), kept.len(), self.condition_count()];
                let renumber = renumbering(kept.iter());
                Self::Triadic(context.mapped(sizes, |(g, m, b)| Some((g, renumber(m)?, b))))
            }
        }
    }

    /// The model in which no object has any of these attributes.
    #[must_use]
    pub fn empty_attributes(&self, emptied: &AttributeSet) -> Self {
        match self {
            Self::Dyadic(context) => Self::Dyadic(context.empty_attributes(emptied)),
            Self::Meta(MetaModel { k1, k2 }) => {
                Self::Meta(MetaModel { k1: k1.empty_attributes(emptied), k2: k2.clone() })
            }
            Self::Triadic(context) => {
                let sizes = [self.object_count(), self.attribute_count(), self.condition_count()];
                Self::Triadic(context.mapped(sizes, |t| (!emptied.contains(t.1)).then_some(t)))
            }
        }
    }

    fn either<T>(
        &self,
        dyadic: impl FnOnce(&Context) -> T,
        triadic: impl FnOnce(&dyn Triadic) -> T,
    ) -> T {
        match self {
            Self::Dyadic(context) => dyadic(context),
            Self::Meta(model) => triadic(model),
            Self::Triadic(context) => triadic(context),
        }
    }
}

/// Maps each of the ascending `kept` to its place among them.
fn renumbering<I: Index>(kept: impl Iterator<Item = I>) -> impl Fn(I) -> Option<I> {
    let kept: Vec<I> = kept.collect();
    move |old| kept.binary_search(&old).ok().map(I::from_position)
}
