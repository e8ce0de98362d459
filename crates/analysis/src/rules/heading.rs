//! All that the writers know beside the rules. A share carries it, so that a merge needs no model.

use serde::{Deserialize, Serialize};
use triadica_dyadic::{Index, Object};
use triadica_formats::ModelKind;
use triadica_rules::{Kind, Ranking, Rule};
use triadica_triadic::Model as Indexed;

use super::{
    job::Tables,
    plain,
    thresholds::{Confidence, Lift},
};
use crate::model::Model;

/// Sets are ascending positions in `attributes` or in `conditions`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Heading {
    pub(super) kind: ModelKind,
    pub(super) object_count: usize,
    pub(super) attributes: Vec<String>,
    pub(super) conditions: Vec<String>,
    /// For each attribute of a meta-model, the conditions that it meets. Otherwise, for each table,
    /// those that it stands for.
    condition_sets: Vec<Vec<usize>>,
    pub(crate) settings: Settings,
}

/// Which rules are wanted, and in which order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Settings {
    #[serde(with = "plain")]
    pub(super) kind: Kind,
    pub(super) min_support: usize,
    #[serde(with = "plain")]
    pub(super) min_confidence: Confidence,
    #[serde(with = "plain")]
    pub(super) min_lift: Option<Lift>,
    pub(crate) top: Option<usize>,
    /// None if the rules stream.
    #[serde(with = "plain")]
    pub(crate) sort: Option<Ranking>,
    pub(super) premise: Vec<usize>,
    pub(super) conclusion: Option<Vec<usize>>,
    pub(super) max_premise: Option<usize>,
    pub(super) given: Option<Vec<usize>>,
}

impl Heading {
    pub(super) fn new(model: &Model, tables: &Tables, settings: Settings) -> Self {
        let condition_sets = match model.indexed() {
            Indexed::Meta(meta) => {
                let row = |attribute: Object| positions(meta.k2().row(attribute).iter().copied());
                meta.k2().objects().map(row).collect()
            }
            _ => tables.conditions.iter().map(|set| positions(set.iter())).collect(),
        };
        Self {
            kind: model.kind(),
            object_count: model.objects().len(),
            attributes: model.attributes().to_vec(),
            conditions: model.conditions().to_vec(),
            condition_sets,
            settings,
        }
    }

    /// In a meta-model, those that all the rule's attributes meet. Otherwise, those of its table.
    pub(super) fn conditions_of(&self, rule: &Rule) -> impl Iterator<Item = usize> {
        let is_meta = self.kind == ModelKind::MetaModel;
        let attributes = || rule.conclusion().iter().chain(rule.premise()).map(|m| m.index());
        let first = attributes().next().filter(|_| is_meta).unwrap_or(rule.table());
        self.condition_sets[first].iter().copied().filter(move |condition| {
            !is_meta
                || attributes().all(|m| self.condition_sets[m].binary_search(condition).is_ok())
        })
    }

    pub(super) fn table_count(&self) -> usize {
        if self.kind == ModelKind::MetaModel { 1 } else { self.condition_sets.len() }
    }

    /// The Luxenburger base comes from one lattice, and its conclusions are sets.
    pub(crate) fn is_divisible(&self) -> bool {
        self.settings.kind != Kind::Luxenburger
    }

    /// Whether each position has a name, as the writers assume. These attributes are checked too.
    pub(crate) fn is_sound(&self, attributes: &[usize]) -> bool {
        let Settings { premise, conclusion, given, .. } = &self.settings;
        let mut attributes = premise.iter().chain(conclusion.iter().flatten()).chain(attributes);
        let mut conditions = self.condition_sets.iter().chain(given).flatten();
        attributes.all(|&m| m < self.attributes.len())
            && conditions.all(|&b| b < self.conditions.len())
            && (self.kind != ModelKind::MetaModel
                || self.condition_sets.len() == self.attributes.len())
    }
}

pub(super) fn positions(members: impl Iterator<Item = impl Index>) -> Vec<usize> {
    members.map(Index::position).collect()
}

pub(super) fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Productive => "productive",
        Kind::All => "all",
        _ => "luxenburger",
    }
}

pub(super) fn ranking_name(ranking: Ranking) -> &'static str {
    match ranking {
        Ranking::Lift => "lift",
        Ranking::Confidence => "confidence",
        Ranking::Support => "support",
        _ => "leverage",
    }
}
