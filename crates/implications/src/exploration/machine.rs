//! The state of an exploration, and the steps that change it.

use std::fmt;

use triadica_dyadic::{AttributeSet, Context, Object, Progress};
use triadica_triadic::{ConditionSet, Model};

use super::{
    agenda::Agenda,
    budget::Budget,
    exchange::{Answer, Example, Question},
    knowledge::{Knowledge, Rows},
    layer::Law,
    refusal::{Origin, Refusal},
};
use crate::{Implication, SolveError, conditional};

/// An attribute exploration: a start, and a list of answers.
#[derive(Clone)]
pub struct Exploration {
    start: Vec<Example>,
    background: Vec<(Implication, ConditionSet)>,
    pub(super) answers: Vec<Answer>,
    is_of_meta_model: bool,
    pub(super) knowledge: Knowledge,
    agenda: Agenda,
}

impl Exploration {
    /// Starts from the objects of a model, of which there may be none.
    pub fn new(model: &Model) -> Self {
        let layers = match (model, model.as_triadic()) {
            (Model::Meta(meta), _) => vec![meta.k1().clone()],
            (_, Some(it)) => conditional::layers(it, &ConditionSet::full(it.condition_count())),
            (_, None) => vec![model.conditional_context(&ConditionSet::new())],
        };
        let example = |g| {
            let row = |layer: &Context| layer.row(Object::new(g)).iter().copied().collect();
            Example::complete(layers.iter().map(row))
        };
        let start: Vec<_> = (0..model.object_count()).map(example).collect();
        let mut knowledge = Knowledge::new(model.attribute_count(), layers.len());
        for (place, example) in start.iter().enumerate() {
            let rows = knowledge.layers.iter_mut().zip(&example.rows);
            rows.for_each(|(layer, row)| layer.put(place, row.clone()));
        }
        let (agenda, is_of_meta_model) = (Agenda::new(&knowledge), matches!(model, Model::Meta(_)));
        Self { start, background: vec![], answers: vec![], is_of_meta_model, knowledge, agenda }
    }

    /// The same start with these background rules and answers, each rule under each of its conditions.
    /// They need only agree with each other: the answers may be to questions that would not be asked.
    pub fn with(
        &self,
        mut background: Vec<(Implication, ConditionSet)>,
        answers: Vec<Answer>,
    ) -> Result<Self, Refusal> {
        background.retain(|(rule, _)| !rule.conclusion().is_empty());
        let mut knowledge = Knowledge::new(self.knowledge.width, self.knowledge.layers.len());
        // With all rules in first, each example is filled in only once.
        for (rule, under) in &background {
            self.check_range(rule, under)?;
            knowledge
                .put_law(&Law { implication: rule.clone(), origin: Origin::Background }, under);
        }
        for (place, answer) in answers.iter().enumerate() {
            self.check_fit(answer)?;
            record(&mut knowledge, answer, &law(answer, place));
        }
        for example in self.start.iter().chain(answers.iter().filter_map(Answer::counterexample)) {
            knowledge.put_rows(knowledge.rows_of(example, None)?);
        }
        let (start, agenda) = (self.start.clone(), Agenda::new(&knowledge));
        Ok(Self { start, background, answers, knowledge, agenda, ..*self })
    }

    /// The rules that were known beforehand, with their conditions.
    pub fn background(&self) -> &[(Implication, ConditionSet)] {
        &self.background
    }

    /// The answers, in the order in which they were given.
    pub fn answers(&self) -> &[Answer] {
        &self.answers
    }

    /// The next question, unless none is left. If `progress` stops the search, a later call goes on.
    pub fn question(&mut self, progress: &Progress) -> Result<Option<Question>, SolveError> {
        self.search(&mut Budget::new(progress, u64::MAX)).ok_or(SolveError::Stopped)
    }

