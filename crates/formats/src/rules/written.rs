//! From rules in names to rules in indices.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use triadica_dyadic::{AttributeSet, DenseSet, Index};
use triadica_implications::Implication;

use super::{base::SavedBase, origin::Origin};
use crate::{
    diagnostics::{Command, Error, ErrorKind, Result, listed, quoted},
    message,
    model::{Names, Numbering},
};

/// A file's content, still in names.
#[derive(Default)]
pub(super) struct Written<'a> {
    pub(super) origin: Origin,
    pub(super) attributes: Option<Vec<Name<'a>>>,
    pub(super) conditions: Vec<Name<'a>>,
    pub(super) bases: Vec<WrittenBase<'a>>,
}

#[derive(Default, Deserialize)]
#[serde(expecting = "a base with its implications")]
pub(super) struct WrittenBase<'a> {
    #[serde(borrow, default)]
    pub(super) conditions: Vec<Name<'a>>,
    /// In a share, the attributes that have these conditions.
    pub(super) attributes: Option<Vec<Name<'a>>>,
    pub(super) implications: Vec<WrittenRule<'a>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a rule with a premise and a conclusion")]
pub(super) struct WrittenRule<'a> {
    #[serde(borrow)]
    pub(super) premise: Vec<Name<'a>>,
    /// None stands for every attribute, so it must be written, and is no default.
    #[serde(deserialize_with = "Option::deserialize")]
    pub(super) conclusion: Option<Vec<Name<'a>>>,
    pub(super) support: Option<usize>,
}

#[derive(Clone, Deserialize, PartialEq, Eq, Hash)]
pub(super) struct Name<'a>(#[serde(borrow)] pub(super) Cow<'a, str>);

/// The index of each name. A whole file lends its names; a parser that outlives its input owns them.
pub(super) trait Positions {
    fn find(&self, name: &str) -> Option<usize>;
    fn len(&self) -> usize;
}

impl Positions for Numbering<'_> {
    fn find(&self, name: &str) -> Option<usize> {
        self.find(name)
    }

    fn len(&self) -> usize {
        self.len()
    }
}

impl Positions for FxHashMap<String, usize> {
    fn find(&self, name: &str) -> Option<usize> {
        self.get(name).copied()
    }

    fn len(&self) -> usize {
        self.len()
    }
}

impl Written<'_> {
    pub(super) fn resolve(&self, model: Option<&Names>) -> Result<(Names, Vec<SavedBase>)> {
        let (attributes, conditions) = (self.attributes(model)?, self.conditions(model));
        let bases = self.bases.iter().map(|base| base.resolve(&attributes, &conditions));
        let bases = bases.collect::<Result<_>>()?;
        let names = Names::new([""; 0], attributes.into_names());
        Ok((names.with_conditions(conditions.into_names()), bases))
    }

    fn attributes<'s>(&'s self, model: Option<&'s Names>) -> Result<Numbering<'s>> {
        let in_file = self.attributes.as_deref().map(|names| texts(names).collect());
        let in_model = model.map(|model| model.attributes().iter().map(String::as_str).collect());
        if let (Some(in_file), Some(in_model)) = (&in_file, &in_model) {
            check_same_attributes(in_file, in_model)?;
        }
        Ok(in_model.or(in_file).unwrap_or_else(|| {
            let rules = self.bases.iter().flat_map(|base| &base.implications);
            let sides = rules.flat_map(|rule| [&rule.premise].into_iter().chain(&rule.conclusion));
            sides.flat_map(|side| texts(side)).collect()
        }))
    }

    /// Rules without conditions get none from the model.
    fn conditions<'s>(&'s self, model: Option<&'s Names>) -> Numbering<'s> {
        let of_bases = self.bases.iter().flat_map(|base| texts(&base.conditions));
        let mut in_file = texts(&self.conditions).chain(of_bases).peekable();
        let in_model = model.filter(|_| in_file.peek().is_some()).map(Names::conditions);
        in_model.into_iter().flatten().map(String::as_str).chain(in_file).collect()
    }
}

impl WrittenBase<'_> {
    pub(super) fn resolve<P: Positions>(
        &self,
        attributes: &P,
        conditions: &P,
    ) -> Result<SavedBase> {
        let rules = self.implications.iter().map(|rule| rule.resolve(attributes));
        let (implications, supports): (Vec<_>, _) = rules.collect::<Result<_>>()?;
        let implications = implications.into_iter().collect();
        Ok(SavedBase { conditions: set(conditions, &self.conditions)?, implications, supports })
    }
}

impl WrittenRule<'_> {
    fn resolve(&self, attributes: &impl Positions) -> Result<(Implication, Option<usize>)> {
        let premise = set(attributes, &self.premise)?;
        let Some(conclusion) = &self.conclusion else {
            let everything = AttributeSet::full(attributes.len());
            return Ok((Implication::new(premise, everything), self.support.or(Some(0))));
        };
        let rule = Implication::new(premise, set(attributes, conclusion)?);
        // A support of 0 is taken to mean that everything follows, which is more than a rule may say.
        let is_fit = |&support: &usize| support > 0 || rule.attributes().len() == attributes.len();
        let support = self.support.filter(is_fit);
        Ok((rule, support))
    }
}

fn texts<'s>(names: &'s [Name]) -> impl Iterator<Item = &'s str> {
    names.iter().map(|Name(name)| &**name)
}

pub(super) fn set<I: Index>(known: &impl Positions, names: &[Name]) -> Result<DenseSet<I>> {
    let index = |name| {
        known.find(name).map(I::from_position).ok_or_else(|| {
            let message = format!("a rule names {}, which is no attribute", quoted(name));
            Error::new(ErrorKind::UnknownName, message).with_advice("add it, or mend it")
        })
    };
    texts(names).map(index).collect()
}

fn check_same_attributes(file: &Numbering, model: &Numbering) -> Result<()> {
    let only_in = |side: &str, own: &Numbering, other: &Numbering| {
        let names = listed(own.names().filter(|name| other.find(name).is_none()));
        (!names.is_empty()).then(|| format!("only the {side} has {names}"))
    };
    let differences = [only_in("file", file, model), only_in("model", model, file)];
    let differences = differences.into_iter().flatten().collect::<Vec<_>>().join("; ");
    if differences.is_empty() {
        return Ok(());
    }
    let message = format!("the rules are over other attributes than the model: {differences}");
    let again = Command::new("implications");
    let advice = message!["run ", again, " on this model again, or leave the model out"];
    Err(Error::new(ErrorKind::UnknownName, message).with_advice(advice))
}
