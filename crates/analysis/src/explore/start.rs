//! Where an exploration starts, and whether a saved one started there too.

use std::collections::BTreeSet;

use triadica_dyadic::{Context, Object, ObjectSet};
use triadica_formats::{
    ErrorKind, ModelKind, NamedModel, Names, Setting, Warning, WarningKind, message,
};
use triadica_implications::exploration::Example;
use triadica_triadic::{Condition, MetaModel, Model as Indexed, TriadicContext};

use super::exploration::Exploration;
use crate::{
    error::{Error, Result},
    model::{Model, owned},
    phrases::{abridged, shown},
};

/// How many of the names in which two models differ are told.
pub(super) const MOST_NAMED: usize = 8;

impl Exploration {
    /// Starts one table without any object. Each item is one name, even if it holds a comma.
    pub fn of_attributes(attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Ok(model_of(&[], Names::new([""; 0], owned(attributes)), false, None)?.explore())
    }

    /// Starts a triadic context without any object.
    pub fn of_attributes_and_conditions(
        attributes: impl IntoIterator<Item = impl AsRef<str>>,
        conditions: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let names = Names::new([""; 0], owned(attributes)).with_conditions(owned(conditions));
        Ok(model_of(&[], names, true, None)?.explore())
    }

    /// Starts with the attributes and conditions of a model, and with its K2, but without its objects.
    pub fn without_objects(model: &Model) -> Result<Self> {
        let names = Names::new([""; 0], model.attributes()).with_conditions(model.conditions());
        let empty = model.indexed().select_objects(&ObjectSet::new());
        Ok(Model::from(NamedModel::new(empty, names)?).explore())
    }

    /// Checks that this exploration, which was saved as `file`, is one of that model: of its kind, and
    /// with its attributes and conditions in any order. Other objects or crosses get a warning.
    pub fn check_is_of(&self, model: &Model, file: &str) -> Result<Option<Warning>> {
        let own = &self.start;
        let difference = difference("attributes", own.attributes(), model.attributes())
            .or_else(|| {
                (own.kind() != model.kind())
                    .then(|| format!("a {}, and not a {}", own.kind(), model.kind()))
            })
            .or_else(|| difference("conditions", own.conditions(), model.conditions()));
        if let Some(difference) = difference {
            let advice =
                message!["\nTo start anew, give ", Setting::State.advised(), " another name."];
            let text = message![format!("it is an exploration of {difference}"), advice];
            return Err(Error::new(ErrorKind::UnknownName, text).in_file(file));
        }
        let is_bare = model.objects().is_empty() && model.kind() != ModelKind::MetaModel;
        Ok((!is_bare && crosses(own) != crosses(model)).then(|| {
            let text = format!(
                "{file} started from other examples than the model now holds, and goes on with those"
            );
            Warning::new(WarningKind::Unused, text)
        }))
    }
}

/// What the examples surely have, as a triadic context if they have layers, and otherwise as one
/// table, which is K1 if there is a K2.
pub(super) fn model_of(
    examples: &[Example],
    names: Names,
    has_layers: bool,
    k2: Option<Context>,
) -> Result<Model> {
    let (height, width, depth) =
        (examples.len(), names.attributes().len(), names.conditions().len());
    let mut triples = Vec::new();
    for (g, example) in examples.iter().enumerate() {
        for b in (0..if has_layers { depth } else { 1 }).map(Condition::new) {
            triples.extend(example.has(b).iter().map(|m| (Object::new(g), m, b)));
        }
    }
    let table =
        || Context::covering(height, width, triples.iter().map(|it| (it.0, it.1)).collect());
    let indexed = match k2 {
        _ if has_layers => {
            TriadicContext::from_triples(height, width, depth, triples).map(Indexed::Triadic)
        }
        Some(k2) => MetaModel::new(table(), k2).map(Indexed::Meta),
        None => Ok(Indexed::Dyadic(table())),
    };
    let indexed = indexed.map_err(|error| Error::malformed(error.to_string()))?;
    Ok(NamedModel::new(indexed, names)?.into())
}

/// The names that are in `these` and not in `those`, as a list for people.
pub(super) fn only_in(these: &[String], those: &[String]) -> Option<String> {
    let those: BTreeSet<_> = those.iter().collect();
    let only = these.iter().filter(|name| !those.contains(name)).map(|name| shown(name));
    Some(abridged(only, MOST_NAMED)).filter(|list| !list.is_empty())
}

fn difference(role: &str, own: &[String], given: &[String]) -> Option<String> {
    let has = only_in(own, given).map(|names| format!("it has {names}"));
    let lacks = only_in(given, own).map(|names| format!("it lacks {names}"));
    let both: Vec<_> = has.into_iter().chain(lacks).collect();
    (!both.is_empty()).then(|| format!("other {role}: {}", both.join("; ")))
}

/// The crosses by name, so that no order matters. A pair has an empty name for what it lacks.
fn crosses(model: &Model) -> BTreeSet<[&str; 3]> {
    let (objects, attributes, conditions) =
        (model.objects(), model.attributes(), model.conditions());
    let pair = |g: usize, m: usize| [&*objects[g], &*attributes[m], ""];
    let mut all: BTreeSet<_> = objects.iter().map(|object| [&**object, "", ""]).collect();
    match (model.indexed(), model.indexed().as_triadic()) {
        (Indexed::Meta(meta), _) => {
            all.extend(meta.k1().crosses().map(|(g, m)| pair(g.index(), m.index())));
            let k2 = meta.k2().crosses();
            all.extend(k2.map(|(m, b)| ["", &*attributes[m.index()], &*conditions[b.index()]]));
        }
        (Indexed::Dyadic(table), _) => {
            all.extend(table.crosses().map(|(g, m)| pair(g.index(), m.index())));
        }
        (_, relation) => {
            all.extend(relation.into_iter().flat_map(|it| it.triples()).map(|(g, m, b)| {
                [&*objects[g.index()], &*attributes[m.index()], &*conditions[b.index()]]
            }))
        }
    }
    all
}
