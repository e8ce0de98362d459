//! The conditions under which a rule holds.

use std::io::Write;

use serde_json::json;
use triadica_formats::Names;
use triadica_implications::Implication;
use triadica_triadic::ConditionSet;

use super::frequency::Frequency;
use crate::{
    error::Result,
    model::owned,
    phrases::{abridged, arrow, counted, grouped, joined, shown},
    print::{Record, Sealed, Style},
};

/// How many conditions the text names under which nothing has the premise.
const MOST_NAMED: usize = 10;

/// The single conditions under which a rule holds.
#[derive(Clone, Debug)]
pub struct HoldsWhere {
    rule: String,
    conditions: Vec<String>,
    among: usize,
    each: Option<Vec<(String, Frequency)>>,
}

impl HoldsWhere {
    /// Their names.
    pub fn conditions(&self) -> &[String] {
        &self.conditions
    }

    /// Every condition, with how often the rule is right under it. Saved rules cannot tell that.
    pub fn frequencies(&self) -> Option<&[(String, Frequency)]> {
        self.each.as_deref()
    }

    pub(super) fn new(rule: &Implication, names: &Names, conditions: &ConditionSet) -> Self {
        Self {
            rule: arrow(names.attributes(), rule),
            conditions: owned(names.of_conditions(conditions)),
            among: names.conditions().len(),
            each: None,
        }
    }

    pub(super) fn counted(self, conditions: &[String], frequencies: Vec<Frequency>) -> Self {
        Self { each: Some(conditions.iter().cloned().zip(frequencies).collect()), ..self }
    }
}

impl Sealed for HoldsWhere {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let Self { rule, conditions, among, each } = self;
        let line = match conditions.len() {
            0 => format!("{rule} holds under no single condition."),
            count => {
                let among = counted(among, "condition");
                let is_real = |(_, it): &(_, Frequency)| it.confidence() == Some(1.0);
                let is_vacuous = each.as_ref().is_some_and(|each| !each.iter().any(is_real));
                let how =
                    if is_vacuous { ", but only where no object has the premise" } else { "" };
                format!("{rule} holds under {count} of {among}{how}: {}", joined(&conditions))
            }
        };
        let record = Record::new("check-where").field("conditions", conditions).line(line);
        each.iter().fold(record, |record, each| with_frequencies(record, each)).write(style, out)
    }
}

fn with_frequencies(record: Record, each: &[(String, Frequency)]) -> Record {
    let entry = |(condition, frequency): &(String, Frequency)| {
        json!({
            "condition": condition,
            "support": frequency.support(),
            "premise_support": frequency.premise_support(),
            "confidence": frequency.confidence(),
        })
    };
    let mut record = record.field("each", each.iter().map(entry).collect::<Vec<_>>());
    let (met, unmet): (Vec<_>, Vec<_>) = each.iter().partition(|(_, it)| it.premise_support() > 0);
    if !met.is_empty() {
        record = record.line("").line("confidence  support  premise  condition");
    }
    for (condition, frequency) in met {
        let [support, premise] =
            [frequency.support(), frequency.premise_support()].map(|it| grouped(it as u64));
        let (confidence, condition) = (frequency.percentage(), shown(condition));
        record = record.line(format!("{confidence:>10}  {support:>7}  {premise:>7}  {condition}"));
    }
    // If it holds nowhere else, the first line has said this.
    if !unmet.is_empty() && each.iter().any(|(_, it)| it.confidence() == Some(1.0)) {
        let names = abridged(unmet.iter().map(|(condition, _)| shown(condition)), MOST_NAMED);
        record =
            record.line(format!("It holds only because no object has the premise under: {names}"));
    }
    record
}
