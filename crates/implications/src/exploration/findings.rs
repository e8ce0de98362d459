//! What an exploration has found so far, and what it has left to do.

use triadica_dyadic::{AttributeSet, Progress};
use triadica_triadic::{Condition, ConditionSet};

use super::{
    budget::Budget,
    exchange::{Answer, Example, Question},
    machine::Exploration,
};
use crate::{Implication, ImplicationSet};

/// Counting the questions ahead ends after this many steps, which take some hundredths of a second.
const STEPS_AHEAD: u64 = 50_000;

/// One step is about as costly as looking at this many rows and rules.
const ITEMS_IN_A_STEP: usize = 256;

impl Exploration {
    /// The example at this place, with what the rules fill in. Those of the start come first, and
    /// then the counterexamples.
    pub fn example(&self, place: usize) -> Option<Example> {
        let rows = self.knowledge.layers.iter().map(|layer| layer.rows.get(place).cloned());
        Some(Example { rows: rows.collect::<Option<_>>()? })
    }

    /// The places of the examples that surely have these attributes under a condition.
    pub fn extent(&self, attributes: &AttributeSet, condition: Condition) -> Vec<usize> {
        let layer = self.knowledge.layers.get(condition.index());
        let rows = layer.into_iter().flat_map(|layer| layer.rows_around(attributes));
        rows.filter(|(_, row)| attributes.is_subset(&row.has)).map(|(place, _)| place).collect()
    }

    /// The background rules and the confirmed ones that hold under a condition.
    pub fn rules(&self, condition: Condition) -> ImplicationSet {
        let laws = self.knowledge.layers.get(condition.index()).into_iter().flat_map(|it| &it.laws);
        let rules = laws.map(|law| law.implication.clone());
        rules.filter(|rule| !rule.conclusion().is_empty()).collect()
    }

    /// The conditions under which an implication follows from those rules.
    pub fn known_under(&self, rule: &Implication) -> ConditionSet {
        let follows = |&condition: &Condition| {
            let layer = &self.knowledge.layers[condition.index()];
            let unrefuted = layer.unrefuted(rule.premise(), self.knowledge.width);
            // The examples are fewer than the rules, and usually say no.
            rule.conclusion().is_subset(&unrefuted)
                && rule.conclusion().is_subset(&layer.known(rule.premise(), &unrefuted))
        };
        self.knowledge.conditions().filter(follows).collect()
    }

    /// What the expert did not know, as far as other answers have not settled it, each with the
    /// place of its answer. The rules are complete once there is none of these, and no question.
    pub fn open_questions(&self) -> Vec<(usize, Question)> {
        let skipped = self.answers.iter().enumerate().filter(|(_, answer)| answer.is_unknown());
        let parts = |(place, answer): (usize, &Answer)| {
            self.unsettled(&answer.question).into_iter().map(move |part| (place, part))
        };
        skipped.flat_map(parts).collect()
    }

    /// How many questions are left if each is confirmed, the present one included, and whether that
    /// is all of them. Counting gives up before the wait is felt, at a point that no clock decides.
    pub fn questions_left(&self, progress: &Progress) -> (usize, bool) {
        let (mut ahead, mut budget) = (self.clone(), Budget::new(progress, STEPS_AHEAD));
        let mut count = 0;
        while let Some(next) = ahead.search(&mut budget) {
            let Some(question) = next else { return (count, true) };
            count += 1;
            // Partial examples may rule out as a whole what they allow attribute by attribute.
            let taken = (ahead.answer(Answer::yes(question.clone())))
                .or_else(|_| ahead.answer(Answer::unknown(question)));
            let items = ahead.knowledge.layers.iter().map(|it| it.rows.len() + it.laws.len());
            if taken.is_err() || budget.spend(items.sum::<usize>() / ITEMS_IN_A_STEP).is_none() {
                break;
            }
        }
        (count, false)
    }

    /// What is still in doubt of a question. That may differ from one condition to another.
    fn unsettled(&self, question: &Question) -> Vec<Question> {
        if question.denies_full_object() {
            return Vec::from_iter(self.knowledge.doubts_full_object().then(|| question.clone()));
        }
        let (premise, mut parts) = (question.implication.premise(), Vec::<Question>::new());
        for condition in question.conditions.iter() {
            let doubtful = self.knowledge.verdict(premise, condition).doubtful();
            let rest = doubtful.intersection(question.implication.conclusion());
            match parts.iter_mut().find(|part| *part.implication.conclusion() == rest) {
                Some(part) => part.conditions.insert(condition),
                None if rest.is_empty() => {}
                None => {
                    let rule = Implication::new(premise.clone(), rest);
                    parts.push(Question::new(rule, ConditionSet::from_iter([condition])));
                }
            }
        }
        parts
    }
}
