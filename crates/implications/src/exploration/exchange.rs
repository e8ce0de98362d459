//! What passes between an exploration and its expert.

use triadica_dyadic::AttributeSet;
use triadica_triadic::{Condition, ConditionSet};

use super::layer::Row;
use crate::Implication;

/// Does the implication hold under each of the conditions?
///
/// A meta-model's last question has every attribute as its premise, and no conclusion. It asks
/// whether it is true that no object has them all.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Question {
    pub(super) implication: Implication,
    pub(super) conditions: ConditionSet,
}

impl Question {
    /// The question for this implication under each of these conditions.
    pub fn new(implication: Implication, conditions: ConditionSet) -> Self {
        Self { implication, conditions }
    }

    /// What is claimed.
    pub fn implication(&self) -> &Implication {
        &self.implication
    }

    /// Where it is claimed.
    pub fn conditions(&self) -> &ConditionSet {
        &self.conditions
    }

    /// Whether the claim is that no object has every attribute.
    pub fn denies_full_object(&self) -> bool {
        self.implication.conclusion().is_empty()
    }
}

/// What is known of one object under each condition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub(super) rows: Vec<Row>,
}

impl Example {
    /// An object that has these attributes under each condition in turn, and lacks the others.
    pub fn complete(rows: impl IntoIterator<Item = AttributeSet>) -> Self {
        Self::partial(rows.into_iter().map(|has| (has, AttributeSet::new())))
    }

    /// For each condition in turn: what the object has, and what is unknown. It lacks the rest.
    pub fn partial(rows: impl IntoIterator<Item = (AttributeSet, AttributeSet)>) -> Self {
        let row = |(has, unknown): (AttributeSet, _)| Row { may_have: has.union(&unknown), has };
        Self { rows: rows.into_iter().map(row).collect() }
    }

    /// What it surely has under a condition.
    pub fn has(&self, condition: Condition) -> AttributeSet {
        self.rows.get(condition.index()).map(|row| row.has.clone()).unwrap_or_default()
    }

    /// What it may have or lack under a condition.
    pub fn unknown(&self, condition: Condition) -> AttributeSet {
        self.rows.get(condition.index()).map(Row::unknown).unwrap_or_default()
    }

    /// Whether something is unknown.
    pub fn is_partial(&self) -> bool {
        self.rows.iter().any(Row::is_partial)
    }
}

/// A question with the expert's answer to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    pub(super) question: Question,
    pub(super) confirmed: ConditionSet,
    pub(super) counterexample: Option<Example>,
}

impl Answer {
    /// It holds under all the conditions of the question.
    pub fn yes(question: Question) -> Self {
        Self { confirmed: question.conditions.clone(), question, counterexample: None }
    }

    /// This object refutes it under some condition of the question.
    pub fn no(question: Question, counterexample: Example) -> Self {
        Self { counterexample: Some(counterexample), ..Self::unknown(question) }
    }

    /// The expert does not know.
    pub fn unknown(question: Question) -> Self {
        Self { question, confirmed: ConditionSet::new(), counterexample: None }
    }

    /// The same answer, but it confirms the implication under just these conditions.
    #[must_use]
    pub fn holding_under(self, confirmed: ConditionSet) -> Self {
        Self { confirmed, ..self }
    }

    /// What was asked.
    pub fn question(&self) -> &Question {
        &self.question
    }

    /// The conditions under which it confirms the implication.
    pub fn confirmed(&self) -> &ConditionSet {
        &self.confirmed
    }

    /// The object, as the expert gave it.
    pub fn counterexample(&self) -> Option<&Example> {
        self.counterexample.as_ref()
    }

    /// Whether it neither confirms nor refutes.
    pub fn is_unknown(&self) -> bool {
        self.confirmed.is_empty() && self.counterexample.is_none()
    }
}
