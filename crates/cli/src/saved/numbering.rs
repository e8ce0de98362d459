//! From rules in names to rules in indices.

use std::borrow::Cow;

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;
use serde::Deserialize;
use triadica_dyadic::{AttributeSet, DenseSet, Index};
use triadica_implications::Implication;

use crate::{result::ListedRule, wording::shown};

#[derive(Clone, Deserialize, PartialEq, Eq, Hash)]
pub(crate) struct Name<'a>(#[serde(borrow)] pub(super) Cow<'a, str>);

#[derive(Deserialize)]
#[serde(expecting = "a rule with a premise and a conclusion")]
pub(crate) struct WrittenRule<'a> {
    #[serde(borrow)]
    pub(super) premise: Vec<Name<'a>>,
    /// None stands for every attribute, so it must be written, and is no default.
    #[serde(deserialize_with = "Option::deserialize")]
    pub(super) conclusion: Option<Vec<Name<'a>>>,
    pub(super) support: Option<usize>,
}

impl WrittenRule<'_> {
    pub(super) fn names(&self) -> impl Iterator<Item = &Name<'_>> {
        self.premise.iter().chain(self.conclusion.iter().flatten())
    }

    pub(crate) fn resolve(&self, attributes: &Numbering) -> Result<ListedRule> {
        let (conclusion, support) = match &self.conclusion {
            Some(names) => (attributes.set(names)?, self.support),
            None => (AttributeSet::full(attributes.names.len()), self.support.or(Some(0))),
        };
        let implication = Implication::new(attributes.set(&self.premise)?, conclusion);
        Ok(ListedRule { implication, support })
    }
}

/// Distinct names, numbered in the order in which they were first seen.
#[derive(Default)]
pub(crate) struct Numbering {
    names: Vec<String>,
    positions: FxHashMap<String, usize>,
}

impl Numbering {
    pub(crate) fn new(names: &[String]) -> Self {
        let mut numbering = Self::default();
        names.iter().for_each(|name| numbering.add(name));
        numbering
    }

    pub(crate) fn set<I: Index>(&self, names: &[Name]) -> Result<DenseSet<I>> {
        let index = |Name(name): &Name| {
            self.positions.get(&**name).map(|&position| I::from_position(position)).with_context(
                || {
                    let name = shown(name);
                    format!(
                        "a rule names {name}, which is not among the attributes; add it, or mend it"
                    )
                },
            )
        };
        names.iter().map(index).collect()
    }

    pub(super) fn contains(&self, name: &str) -> bool {
        self.positions.contains_key(name)
    }

    pub(super) fn extend<'a>(&mut self, names: impl IntoIterator<Item = &'a Name<'a>>) {
        names.into_iter().for_each(|Name(name)| self.add(name));
    }

    pub(super) fn into_names(self) -> Vec<String> {
        self.names
    }

    fn add(&mut self, name: &str) {
        if !self.contains(name) {
            self.positions.insert(name.to_owned(), self.names.len());
            self.names.push(name.to_owned());
        }
    }
}
