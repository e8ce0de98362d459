//! A question for rules, resolved against its model.

use std::sync::Arc;

use triadica_dyadic::{Attribute, AttributeSet, Context};
use triadica_rules::{Miner, Ratio};
use triadica_triadic::{ConditionSet, Model as Indexed};

use super::{heading::Heading, thresholds::Lift};
use crate::{model::Model, progress::Meter};

pub(crate) struct Job {
    pub(crate) heading: Arc<Heading>,
    pub(super) tables: Vec<Context>,
    pub(crate) meter: Meter,
}

/// The cross tables that are mined, each with the conditions that it stands for.
pub(super) struct Tables {
    pub(super) contexts: Vec<Context>,
    pub(super) conditions: Vec<ConditionSet>,
}

impl Tables {
    pub(super) fn of(model: &Model, given: Option<ConditionSet>) -> Self {
        let conditions: Vec<_> = match (model.indexed(), given) {
            (_, Some(given)) => vec![given],
            // A rule of K_C has the same counts in K1, and is productive in both or in neither.
            (Indexed::Dyadic(_) | Indexed::Meta(_), None) => vec![ConditionSet::new()],
            (_, None) => {
                let all = ConditionSet::full(model.conditions().len());
                all.iter().map(|condition| ConditionSet::from_iter([condition])).collect()
            }
        };
        let contexts =
            conditions.iter().map(|set| model.indexed().conditional_context(set)).collect();
        Self { contexts, conditions }
    }
}

impl Job {
    pub(super) fn miner(&self) -> Miner {
        let wanted = &self.heading.settings;
        let miner = Miner::new()
            .kind(wanted.kind)
            .min_support(wanted.min_support)
            .min_confidence(wanted.min_confidence.ratio())
            .min_lift(wanted.min_lift.map_or(Ratio::ZERO, Lift::ratio))
            .premise_includes(attribute_set(&wanted.premise))
            .max_premise(wanted.max_premise.unwrap_or(usize::MAX))
            .progress(&self.meter);
        wanted
            .conclusion
            .as_deref()
            .map(attribute_set)
            .into_iter()
            .fold(miner, Miner::conclusion_among)
    }
}

fn attribute_set(positions: &[usize]) -> AttributeSet {
    positions.iter().copied().map(Attribute::new).collect()
}
