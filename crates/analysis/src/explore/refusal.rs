//! Why an answer is refused, in words.

use triadica_formats::{Message, Setting, message};
use triadica_implications::{
    Implication,
    exploration::{Origin, Question, Refusal},
};
use triadica_triadic::Condition;

use super::exploration::Exploration;
use crate::{
    error::Error,
    phrases::{arrow, listed, listed_up_to, shown},
};

/// How much of a conclusion is spelt out.
const MOST_CONCLUDED: usize = 12;

impl Exploration {
    /// `new` names the counterexample that came with the answer to `question`.
    pub(super) fn refused(
        &self,
        refusal: Refusal,
        question: Option<&Question>,
        new: Option<&str>,
    ) -> Error {
        let (attributes, newcomer) = (self.start.attributes(), shown(new.unwrap_or_default()));
        Error::invalid(match (refusal, question) {
            (Refusal::LacksPremise { attribute, condition, .. }, _) => message![format!(
                "{newcomer} refutes nothing: a counterexample must have {}{}",
                shown(&attributes[attribute.index()]),
                self.under(condition)
            )],
            // "Is it true that nothing has these?" seems to invite this object.
            (Refusal::HasConclusion { condition, .. }, Some(question))
                if self.claim(question).is_denial =>
            {
                message![format!(
                    "{newcomer} refutes nothing: a counterexample must be known to lack some attribute{}\n\
                     What has every attribute breaks no rule. If nothing else has these, the answer is yes.",
                    self.under(condition)
                )]
            }
            (Refusal::HasConclusion { condition, .. }, Some(question)) => {
                let conclusion = question.implication().conclusion();
                message![format!(
                    "{newcomer} refutes nothing: a counterexample must be known to lack {}{}{}",
                    if conclusion.len() > 1 { "one of " } else { "" },
                    listed_up_to(attributes, conclusion.iter(), MOST_CONCLUDED),
                    self.under(condition)
                )]
            }
            (Refusal::Breaks { example, rule, origin, condition, lacking, .. }, _) => {
                let object = self.given_objects().nth(example);
                let name = object.as_ref().map_or(newcomer, |object| shown(object.name));
                let how =
                    lacking.map(|it| format!(": it lacks {}", shown(&attributes[it.index()])));
                let (rule, under) = (self.rule_from(&rule, origin), self.under(condition));
                let culprit = match origin {
                    Origin::Answer(place) if place < self.counterexamples.len() => Some(place),
                    _ => object.and_then(|object| object.answer).map(|(place, _)| place),
                };
                let text = format!("{name} breaks {rule}{under}{}", how.unwrap_or_default());
                message![text, culprit.map(taking_back).unwrap_or_default()]
            }
            (other, _) => message![other.to_string()],
        })
    }

    /// `the rule a → b of answer 3`.
    pub(super) fn rule_from(&self, rule: &Implication, origin: Origin) -> String {
        let attributes = self.start.attributes();
        let text = match rule.conclusion().len() {
            0 => "that nothing has every attribute".to_owned(),
            1..=MOST_CONCLUDED => arrow(attributes, rule),
            _ => format!(
                "{} → {}",
                listed(attributes, rule.premise().iter()),
                listed_up_to(attributes, rule.conclusion().iter(), MOST_CONCLUDED)
            ),
        };
        match origin {
            Origin::Answer(place) if place < self.counterexamples.len() => {
                format!("the rule {text} (answer {})", place + 1)
            }
            Origin::Answer(_) => format!("the rule {text} that this answer confirms"),
            _ => format!("the background rule {text}"),
        }
    }

    /// ` under Sat`, or nothing if there are no layers.
    pub(super) fn under(&self, layer: Condition) -> String {
        let name = self.start.conditions().get(layer.index()).filter(|_| self.has_layers());
        name.map(|name| format!(" under {}", shown(name))).unwrap_or_default()
    }
}

/// The advice for the answer at this place.
pub(super) fn taking_back(place: usize) -> Message {
    let start = format!("\nIf answer {} was wrong, take it back with ", place + 1);
    message![start, Setting::Undo.set(place + 1), "."]
}
