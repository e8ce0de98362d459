//! What a question claims, by name and as a sentence.

use std::fmt;

use serde_json::{Value, json};
use triadica_implications::exploration::Question;
use twox_hash::XxHash64;

use super::exploration::Exploration;
use crate::{
    model::owned,
    phrases::{all_of, grouped, shown},
    print::json::encode,
};

/// A sentence spells out a conclusion of all other attributes only up to this many.
const MOST_SPELT_OUT: usize = 6;

/// A rule that an [`Exploration`] asks about. It displays as a sentence, such as
/// `Does everything with milk and sugar also have flour?`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    premise: Vec<String>,
    conclusion: Vec<String>,
    conditions: Vec<String>,
    /// Whether it concludes all other attributes, and they are too many to spell out.
    is_sweeping: bool,
    /// Whether it does so since no example has the premise. People think of that as an impossibility.
    pub(super) is_denial: bool,
}

impl Claim {
    /// What the objects in question have.
    pub fn premise(&self) -> &[String] {
        &self.premise
    }

    /// What they are claimed to have too, beyond the premise.
    pub fn conclusion(&self) -> &[String] {
        &self.conclusion
    }

    /// In a triadic context, the conditions under each of which it is claimed.
    pub fn conditions(&self) -> &[String] {
        &self.conditions
    }

    /// Whether this is a meta-model's last question: is it true that nothing has every attribute?
    /// Its premise is all attributes, and it has no conclusion.
    pub fn denies_full_object(&self) -> bool {
        self.conclusion.is_empty()
    }

    pub(super) fn id(&self) -> String {
        let text = encode(&[&self.premise, &self.conclusion, &self.conditions]);
        format!("{:08x}", XxHash64::oneshot(0, text.as_bytes()) as u32)
    }

    pub(super) fn to_json(&self) -> Value {
        json!({"premise": self.premise, "conclusion": self.conclusion, "conditions": self.conditions})
    }
}

impl Exploration {
    pub(super) fn claim(&self, question: &Question) -> Claim {
        self.claim_among(question, usize::MAX)
    }

    /// As it was worded when there were only this many examples.
    pub(super) fn claim_among(&self, question: &Question, examples: usize) -> Claim {
        let (names, rule) = (self.start.names(), question.implication());
        let is_sweeping = rule.attributes().len() == names.attributes().len()
            && rule.conclusion().len() > MOST_SPELT_OUT;
        let is_unmet =
            |layer| self.machine.extent(rule.premise(), layer).iter().all(|&it| it >= examples);
        Claim {
            premise: owned(names.of_attributes(rule.premise())),
            conclusion: owned(names.of_attributes(rule.conclusion())),
            conditions: owned(self.names_of_layers(question.conditions())),
            is_sweeping,
            is_denial: is_sweeping
                && !rule.premise().is_empty()
                && question.conditions().iter().all(is_unmet),
        }
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let listed =
            |names: &[String]| all_of(&names.iter().map(|it| shown(it)).collect::<Vec<_>>());
        let verb = if self.is_denial { ["Is", "is"] } else { ["Does", "does"] };
        let start = match self.conditions.len() {
            0 => verb[0].to_owned(),
            1 => format!("Under {}, {}", listed(&self.conditions), verb[1]),
            _ => format!("Under each of {}, {}", listed(&self.conditions), verb[1]),
        };
        let (premise, count) = (listed(&self.premise), grouped(self.conclusion.len() as u64));
        let rest = match (self.premise.len(), self.is_sweeping) {
            _ if self.denies_full_object() => {
                return f.write_str("Is it true that nothing has every attribute at once?");
            }
            (1, _) if self.is_denial => format!("it true that nothing has {premise}"),
            _ if self.is_denial => format!("it true that nothing has {premise} together"),
            (0, true) => format!("everything have all {count} attributes"),
            (0, false) => format!("everything have {}", listed(&self.conclusion)),
            (_, true) => {
                format!("everything with {premise} also have all {count} other attributes")
            }
            (_, false) => {
                format!("everything with {premise} also have {}", listed(&self.conclusion))
            }
        };
        write!(f, "{start} {rest}?")
    }
}
