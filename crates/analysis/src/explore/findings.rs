//! The examples as a model, and the rules as bases.

use std::sync::Arc;

use triadica_dyadic::ContextBuilder;
use triadica_formats::{NamedModel, Names, Scope, Warning, WarningKind};
use triadica_implications::{Implication, exploration::Example};
use triadica_triadic::{ConditionSet, Model as Indexed};

use super::{
    exploration::Exploration,
    start::{MOST_NAMED, model_of},
};
use crate::{
    bases::{Base, BaseKind, Bases, Heading, IndexedRule, Kept, Novelty, Rules},
    error::{OrStopped, Result},
    model::Model,
    phrases::{abridged, shown},
    progress::Phase,
};

/// An object of the start, or a counterexample.
pub(super) struct GivenObject<'a> {
    /// Its place among the machine's examples.
    pub(super) place: usize,
    pub(super) name: &'a str,
    /// The place of the answer that brought it, and what that said of it.
    pub(super) answer: Option<(usize, &'a Example)>,
}

impl GivenObject<'_> {
    pub(super) fn is_vague(&self) -> bool {
        self.answer.is_some_and(|(_, example)| example.is_partial())
    }
}

impl Exploration {
    /// The start with all counterexamples, and with what the rules force on them. A cell that is
    /// still unknown is blank, of which [`caveat`](Self::caveat) tells.
    pub fn examples(&self) -> Result<Model> {
        let objects = self.objects();
        let examples: Vec<_> = objects.iter().filter_map(|it| self.machine.example(it.0)).collect();
        let names = Names::new(objects.iter().map(|it| it.1), self.start.attributes());
        let k2 = if let Indexed::Meta(meta) = self.start.indexed() {
            Some(meta.k2().clone())
        } else {
            None
        };
        model_of(&examples, names.with_conditions(self.start.conditions()), self.has_layers(), k2)
    }

    /// What whoever takes the [`examples`](Self::examples) as a table should know, if some of their
    /// attributes are unknown.
    pub fn caveat(&self) -> Option<Warning> {
        let is_vague =
            |it: &(usize, &str)| self.machine.example(it.0).is_some_and(|it| it.is_partial());
        let names =
            abridged(self.objects().into_iter().filter(is_vague).map(|it| shown(it.1)), MOST_NAMED);
        let text =
            format!("a table has no mark for unknown, so what is unknown of {names} is left blank");
        (!names.is_empty()).then(|| Warning::new(WarningKind::Lost, text))
    }

    /// The rules as stem bases, which a [`RuleFile`](crate::RuleFile) reads once they are written as JSON.
    ///
    /// When the exploration is complete, they are those of the domain: for a meta-model one for each
    /// class of condition sets, and for a triadic context one for each condition. Until then they
    /// hold only what is confirmed or was known beforehand, and say that they are incomplete.
    pub fn bases(&mut self) -> Result<Bases> {
        if self.next()?.is_some() || !self.machine.open_questions().is_empty() {
            return self.confirmed_bases();
        }
        // The examples now have the rules of the domain, even with what is unknown left blank.
        let question = self.examples()?.implications().progress(&self.progress);
        if self.has_layers() { question.each_condition() } else { question }.bases()
    }

    fn confirmed_bases(&self) -> Result<Bases> {
        let (examples, meter) = (self.examples()?, self.progress.enter(Phase::new("minimising"))?);
        let scope = match self.start.indexed() {
            Indexed::Dyadic(_) => Scope::Classes,
            Indexed::Meta(_) => Scope::Given,
            _ => Scope::EachCondition,
        };
        let heading = Heading::of_model(&examples, scope, BaseKind::Stem, 0);
        let heading = Arc::new(Heading { complete: Some(false), ..heading });
        let base = |layer| {
            let conditions: ConditionSet = self.has_layers().then_some(layer).into_iter().collect();
            let table = examples.indexed().conditional_context(&conditions);
            let counted = |rule: &Implication| {
                // A support of 0 is taken to mean that everything follows.
                let is_sweeping = rule.attributes().len() == table.attribute_count();
                let support =
                    Some(table.support(rule.premise())).filter(|&it| it > 0 || is_sweeping);
                IndexedRule { implication: rule.clone(), support }
            };
            let rules = self.machine.rules(layer).canonical_watched(&meter).or_stopped()?;
            let rules = Rules::Listed(rules.implications().iter().map(counted).collect());
            let (heading, meter) = (Arc::clone(&heading), meter.clone());
            Ok(Base {
                heading,
                conditions,
                kept: Kept::Unknown,
                rules,
                novelty: Novelty::Unmarked,
                meter,
            })
        };
        let bases: Vec<_> = self.layers().iter().map(base).collect::<Result<_>>()?;
        Ok(Bases::new(heading, meter, bases.into_iter().map(Ok)))
    }

    /// In the order of the machine's examples.
    pub(super) fn given_objects(&self) -> impl Iterator<Item = GivenObject<'_>> {
        let of_start = self.start.objects().iter().map(|name| (name, None));
        let answers = self.counterexamples.iter().zip(self.machine.answers()).enumerate();
        let added = answers.filter_map(|(place, (name, answer))| {
            Some((name.as_ref()?, Some((place, answer.counterexample()?))))
        });
        let all = of_start.chain(added).enumerate();
        all.map(|(place, (name, answer))| GivenObject { place, name, answer })
    }

    /// The places and names of the examples, without vague ones that were given again in more detail.
    pub(super) fn objects(&self) -> Vec<(usize, &str)> {
        let current =
            self.given_objects().filter(|it| !it.is_vague() || self.bearers[it.name].0 == it.place);
        current.map(|it| (it.place, it.name)).collect()
    }

    /// A name as a model would keep it, unless nothing is left of it.
    pub(super) fn tidied(name: &str) -> Option<String> {
        let mut one_row = ContextBuilder::new(0);
        one_row.push_row([]);
        let named = NamedModel::new(Indexed::Dyadic(one_row.build()), Names::new([name], [""; 0]));
        named.ok()?.names().objects().first().cloned()
    }
}
