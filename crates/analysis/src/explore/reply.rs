//! An expert's answer, by name.

use triadica_formats::{Setting, message};
use triadica_implications::{
    Implication,
    exploration::{Answer, Question},
};
use triadica_triadic::ConditionSet;

use super::{counterexample::Counterexample, exploration::Exploration};
use crate::{
    error::{About, Error, Result},
    model::owned,
    phrases::listed,
};

/// An answer to the present question of an [`Exploration`].
///
/// ```
/// use triadica_analysis::{Counterexample, Exploration, Reply};
///
/// let mut exploration = Exploration::of_attributes_and_conditions(["open"], ["Sat", "Sun"])?;
/// let asked = exploration.question()?.expect("a question"); // Is everything open on both days?
/// let baker = Counterexample::new("baker").has_under(["Sat"], ["open"]);
/// exploration.answer(&Reply::no(baker).holds_under(["Sat"]).to(asked.id()))?;
/// assert!(exploration.standing()?.is_complete());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Reply {
    kind: Kind,
    holds_under: Option<Vec<String>>,
    only: Option<Vec<String>>,
    question_id: Option<String>,
}

#[derive(Clone, Debug)]
enum Kind {
    Yes,
    No(Counterexample),
    Skip,
}

impl Reply {
    /// It holds.
    pub fn yes() -> Self {
        Self::new(Kind::Yes)
    }

    /// This object refutes it.
    pub fn no(counterexample: Counterexample) -> Self {
        Self::new(Kind::No(counterexample))
    }

    /// "I don't know." The question stays open, unless other answers settle it.
    pub fn skip() -> Self {
        Self::new(Kind::Skip)
    }

    /// In a triadic context: of the question's conditions, it holds under these. That narrows a yes,
    /// and adds to a no.
    pub fn holds_under(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { holds_under: Some(owned(conditions)), ..self }
    }

    /// The answer is about this part of the conclusion. The rest is asked again.
    pub fn only(self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { only: Some(owned(attributes)), ..self }
    }

    /// The answer is refused unless the present question has this [`id`](crate::OpenQuestion::id).
    pub fn to(self, id: impl Into<String>) -> Self {
        Self { question_id: Some(id.into()), ..self }
    }

    fn new(kind: Kind) -> Self {
        Self { kind, holds_under: None, only: None, question_id: None }
    }

    /// The answer on indices, with the name of its counterexample.
    pub(super) fn resolve(
        &self,
        question: Option<Question>,
        exploration: &Exploration,
    ) -> Result<(Answer, Option<String>)> {
        let question = question.ok_or_else(|| Error::invalid("no question is left to answer"))?;
        let claim = exploration.claim(&question);
        if self.question_id.as_ref().is_some_and(|id| *id != claim.id()) {
            return Err(Error::invalid(format!(
                "the answer was meant for another question, and is not recorded\nThe question is now: {claim}"
            )));
        }
        let question = self.narrowed(question, exploration)?;
        let confirmed = self.confirmed(&question, exploration)?;
        let (answer, name) = match &self.kind {
            Kind::Yes => (Answer::yes(question), None),
            Kind::Skip => (Answer::unknown(question), None),
            Kind::No(counterexample) => {
                let (name, example) = counterexample.resolve(&question, exploration)?;
                (Answer::no(question, example), Some(name))
            }
        };
        Ok((confirmed.into_iter().fold(answer, Answer::holding_under), name))
    }

    fn narrowed(&self, question: Question, exploration: &Exploration) -> Result<Question> {
        let Some(only) = &self.only else { return Ok(question) };
        let (names, rule) = (exploration.start.names(), question.implication());
        let part = names.attribute_set(only).about(Setting::Only)?;
        if part.is_empty() || !part.is_subset(rule.conclusion()) {
            let whole = listed(names.attributes(), rule.conclusion().iter());
            let reason = format!(" must name some of what the question concludes: {whole}");
            return Err(Error::invalid(message![Setting::Only, reason]));
        }
        let rule = Implication::new(rule.premise().clone(), part);
        Ok(Question::new(rule, question.conditions().clone()))
    }

    fn confirmed(
        &self,
        question: &Question,
        exploration: &Exploration,
    ) -> Result<Option<ConditionSet>> {
        let Some(names) = &self.holds_under else { return Ok(None) };
        let (chosen, asked) =
            (exploration.layers_for(names, Setting::HoldsUnder)?, question.conditions());
        let list = |set: &ConditionSet| listed(exploration.start.conditions(), set.iter());
        let open = asked.difference(&exploration.machine.known_under(question.implication()));
        let fault = match self.kind {
            Kind::Skip => " goes with a yes or a no".to_owned(),
            _ if !chosen.is_subset(asked) => {
                format!(
                    " names {}, but the question is about {}",
                    list(&chosen.difference(asked)),
                    list(asked)
                )
            }
            Kind::Yes if chosen.is_disjoint(&open) => {
                format!(" must name a condition under which it is not known yet: {}", list(&open))
            }
            _ => return Ok(Some(chosen)),
        };
        Err(Error::invalid(message![Setting::HoldsUnder, fault]))
    }
}
