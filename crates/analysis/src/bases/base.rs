//! One base and its rules, by name.

use std::{fmt, sync::Arc};

use triadica_dyadic::AttributeSet;
use triadica_formats::SavedBase;
use triadica_triadic::{ConditionSet, MetaModel};

use super::{
    counts::BaseCounts,
    heading::Heading,
    novelty::Novelty,
    rules::{IndexedRule, Rules},
};
use crate::{
    phrases::{arrow, listed, looked_up},
    progress::Meter,
};

/// The stem base or the direct base for one set of conditions.
#[derive(Clone, Debug)]
pub struct Base {
    pub(crate) heading: Arc<Heading>,
    pub(crate) conditions: ConditionSet,
    pub(crate) kept: Kept,
    pub(crate) rules: Rules,
    pub(crate) novelty: Novelty,
    /// That of its question, so that writing can be stopped too.
    pub(crate) meter: Meter,
}

/// The attributes that have a base's conditions. Only a meta-model tells.
#[derive(Clone, Debug)]
pub(crate) enum Kept {
    Unknown,
    /// To be derived if anyone asks, which a count does not.
    In(MetaModel),
    Listed(AttributeSet),
}

impl Base {
    /// The conditions. For a class of condition sets, they are its largest member.
    pub fn conditions(&self) -> Vec<&str> {
        looked_up(&self.heading.conditions, self.conditions.iter())
    }

    /// In a meta-model, the attributes that have all these conditions.
    pub fn attributes(&self) -> Option<Vec<&str>> {
        self.kept().map(|kept| looked_up(&self.heading.attributes, kept.iter()))
    }

    /// Every rule, in the lectic order of the premises.
    pub fn rules(&self) -> impl Iterator<Item = Rule> + '_ {
        self.rules.all().map(|rule| self.named(rule))
    }

    /// The rules, without those whose premise no object has.
    pub fn supported_rules(&self) -> impl Iterator<Item = Rule> + '_ {
        self.rules.supported().map(|rule| self.named(rule))
    }

    /// How many rules there are.
    pub fn counts(&self) -> BaseCounts {
        self.rules.counts()
    }

    pub(crate) fn kept(&self) -> Option<AttributeSet> {
        match &self.kept {
            Kept::Unknown => None,
            Kept::In(model) => Some(model.attributes_under(&self.conditions)),
            Kept::Listed(attributes) => Some(attributes.clone()),
        }
    }

    fn named(&self, indexed: IndexedRule) -> Rule {
        Rule { heading: Arc::clone(&self.heading), conditions: self.conditions.clone(), indexed }
    }
}

/// An implication: every object that has the premise has the conclusion. It displays as `a, b → c`.
#[derive(Clone)]
pub struct Rule {
    heading: Arc<Heading>,
    pub(crate) conditions: ConditionSet,
    pub(crate) indexed: IndexedRule,
}

impl Rule {
    /// The attributes on the left.
    pub fn premise(&self) -> Vec<&str> {
        looked_up(&self.heading.attributes, self.indexed.implication.premise().iter())
    }

    /// The attributes on the right, without those on the left.
    pub fn conclusion(&self) -> Vec<&str> {
        looked_up(&self.heading.attributes, self.indexed.implication.conclusion().iter())
    }

    /// The conditions of its base.
    pub fn conditions(&self) -> Vec<&str> {
        looked_up(&self.heading.conditions, self.conditions.iter())
    }

    /// How many objects have the premise. It is unknown only for a rule from a file that does not say.
    pub fn support(&self) -> Option<usize> {
        self.indexed.support
    }

    /// Whether no object has the premise, so that every attribute follows from it.
    pub fn is_impossible(&self) -> bool {
        self.indexed.is_impossible()
    }

    pub(crate) fn saved(heading: &Arc<Heading>, base: &SavedBase, place: usize) -> Self {
        let (conditions, indexed) = (base.conditions().clone(), IndexedRule::saved(base, place));
        Self { heading: Arc::clone(heading), conditions, indexed }
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (names, implication) = (&self.heading.attributes, &self.indexed.implication);
        match self.is_impossible() {
            true => write!(f, "{} → (everything)", listed(names, implication.premise().iter())),
            false => f.write_str(&arrow(names, implication)),
        }
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rule")
            .field("premise", &self.premise())
            .field("conclusion", &self.conclusion())
            .field("conditions", &self.conditions())
            .field("support", &self.support())
            .finish()
    }
}