    /// Takes an answer, if it agrees with all that is known, and any counterexample refutes its question.
    pub fn answer(&mut self, answer: Answer) -> Result<(), Refusal> {
        self.check_fit(&answer)?;
        let law = law(&answer, self.answers.len());
        let mut rows = self.knowledge.rows_under(&law, &answer.confirmed)?;
        if let Some(example) = &answer.counterexample {
            let own = self.knowledge.rows_of(example, Some((&law, &answer.confirmed)))?;
            check_refutes(&answer.question, &own)?;
            rows.extend(own);
        }
        record(&mut self.knowledge, &answer, &law);
        self.knowledge.put_rows(rows);
        self.answers.push(answer);
        Ok(())
    }

    /// Takes back the answer at this place, if there is one. All the others stay: knowing less cannot
    /// make them contradict each other.
    pub fn take_back(&mut self, place: usize) -> Option<Answer> {
        let mut answers = self.answers.clone();
        let taken = (place < answers.len()).then(|| answers.remove(place))?;
        *self = self.with(self.background.clone(), answers).ok()?;
        Some(taken)
    }

    pub(super) fn search(&mut self, budget: &mut Budget) -> Option<Option<Question>> {
        let question = self.agenda.question(&self.knowledge, budget)?;
        Some(question.or_else(|| {
            let all = AttributeSet::full(self.knowledge.width);
            let is_due = self.is_of_meta_model
                && self.knowledge.doubts_full_object()
                && self.knowledge.skipped_with(&all).is_empty();
            let denial = Implication::new(all, AttributeSet::new());
            is_due.then(|| Question::new(denial, ConditionSet::full(1)))
        }))
    }

    fn check_fit(&self, answer: &Answer) -> Result<(), Refusal> {
        let (Question { implication, conditions }, width) =
            (&answer.question, self.knowledge.width);
        self.check_range(implication, conditions)?;
        let is_of_size = |example: &Example| {
            example.rows.len() == self.knowledge.layers.len()
                && example.rows.iter().all(|row| is_below(&row.may_have, width))
        };
        let may_deny = self.is_of_meta_model && implication.premise().len() == width;
        let fits = !conditions.is_empty()
            && answer.confirmed.is_subset(conditions)
            && answer.counterexample.as_ref().is_none_or(is_of_size)
            && (may_deny || !answer.question.denies_full_object());
        fits.then_some(()).ok_or(Refusal::Misfit)
    }

    fn check_range(&self, rule: &Implication, under: &ConditionSet) -> Result<(), Refusal> {
        let fits = is_below(&rule.attributes(), self.knowledge.width)
            && under.last().is_none_or(|last| last.index() < self.knowledge.layers.len());
        fits.then_some(()).ok_or(Refusal::Misfit)
    }
}

fn is_below(set: &AttributeSet, width: usize) -> bool {
    set.last().is_none_or(|last| last.index() < width)
}

fn law(answer: &Answer, place: usize) -> Law {
    Law { implication: answer.question.implication.clone(), origin: Origin::Answer(place) }
}

/// Notes all of an answer but its counterexample.
fn record(knowledge: &mut Knowledge, answer: &Answer, law: &Law) {
    knowledge.put_law(law, &answer.confirmed);
    if answer.is_unknown() {
        knowledge.skip(&answer.question);
    }
}

/// Judges a counterexample by the condition under which it comes closest to refuting the question.
fn check_refutes(question: &Question, rows: &Rows) -> Result<(), Refusal> {
    let (premise, conclusion) = (question.implication.premise(), question.implication.conclusion());
    let asked = rows.iter().filter(|(condition, ..)| question.conditions.contains(*condition));
    let judged = asked.map(|(condition, _, row)| {
        let has_conclusion = !conclusion.is_empty() && conclusion.is_subset(&row.may_have);
        (premise.difference(&row.has), has_conclusion, *condition)
    });
    let closest =
        judged.min_by_key(|(missing, has_conclusion, _)| (missing.len(), *has_conclusion));
    let (missing, has_conclusion, condition) = closest.ok_or(Refusal::Misfit)?;
    match missing.first() {
        Some(attribute) => Err(Refusal::LacksPremise { attribute, condition }),
        None if has_conclusion => Err(Refusal::HasConclusion { condition }),
        None => Ok(()),
    }
}

impl fmt::Debug for Exploration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Exploration").field("answers", &self.answers).finish_non_exhaustive()
    }
}
