//! Whether a rule holds of a model's objects.

use std::io::Write;

use triadica_dyadic::{Context, ObjectSet};
use triadica_formats::{ModelKind, Setting, message};
use triadica_implications::Implication;
use triadica_triadic::ConditionSet;

use super::{
    frequency::Frequency,
    holds_where::HoldsWhere,
    question::{CheckQuestion, at_least_one, scope_phrase},
};
use crate::{
    error::{About, Error, OrStopped, Result},
    model::{Conditions, Model, owned},
    phrases::{arrow, counted, listed_up_to},
    print::{Record, Sealed, Style},
    progress::{Meter, Phase},
};

/// How many counterexamples the text names where the style cuts long lists.
const MOST_NAMED: usize = 20;

/// Whether a rule holds in a model, and which objects refute it.
#[derive(Clone, Debug)]
pub struct Verdict {
    rule: String,
    scope: String,
    premise_support: usize,
    counterexamples: Vec<String>,
}

impl CheckQuestion<Model> {
    /// Whether the rule holds. In a triadic context, conditions must have been named.
    pub fn verdict(&self) -> Result<Verdict> {
        let (model, (rule, _)) = (&self.of, self.rule()?);
        let (having, refuting, scope) = match &self.conditions {
            None => self.without_conditions(&rule)?,
            Some(Conditions::Given(names)) => self.given_all(&rule, names)?,
            Some(Conditions::UnderEach(names)) => self.under_each_of(&rule, names)?,
        };
        Ok(Verdict {
            rule: arrow(model.attributes(), &rule),
            scope,
            premise_support: having.len(),
            counterexamples: owned(model.names().of_objects(&refuting)),
        })
    }

    /// The single conditions under which the rule holds, whichever were named.
    pub fn holds_where(&self) -> Result<HoldsWhere> {
        let (rule, meter) = self.rule()?;
        let relation = self.of.relation_for(Setting::Where)?;
        let (mut frequencies, mut conditions) = (Vec::new(), ConditionSet::new());
        for condition in ConditionSet::full(relation.condition_count()).iter() {
            meter.go_on().or_stopped()?;
            let layer = relation.conditional_context(&ConditionSet::from_iter([condition]));
            let frequency = Frequency::of(&rule, &layer);
            conditions.extend((frequency.both == frequency.premise).then_some(condition));
            frequencies.push(frequency);
        }
        Ok(HoldsWhere::new(&rule, self.of.names(), &conditions)
            .counted(self.of.conditions(), frequencies))
    }

    fn rule(&self) -> Result<(Implication, Meter)> {
        let meter = self.progress.enter(Phase::new("checking the rule"))?;
        let premise = self.of.names().attribute_set(&self.premise).about(Setting::If)?;
        let conclusion = self.of.names().attribute_set(&self.conclusion).about(Setting::Then)?;
        Ok((Implication::new(premise, conclusion), meter))
    }

    fn without_conditions(&self, rule: &Implication) -> Result<Witnesses> {
        if self.of.kind() == ModelKind::Triadic {
            return Err(Error::invalid(message![
                "in a triadic context a rule holds under conditions; add ",
                Setting::Given.advised(),
                ", ",
                Setting::UnderEach.advised(),
                " or ",
                Setting::Where.advised(),
            ]));
        }
        let context = self.of.indexed().conditional_context(&ConditionSet::new());
        Ok(witnesses(rule, [context], String::new()))
    }

    fn given_all(&self, rule: &Implication, names: &[String]) -> Result<Witnesses> {
        let relation = self.of.relation_for(Setting::Given)?;
        let conditions = self.of.conditions_for(names, Setting::Given)?;
        let scope = scope_phrase(false, self.of.conditions(), &conditions);
        Ok(witnesses(rule, [relation.conditional_context(&conditions)], scope))
    }

    fn under_each_of(&self, rule: &Implication, names: &[String]) -> Result<Witnesses> {
        let relation = self.of.relation_for(Setting::UnderEach)?;
        let conditions = at_least_one(self.of.conditions_for(names, Setting::UnderEach)?)?;
        let layer = |condition| relation.conditional_context(&ConditionSet::from_iter([condition]));
        let scope = scope_phrase(true, self.of.conditions(), &conditions);
        Ok(witnesses(rule, conditions.iter().map(layer), scope))
    }
}

/// The objects with the premise, those of them without the conclusion, and the conditions in words.
type Witnesses = (ObjectSet, ObjectSet, String);

/// An object counts if it does in at least one of the tables.
fn witnesses(
    rule: &Implication,
    tables: impl IntoIterator<Item = Context>,
    scope: String,
) -> Witnesses {
    let (mut having, mut refuting) = (ObjectSet::new(), ObjectSet::new());
    for table in tables {
        having = having.union(&table.extent(rule.premise()));
        refuting = refuting.union(&rule.counterexamples(&table));
    }
    (having, refuting, scope)
}

impl Verdict {
    /// Whether no object refutes the rule.
    pub fn holds(&self) -> bool {
        self.counterexamples.is_empty()
    }

    /// Its support and its confidence. Under each of several conditions, an object has the premise if it
    /// does under one, and counts for the rule if it refutes it under none.
    pub fn frequency(&self) -> Frequency {
        let premise = self.premise_support;
        Frequency { both: premise - self.counterexamples.len(), premise }
    }

    /// The objects that have the premise but not the conclusion.
    pub fn counterexamples(&self) -> &[String] {
        &self.counterexamples
    }
}

impl Sealed for Verdict {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let (Self { rule, scope, premise_support: support, counterexamples }, frequency) =
            (&self, self.frequency());
        let objects = counted(*support, "object");
        // In this schema "support" counts the premise, unlike in that of rules.
        let record = Record::new("check")
            .field("holds", self.holds())
            .field("support", *support)
            .field("counterexamples", counterexamples.as_slice())
            .field("rule_support", frequency.support())
            .field("premise_support", *support)
            .field("confidence", frequency.confidence());
        let record = match (counterexamples.len(), support) {
            (0, 0) => record.line(format!(
                "Yes: {rule} holds{scope}, but only because no object has the premise."
            )),
            (0, _) => {
                record.line(format!("Yes: {rule} holds{scope}, with a support of {objects}."))
            }
            (count, _) => record
                .line(format!("No: {rule} does not hold{scope}."))
                .line(format!(
                    "Refuted by {count} of {objects} with the premise: {}",
                    listed_up_to(
                        counterexamples,
                        0..count,
                        if style.cuts() { MOST_NAMED } else { count }
                    )
                ))
                .line(format!(
                    "It has a support of {}, and a confidence of {}.",
                    counted(frequency.support(), "object"),
                    frequency.percentage()
                )),
        };
        record.write(style, out)
    }
}
