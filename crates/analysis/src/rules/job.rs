//! A question for rules, resolved against its model.

use triadica_dyadic::{AttributeSet, Context};
use triadica_rules::{Kind, Miner, Ranking, Ratio, Rule};
use triadica_triadic::{ConditionSet, Model as Indexed};

use super::thresholds::{Confidence, Lift};
use crate::{model::Model, progress::Meter};

pub(super) struct Job {
    pub(super) model: Model,
    pub(super) tables: Tables,
    pub(super) kind: Kind,
    pub(super) min_support: usize,
    pub(super) min_confidence: Confidence,
    pub(super) min_lift: Option<Lift>,
    pub(super) top: Option<usize>,
    /// None if the rules stream.
    pub(super) sort: Option<Ranking>,
    pub(super) premise: AttributeSet,
    pub(super) conclusion: Option<AttributeSet>,
    pub(super) max_premise: Option<usize>,
    pub(super) meter: Meter,
}

/// The cross tables that are mined, each with the conditions that it stands for.
pub(super) struct Tables {
    pub(super) contexts: Vec<Context>,
    conditions: Vec<ConditionSet>,
    pub(super) given: Option<ConditionSet>,
}

impl Tables {
    pub(super) fn of(model: &Model, given: Option<ConditionSet>) -> Self {
        let conditions: Vec<_> = match (model.indexed(), &given) {
            (_, Some(given)) => vec![given.clone()],
            // A rule of K_C has the same counts in K1, and is productive in both or in neither.
            (Indexed::Dyadic(_) | Indexed::Meta(_), None) => vec![ConditionSet::new()],
            (_, None) => {
                let all = ConditionSet::full(model.conditions().len());
                all.iter().map(|condition| ConditionSet::from_iter([condition])).collect()
            }
        };
        let contexts =
            conditions.iter().map(|set| model.indexed().conditional_context(set)).collect();
        Self { contexts, conditions, given }
    }
}

impl Job {
    pub(super) fn miner(&self) -> Miner {
        let miner = Miner::new()
            .kind(self.kind)
            .min_support(self.min_support)
            .min_confidence(self.min_confidence.ratio())
            .min_lift(self.min_lift.map_or(Ratio::ZERO, Lift::ratio))
            .premise_includes(self.premise.clone())
            .max_premise(self.max_premise.unwrap_or(usize::MAX))
            .progress(&self.meter);
        self.conclusion.iter().cloned().fold(miner, Miner::conclusion_among)
    }

    /// In a meta-model, those that all the rule's attributes meet. Otherwise, those of its table.
    pub(super) fn conditions(&self, rule: &Rule) -> ConditionSet {
        let Indexed::Meta(meta) = self.model.indexed() else {
            return self.tables.conditions[rule.table()].clone();
        };
        let attributes = rule.premise().iter().chain(rule.conclusion()).copied().collect();
        meta.conditions_of(&attributes)
    }

    pub(super) fn kind_name(&self) -> &'static str {
        match self.kind {
            Kind::Productive => "productive",
            Kind::All => "all",
            _ => "luxenburger",
        }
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
