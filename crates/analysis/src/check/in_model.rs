//! Whether a rule holds of a model's objects.

use std::io::Write;

use triadica_dyadic::ObjectSet;
use triadica_formats::{ModelKind, Setting, message};
use triadica_implications::{Implication, conditional};
use triadica_triadic::ConditionSet;

use super::{
    holds_where::HoldsWhere,
    question::{CheckQuestion, at_least_one, scope_phrase},
};
use crate::{
    error::{About, Error, Result},
    model::{Conditions, Model, owned},
    phrases::{arrow, counted, joined},
    print::{Record, Sealed, Style},
    progress::Phase,
};

/// Whether a rule holds in a model, and which objects refute it.
#[derive(Clone, Debug)]
pub struct Verdict {
    rule: String,
    scope: String,
    support: usize,
    counterexamples: Vec<String>,
}

impl CheckQuestion<Model> {
    /// Whether the rule holds. In a triadic context, conditions must have been named.
    pub fn verdict(&self) -> Result<Verdict> {
        let (model, rule) = (&self.of, self.rule()?);
        let (having, refuting, scope) = match &self.conditions {
            None => self.without_conditions(&rule)?,
            Some(Conditions::Given(names)) => self.given_all(&rule, names)?,
            Some(Conditions::UnderEach(names)) => self.under_each_of(&rule, names)?,
        };
        Ok(Verdict {
            rule: arrow(model.attributes(), &rule),
            scope,
            support: having.len(),
            counterexamples: owned(model.names().of_objects(&refuting)),
        })
    }

    /// The single conditions under which the rule holds, whichever were named.
    pub fn holds_where(&self) -> Result<HoldsWhere> {
        let rule = self.rule()?;
        let conditions = conditional::holds_where(self.of.relation_for(Setting::Where)?, &rule);
        Ok(HoldsWhere::new(&rule, self.of.names(), &conditions))
    }

    fn rule(&self) -> Result<Implication> {
        self.progress.enter(Phase::new("checking the rule"))?;
        Ok(Implication::new(
            self.of.names().attribute_set(&self.premise).about(Setting::If)?,
            self.of.names().attribute_set(&self.conclusion).about(Setting::Then)?,
        ))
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
        Ok((context.extent(rule.premise()), rule.counterexamples(&context), String::new()))
    }

    fn given_all(&self, rule: &Implication, names: &[String]) -> Result<Witnesses> {
        let relation = self.of.relation_for(Setting::Given)?;
        let conditions = self.of.conditions_for(names, Setting::Given)?;
        Ok((
            relation.conditional_context(&conditions).extent(rule.premise()),
            conditional::counterexamples_given(relation, rule, &conditions),
            scope_phrase(false, self.of.conditions(), &conditions),
        ))
    }

    fn under_each_of(&self, rule: &Implication, names: &[String]) -> Result<Witnesses> {
        let relation = self.of.relation_for(Setting::UnderEach)?;
        let conditions = at_least_one(self.of.conditions_for(names, Setting::UnderEach)?)?;
        Ok((
            conditional::extent_under_any(relation, rule.premise(), &conditions),
            conditional::counterexamples_under_each(relation, rule, &conditions),
            scope_phrase(true, self.of.conditions(), &conditions),
        ))
    }
}

/// The objects with the premise, those of them without the conclusion, and the conditions in words.
type Witnesses = (ObjectSet, ObjectSet, String);

impl Verdict {
    /// Whether no object refutes the rule.
    pub fn holds(&self) -> bool {
        self.counterexamples.is_empty()
    }

    /// How many objects have the premise.
    pub fn support(&self) -> usize {
        self.support
    }

    /// The objects that have the premise but not the conclusion.
    pub fn counterexamples(&self) -> &[String] {
        &self.counterexamples
    }
}

impl Sealed for Verdict {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let Self { rule, scope, support, counterexamples } = &self;
        let objects = counted(*support, "object");
        let record = Record::new("check")
            .field("holds", self.holds())
            .field("support", *support)
            .field("counterexamples", counterexamples.as_slice());
        let record = match (counterexamples.len(), support) {
            (0, 0) => record.line(format!(
                "Yes: {rule} holds{scope}, but only because no object has the premise."
            )),
            (0, _) => {
                record.line(format!("Yes: {rule} holds{scope}, with a support of {objects}."))
            }
            (count, _) => record.line(format!("No: {rule} does not hold{scope}.")).line(format!(
                "Refuted by {count} of {objects} with the premise: {}",
                joined(counterexamples)
            )),
        };
        record.write(style, out)
    }
}
