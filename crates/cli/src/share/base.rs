//! One base of a share, from names back to indices.

use std::borrow::Cow;

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;
use serde::Deserialize;
use triadica_dyadic::{AttributeSet, DenseSet, Index};
use triadica_implications::Implication;

use crate::{
    result::{Base, Heading, ListedRule, Rules},
    wording::shown,
};

pub(super) struct BaseReader<'a> {
    attributes: Positions<'a>,
    conditions: Positions<'a>,
    everything: AttributeSet,
}

type Positions<'a> = FxHashMap<&'a str, usize>;

#[derive(Deserialize)]
struct WrittenBase<'a> {
    #[serde(borrow)]
    conditions: Vec<Name<'a>>,
    attributes: Option<Vec<Name<'a>>>,
    implications: Vec<WrittenRule<'a>>,
}

#[derive(Deserialize)]
struct WrittenRule<'a> {
    #[serde(borrow)]
    premise: Vec<Name<'a>>,
    conclusion: Option<Vec<Name<'a>>>,
    support: usize,
}

#[derive(Deserialize)]
struct Name<'a>(#[serde(borrow)] Cow<'a, str>);

impl<'a> BaseReader<'a> {
    pub(super) fn new(heading: &'a Heading) -> Self {
        let [attributes, conditions] = [&heading.attributes, &heading.conditions]
            .map(|names| names.iter().map(String::as_str).zip(0..).collect());
        Self { attributes, conditions, everything: AttributeSet::full(heading.attributes.len()) }
    }

    pub(super) fn read(&self, json: &[u8]) -> Result<Base> {
        let written: WrittenBase = serde_json::from_slice(json)?;
        let rules = written.implications.iter().map(|rule| self.rule(rule));
        Ok(Base {
            conditions: set(&self.conditions, &written.conditions)?,
            kept: written.attributes.map(|names| set(&self.attributes, &names)).transpose()?,
            rules: Rules::Listed(rules.collect::<Result<_>>()?),
        })
    }

    fn rule(&self, rule: &WrittenRule) -> Result<ListedRule> {
        let conclusion = match &rule.conclusion {
            Some(names) => set(&self.attributes, names)?,
            None => self.everything.clone(),
        };
        let implication = Implication::new(set(&self.attributes, &rule.premise)?, conclusion);
        Ok(ListedRule { implication, support: Some(rule.support) })
    }
}

fn set<I: Index>(positions: &Positions, names: &[Name]) -> Result<DenseSet<I>> {
    let index = |Name(name): &Name| {
        let index = positions.get(&**name).copied().map(I::from_position);
        index.with_context(|| format!("{} is not among the job's names", shown(name)))
    };
    names.iter().map(index).collect()
}
