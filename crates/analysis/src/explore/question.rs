//! A question by name, and as a sentence.

use std::{collections::BTreeSet, fmt};

use serde_json::Value;
use triadica_dyadic::AttributeSet;
use triadica_formats::Setting;
use triadica_implications::exploration::Question;
use triadica_triadic::Condition;

use super::{claim::Claim, exploration::Exploration};
use crate::{
    error::{About, Result},
    model::owned,
    phrases::{all_of, counted, grouped, shown},
};

/// How many examples or conditions a sentence names.
const MOST_NAMED: usize = 5;

/// A question without an answer. It displays as its [`Claim`] does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OpenQuestion {
    number: usize,
    claim: Claim,
    settled: Vec<String>,
    /// The other conditions under which some of the conclusion is known, each with that part.
    partly_settled: Vec<(String, Vec<String>)>,
    examples: Vec<String>,
    /// Those of the examples of which some of the conclusion is unknown.
    undecided: Vec<String>,
}

impl OpenQuestion {
    /// The number that its answer gets, counted from 1. For a question that was left open, it is the
    /// number of that answer.
    pub fn number(&self) -> usize {
        self.number
    }

    /// A short text that tells it from other questions, for [`Reply::to`](crate::Reply::to).
    pub fn id(&self) -> String {
        self.claim.id()
    }

    /// What is asked. No attribute of its conclusion is known to follow under all its conditions.
    pub fn claim(&self) -> &Claim {
        &self.claim
    }

    /// Those of the conditions under which it is known already.
    pub fn settled_conditions(&self) -> &[String] {
        &self.settled
    }

    /// The examples that suggest it, as they have the premise.
    pub fn examples(&self) -> &[String] {
        &self.examples
    }

    /// Why it is asked, in a sentence or two.
    pub fn reason(&self) -> String {
        let mut text = match self.examples.len() {
            0 => self.why_without_example(),
            1 => format!("One example suggests it: {}.", some_of(&self.examples)),
            count => {
                format!("{} suggest it: {}.", counted(count, "example"), some_of(&self.examples))
            }
        };
        if !self.undecided.is_empty() {
            text += &format!(" But the answer is not known for {}.", some_of(&self.undecided));
        }
        if !self.settled.is_empty() {
            text += &format!(" It is known to hold under {}.", some_of(&self.settled));
        }
        // Otherwise a question that was confirmed in part comes back as if nothing had been said.
        for (condition, known) in self.partly_settled.iter().take(MOST_NAMED) {
            let (condition, known) = (shown(condition), some_of(known));
            text += &format!(" Under {condition}, it is known to hold for {known}.");
        }
        text
    }

    fn why_without_example(&self) -> String {
        let there = match self.claim.conditions().len() {
            0 => "",
            1 => " under this condition",
            _ => " under these conditions",
        };
        let what = match self.claim.premise() {
            _ if self.claim.denies_full_object() => return "No example has them all.".to_owned(),
            [] => {
                return "There is no example yet. If the answer is no, give the first.".to_owned();
            }
            [only] => shown(only),
            _ => "these together".to_owned(),
        };
        // The sentence of a denial has asked just that.
        let help = if self.claim.is_denial { "" } else { " If nothing can, the answer is yes." };
        format!("No example has {what}{there}.{help}")
    }

    pub(super) fn to_json(&self) -> Value {
        let mut value = self.claim.to_json();
        value["number"] = self.number.into();
        value["id"] = self.id().into();
        value["text"] = self.to_string().into();
        value["examples"] = self.examples.clone().into();
        value["settled"] = self.settled.clone().into();
        value
    }
}

impl Exploration {
    /// These attributes, with all that the known rules force on an object that has them. A triadic
    /// context needs the condition.
    pub fn forced(
        &self,
        attributes: impl IntoIterator<Item = impl AsRef<str>>,
        condition: Option<&str>,
    ) -> Result<Vec<String>> {
        let names = self.start.names();
        let set = names.attribute_set(attributes).about(Setting::Has)?;
        let layers = match condition {
            Some(name) => self.layers_for(&[name.to_owned()], Setting::Conditions)?,
            None => self.layers(),
        };
        let each = layers.iter().map(|layer| self.machine.rules(layer).closure(&set));
        let forced: Option<AttributeSet> = each.reduce(|all, some| all.intersection(&some));
        Ok(owned(names.of_attributes(&forced.unwrap_or(set))))
    }

    pub(super) fn named(&self, question: &Question, number: usize) -> OpenQuestion {
        let (rule, conditions) = (question.implication(), question.conditions());
        let (mut having, mut undecided) = (BTreeSet::new(), BTreeSet::new());
        for layer in conditions.iter() {
            let concerned = self.machine.extent(rule.premise(), layer);
            let obeying = self.machine.extent(&rule.attributes(), layer);
            undecided.extend(concerned.iter().filter(|it| obeying.binary_search(it).is_err()));
            having.extend(concerned);
        }
        let objects = self.objects();
        let names = |places: BTreeSet<usize>| {
            owned(objects.iter().filter(|(place, _)| places.contains(place)).map(|(_, name)| name))
        };
        let settled = self.machine.known_under(rule).intersection(conditions);
        OpenQuestion {
            number,
            claim: self.claim(question),
            settled: owned(self.names_of_layers(&settled)),
            partly_settled: self.partly_settled(question),
            examples: names(having),
            undecided: names(undecided),
        }
    }

    fn partly_settled(&self, question: &Question) -> Vec<(String, Vec<String>)> {
        if !self.has_layers() {
            return Vec::new();
        }
        let (names, rule) = (self.start.names(), question.implication());
        let part = |layer: Condition| {
            let closure = self.machine.rules(layer).closure(rule.premise());
            let known = closure.intersection(rule.conclusion());
            (!known.is_empty() && known != *rule.conclusion()).then(|| {
                (names.conditions()[layer.index()].clone(), owned(names.of_attributes(&known)))
            })
        };
        question.conditions().iter().filter_map(part).collect()
    }
}

/// `a, b and c`, or `a, b and 12 more`.
fn some_of(names: &[String]) -> String {
    let mut items: Vec<_> = names.iter().take(MOST_NAMED).map(|name| shown(name)).collect();
    if let more @ 1.. = names.len() - items.len() {
        items.push(format!("{} more", grouped(more as u64)));
    }
    all_of(&items)
}

impl fmt::Display for OpenQuestion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.claim.fmt(f)
    }
}
