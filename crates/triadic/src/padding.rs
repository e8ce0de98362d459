use triadica_dyadic::{Attribute, Context, ContextBuilder, Object};

use crate::{Condition, MetaModel, Model, Triadic, TriadicContext};

/// Something added to a model so that a construction of the paper works. What is new comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Padding {
    /// The attribute E<sub>m</sub> of Definition 9, which every object has under every condition.
    Robust,
    /// For Lemma 5: an attribute that no object has, then a condition that every attribute has.
    K1,
    /// For Lemma 6: an attribute that has no condition, then an object that has every attribute.
    ///
    /// The paper adds an empty condition instead, which does not make (M, ∅) a concept of K2.
    K2,
}

impl MetaModel {
    /// The model with this padding.
    #[must_use]
    pub fn padded(&self, padding: Padding) -> Self {
        let (k1, k2) = (&self.k1, &self.k2);
        let (k1, k2) = match padding {
            Padding::Robust => (add_column(k1, true), add_row(k2, true)),
            Padding::K1 => (add_column(k1, false), add_column(&add_row(k2, false), true)),
            Padding::K2 => (add_row(&add_column(k1, false), true), add_row(k2, false)),
        };
        Self { k1, k2 }
    }
}

impl Model {
    /// The model with this padding. `None` for the paddings of Lemmas 5 and 6, unless this is a
    /// meta-model.
    pub fn padded(&self, padding: Padding) -> Option<Self> {
        match (self, padding) {
            (Self::Meta(model), _) => Some(Self::Meta(model.padded(padding))),
            (Self::Dyadic(context), Padding::Robust) => {
                Some(Self::Dyadic(add_column(context, true)))
            }
            (Self::Triadic(context), Padding::Robust) => {
                Some(Self::Triadic(add_universal_attribute(context)))
            }
            _ => None,
        }
    }
}

fn add_row(context: &Context, filled: bool) -> Context {
    let mut row = ContextBuilder::new(context.attribute_count());
    row.push_row(context.attributes().filter(|_| filled));
    Context::stacked(context.attribute_count(), [context, &row.build()])
}

fn add_column(context: &Context, filled: bool) -> Context {
    add_row(&context.transposed(), filled).transposed()
}

fn add_universal_attribute(context: &TriadicContext) -> TriadicContext {
    let [objects, attributes, conditions] =
        [context.object_count(), context.attribute_count(), context.condition_count()];
    let added = (0..objects).map(Object::new).flat_map(|object| {
        (0..conditions).map(move |b| (object, Attribute::new(attributes), Condition::new(b)))
    });
    let triples = context.triples().chain(added).collect();
    TriadicContext::within([objects, attributes + 1, conditions], triples)
}
