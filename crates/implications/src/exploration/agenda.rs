//! Which question comes next.

use std::cmp::Reverse;

use triadica_dyadic::AttributeSet;
use triadica_triadic::{Condition, ConditionSet};

use super::{
    budget::Budget,
    exchange::Question,
    knowledge::Knowledge,
    largest_first::LargestFirst,
    walk::{self, Halt, Walk},
};
use crate::Implication;

/// Taking the largest sets of conditions first asks for long premises before the short ones that
/// would have settled them. That can cost a question for each set of conditions, or for each set of
/// attributes, whichever are fewer. So it is done only within one of these bounds.
const FEW_CONDITIONS: usize = 6;
const FEW_ATTRIBUTES: usize = 8;

/// How far the search for questions has come. It can always be rebuilt from the knowledge.
#[derive(Clone)]
pub(super) enum Agenda {
    /// Each condition has its own walk, and the lectically first premise is asked about.
    ByPremise(Vec<LayerWalk>),
    LargestFirst(LargestFirst),
}

/// A walk under one condition, and how many of its laws and changes of rows it has seen.
#[derive(Clone)]
pub(super) struct LayerWalk {
    walk: Box<dyn Walk>,
    laws_seen: usize,
    changes_seen: usize,
}

impl Agenda {
    pub(super) fn new(knowledge: &Knowledge) -> Self {
        let (width, count) = (knowledge.width, knowledge.layers.len());
        if count > 1 && (count <= FEW_CONDITIONS || width <= FEW_ATTRIBUTES) {
            return Self::LargestFirst(LargestFirst::new(knowledge));
        }
        let walk = LayerWalk { walk: walk::start(width), laws_seen: 0, changes_seen: 0 };
        Self::ByPremise(vec![walk; count])
    }

    /// The next question, if there is one. `None` if the budget ran out; the search can go on later.
    pub(super) fn question(
        &mut self,
        knowledge: &Knowledge,
        budget: &mut Budget,
    ) -> Option<Option<Question>> {
        let walks = match self {
            Self::ByPremise(walks) => walks,
            Self::LargestFirst(search) => return search.question(knowledge, budget),
        };
        let mut halts = Vec::new();
        for (condition, walk) in knowledge.conditions().zip(walks) {
            halts.extend(walk.unasked(knowledge, condition, budget)?);
        }
        let Some(premise) = halts.iter().map(|halt| &halt.0).min().cloned() else {
            return Some(None);
        };
        halts.retain(|halt| halt.0 == premise);
        Some(widest(knowledge, halts))
    }
}

impl LayerWalk {
    /// The next premise under this condition, with the conclusion to ask about.
    fn unasked(
        &mut self,
        knowledge: &Knowledge,
        condition: Condition,
        budget: &mut Budget,
    ) -> Option<Option<Halt>> {
        let layer = &knowledge.layers[condition.index()];
        layer.laws[self.laws_seen..].iter().for_each(|law| self.walk.add_rule(&law.implication));
        // The older, vaguer form of a row stays in the walk, where it refutes nothing more.
        layer.changes[self.changes_seen..].iter().for_each(|&g| self.walk.add_row(&layer.rows[g]));
        (self.laws_seen, self.changes_seen) = (layer.laws.len(), layer.changes.len());
        while let Some((premise, unrefuted)) = self.walk.halt(None, budget)? {
            let conclusion = knowledge.unasked(&premise, condition, unrefuted.difference(&premise));
            if !conclusion.is_empty() {
                return Some(Some((premise, conclusion)));
            }
            self.walk.pass();
        }
        Some(None)
    }
}

/// Of questions with one premise, the one that is in doubt under the most conditions, under all those.
fn widest(knowledge: &Knowledge, halts: Vec<Halt>) -> Option<Question> {
    let premise = halts.first()?.0.clone();
    let question = |conclusion, conditions| {
        Question::new(Implication::new(premise.clone(), conclusion), conditions)
    };
    if knowledge.layers.len() == 1 {
        return Some(question(halts[0].1.clone(), ConditionSet::full(1)));
    }
    let judge = |condition| {
        let verdict = knowledge.verdict(&premise, condition);
        (condition, knowledge.unasked(&premise, condition, verdict.doubtful()), verdict.unrefuted)
    };
    let verdicts: Vec<_> = knowledge.conditions().map(judge).collect();
    let in_doubt_under = |conclusion: &AttributeSet| {
        let fitting = verdicts.iter().filter(|(_, unasked, unrefuted)| {
            conclusion.is_subset(unrefuted) && !conclusion.is_disjoint(unasked)
        });
        fitting.map(|verdict| verdict.0).collect()
    };
    let questions = halts.iter().map(|halt| question(halt.1.clone(), in_doubt_under(&halt.1)));
    questions.min_by_key(|question| Reverse(question.conditions.len()))
}
