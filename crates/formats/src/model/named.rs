//! A model together with its names.

use std::iter;

use triadica_dyadic::{Attribute, Context, ContextBuilder, ContextError, Object};
use triadica_triadic::{Condition, MetaModel, Model, TriadicContext};

use super::{
    names::{Names, Role},
    repetition::repetition,
};
use crate::{
    diagnostics::{Error, Result, quoted},
    text::trim,
};

/// A [`Model`] with a name for each of its objects, attributes and conditions.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_formats::{Format, NamedModel, Names};
/// use triadica_triadic::Model;
///
/// let context = Context::from_rows(&["x.", "xx"])?;
/// let animals = NamedModel::new(Model::Dyadic(context), Names::new(["eel", "frog"], ["swims", "hops"]))?;
/// let mut csv = Vec::new();
/// animals.write(Format::Csv, &mut csv)?;
/// assert_eq!(csv, b",swims,hops\neel,1,0\nfrog,1,1\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedModel {
    pub(crate) model: Model,
    pub(crate) names: Names,
}

impl NamedModel {
    /// Names a model. The names are trimmed; none may be empty, and only objects may share one.
    pub fn new(model: Model, mut names: Names) -> Result<Self> {
        let sizes = [model.object_count(), model.attribute_count(), model.condition_count()];
        let lists = [&mut names.objects, &mut names.attributes, &mut names.conditions];
        for ((role, list), size) in Role::ALL.into_iter().zip(lists).zip(sizes) {
            if list.len() != size {
                let message = format!("expected names for {size} {role}s, found {}", list.len());
                return Err(Error::malformed(message));
            }
            for name in list.iter_mut().filter(|name| trim(name).len() != name.len()) {
                *name = trim(name).to_owned();
            }
            if let Some(index) = list.iter().position(String::is_empty) {
                return Err(Error::malformed(format!("{role} {} has no name", index + 1)));
            }
            if let Some(found) = (role != Role::Object).then(|| repetition(list)).flatten() {
                let (first, second) = (found.first + 1, found.second + 1);
                let name = quoted(&list[found.first]);
                let message = format!("{role}s {first} and {second} are both named {name}");
                return Err(Error::malformed(message));
            }
        }
        Ok(Self { model, names })
    }

    /// The mathematics, on indices.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The names of those indices.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The model and its names, apart.
    pub fn into_parts(self) -> (Model, Names) {
        (self.model, self.names)
    }

    // The constructors below are for readers, which have checked the names already.

    pub(crate) fn dyadic(context: Context, objects: Vec<String>, attributes: Vec<String>) -> Self {
        let names = Names { objects, attributes, conditions: Vec::new() };
        Self { model: Model::Dyadic(context), names }
    }

    pub(crate) fn meta(k1: Context, k2: Context, names: Names) -> Result<Self> {
        Ok(Self { model: Model::Meta(MetaModel::new(k1, k2).map_err(misfit)?), names })
    }

    pub(crate) fn from_pairs(
        objects: Vec<String>,
        attributes: Vec<String>,
        pairs: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self> {
        let context = context_from_pairs(objects.len(), attributes.len(), pairs)?;
        Ok(Self::dyadic(context, objects, attributes))
    }

    pub(crate) fn from_triples(
        names: Names,
        triples: impl IntoIterator<Item = [usize; 3]>,
    ) -> Result<Self> {
        let typed = |[g, m, b]: [usize; 3]| (Object::new(g), Attribute::new(m), Condition::new(b));
        let [objects, attributes, conditions] = Role::ALL.map(|role| names.of(role).len());
        let triples = triples.into_iter().map(typed);
        let context = TriadicContext::from_triples(objects, attributes, conditions, triples);
        Ok(Self { model: Model::Triadic(context.map_err(misfit)?), names })
    }
}

pub(crate) fn context_from_pairs(
    object_count: usize,
    attribute_count: usize,
    pairs: impl IntoIterator<Item = (usize, usize)>,
) -> Result<Context> {
    let mut pairs = pairs.into_iter().map(|(g, m)| (Object::new(g), Attribute::new(m))).peekable();
    // Pairs that come row by row, as those of a table do, need not be stored and sorted.
    let mut builder = ContextBuilder::new(attribute_count);
    for object in (0..object_count).map(Object::new) {
        builder.push_row(iter::from_fn(|| pairs.next_if(|&(g, _)| g == object)).map(|(_, m)| m));
    }
    let in_order = builder.build();
    if pairs.peek().is_none() && in_order.attribute_count() == attribute_count {
        return Ok(in_order);
    }
    let all = in_order.crosses().chain(pairs);
    Context::from_pairs(object_count, attribute_count, all).map_err(misfit)
}

fn misfit(error: ContextError) -> Error {
    Error::malformed(error.to_string())
}
