//! What the commands hand to the printers.

use anyhow::Result;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use triadica_dyadic::{AttributeSet, Concept, Lattice, ObjectSet};
use triadica_formats::{ModelKind, Scope};
use triadica_implications::{Implication, Rule, StemBase};
use triadica_triadic::{ConditionSet, TriadicStructure, Triconcept};

/// Bases, each produced when the printer asks for it.
pub(crate) type Bases<'a> = Box<dyn Iterator<Item = Result<Base>> + 'a>;

/// What some bases are about, and how they were computed.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Heading {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) kind: Option<ModelKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) scope: Option<Scope>,
    pub(crate) min_support: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) object_count: Option<usize>,
    pub(crate) attributes: Vec<String>,
    pub(crate) conditions: Vec<String>,
}

pub(crate) struct Base {
    pub(crate) conditions: ConditionSet,
    /// In a meta-model, the attributes that have these conditions.
    pub(crate) kept: Option<AttributeSet>,
    pub(crate) rules: Rules,
}

pub(crate) enum Rules {
    Computed(StemBase),
    Listed(Vec<ListedRule>),
}

/// An implication, with its support unless it was written by hand.
#[derive(Clone)]
pub(crate) struct ListedRule {
    pub(crate) implication: Implication,
    pub(crate) support: Option<usize>,
}

impl ListedRule {
    pub(crate) fn is_impossible(&self) -> bool {
        self.support == Some(0)
    }
}

impl From<Rule> for ListedRule {
    fn from(rule: Rule) -> Self {
        Self { support: Some(rule.support()), implication: rule.into_implication() }
    }
}

impl Rules {
    pub(crate) fn all(&self) -> Box<dyn Iterator<Item = ListedRule> + '_> {
        match self {
            Self::Computed(base) => Box::new(base.rules().map(ListedRule::from)),
            Self::Listed(rules) => Box::new(rules.iter().cloned()),
        }
    }

    /// The rules that are not known to be impossible.
    pub(crate) fn supported(&self) -> Vec<ListedRule> {
        match self {
            Self::Computed(base) => base.supported_rules().map(ListedRule::from).collect(),
            Self::Listed(_) => self.all().filter(|rule| !rule.is_impossible()).collect(),
        }
    }

    pub(crate) fn counts(&self) -> Counts {
        let (implications, supported) = match self {
            Self::Computed(base) => (base.len(), base.supported_len()),
            Self::Listed(rules) => {
                (rules.len(), rules.iter().filter(|rule| !rule.is_impossible()).count())
            }
        };
        Counts { bases: 1, implications: implications as u64, supported: supported as u64 }
    }
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Counts {
    pub(crate) bases: u64,
    pub(crate) implications: u64,
    pub(crate) supported: u64,
}

impl Counts {
    pub(crate) fn add(&mut self, other: Self) {
        self.bases = self.bases.saturating_add(other.bases);
        self.implications = self.implications.saturating_add(other.implications);
        self.supported = self.supported.saturating_add(other.supported);
    }
}

/// Concepts or triconcepts, each produced when the printer asks for it.
pub(crate) struct ConceptList<'a> {
    pub(crate) is_triadic: bool,
    pub(crate) entries: Box<dyn Iterator<Item = Entry> + 'a>,
    pub(crate) order: Order<'a>,
}

pub(crate) enum Entry {
    Concept(Concept),
    Triconcept(Triconcept),
}

impl Entry {
    pub(crate) fn parts(&self) -> (&ObjectSet, &AttributeSet, Option<&ConditionSet>) {
        match self {
            Self::Concept(concept) => (concept.extent(), concept.intent(), None),
            Self::Triconcept(concept) => {
                (concept.extent(), concept.intent(), Some(concept.modus()))
            }
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Order<'a> {
    NotAsked,
    Lattice(&'a Lattice),
    Triadic(&'a TriadicStructure),
}

/// A short answer: some named values, and the same in words.
pub(crate) struct Answer {
    /// The middle of the schema's name.
    pub(crate) schema: &'static str,
    pub(crate) fields: Vec<(&'static str, Value)>,
    pub(crate) lines: Vec<String>,
}

impl Answer {
    pub(crate) fn new(schema: &'static str) -> Self {
        Self { schema, fields: Vec::new(), lines: Vec::new() }
    }

    pub(crate) fn field(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        self.fields.push((key, value.into()));
        self
    }

    pub(crate) fn line(mut self, line: impl Into<String>) -> Self {
        self.lines.push(line.into());
        self
    }
}
