//! The order of Felde and Stumme: the sets D of conditions, largest first, and lectic within each.
//!
//! The sets D are never listed. First comes a walk under all conditions. Each later premise is
//! closed under the rules that hold everywhere, so it is one of the sets on that walk's trail. And
//! only one D matters for P → m: that of all conditions under which no example refutes it, since
//! the question would come up there before it does in any subset. So the trail is put in a queue by
//! each premise's largest D. Answers only make those smaller, so just the head has to be looked at again.

use std::{cmp::Reverse, collections::BinaryHeap};

use triadica_dyadic::AttributeSet;
use triadica_triadic::ConditionSet;

use super::{
    budget::Budget,
    exchange::Question,
    knowledge::{Knowledge, Verdict},
    walk::{self, Walk},
};
use crate::Implication;

/// The size of D, D itself, and the premise.
type Rank = (usize, ConditionSet, Reverse<AttributeSet>);

#[derive(Clone)]
pub(super) struct LargestFirst {
    /// Over the stacked rows of all conditions.
    walk: Box<dyn Walk>,
    /// By condition: how many changes of rows the walk has seen.
    changes_seen: Vec<usize>,
    trail: Vec<AttributeSet>,
    /// No premise ranks higher than it stands here.
    queue: BinaryHeap<Rank>,
}

impl LargestFirst {
    pub(super) fn new(knowledge: &Knowledge) -> Self {
        let (walk, changes_seen) = (walk::start(knowledge.width), vec![0; knowledge.layers.len()]);
        Self { walk, changes_seen, trail: Vec::new(), queue: BinaryHeap::new() }
    }

    /// As [`Agenda::question`](super::agenda::Agenda::question).
    pub(super) fn question(
        &mut self,
        knowledge: &Knowledge,
        budget: &mut Budget,
    ) -> Option<Option<Question>> {
        if let Some(question) = self.under_all(knowledge, budget)? {
            return Some(Some(question));
        }
        let count = knowledge.layers.len();
        let highest = |premise| (count, ConditionSet::full(count), Reverse(premise));
        self.queue.extend(self.trail.drain(..).map(highest));
        loop {
            budget.spend(count)?;
            let Some((_, expected, Reverse(premise))) = self.queue.pop() else { return Some(None) };
            let Some(question) = Premise::new(knowledge, &premise).first_question() else {
                continue;
            };
            let conditions = &question.conditions;
            self.queue.push((conditions.len(), conditions.clone(), Reverse(premise)));
            if *conditions == expected {
                return Some(Some(question));
            }
        }
    }

    fn under_all(
        &mut self,
        knowledge: &Knowledge,
        budget: &mut Budget,
    ) -> Option<Option<Question>> {
        for (layer, seen) in knowledge.layers.iter().zip(&mut self.changes_seen) {
            layer.changes[*seen..].iter().for_each(|&g| self.walk.add_row(&layer.rows[g]));
            *seen = layer.changes.len();
        }
        let all = ConditionSet::full(knowledge.layers.len());
        while let Some((set, _)) = self.walk.halt(Some(&mut self.trail), budget)? {
            budget.spend(knowledge.layers.len())?;
            // A rule can follow under each condition for another reason, so the walk learns its rules
            // here, and not from the answers.
            let premise = Premise::new(knowledge, &set);
            let known = premise.common(&all, |verdict| &verdict.known);
            if known != set {
                self.walk.add_rule(&Implication::new(set, known));
            } else if let Some(question) = premise.question_under(all.clone()) {
                return Some(Some(question));
            } else {
                self.walk.pass();
            }
        }
        Some(None)
    }
}

/// What each condition makes of one premise.
struct Premise<'a> {
    set: &'a AttributeSet,
    verdicts: Vec<Verdict>,
    /// What is in doubt under some condition, where it has not been asked.
    unasked: AttributeSet,
}

impl<'a> Premise<'a> {
    fn new(knowledge: &Knowledge, set: &'a AttributeSet) -> Self {
        let verdicts: Vec<_> = knowledge.conditions().map(|c| knowledge.verdict(set, c)).collect();
        let each = knowledge.conditions().zip(&verdicts);
        let each = each.map(|(c, verdict)| knowledge.unasked(set, c, verdict.doubtful()));
        let unasked = each.fold(AttributeSet::new(), |all, some| all.union(&some));
        Self { set, verdicts, unasked }
    }

    /// The question with this premise that has the most conditions.
    fn first_question(&self) -> Option<Question> {
        let unrefuting = |m| {
            let places =
                (0..self.verdicts.len()).filter(|&c| self.verdicts[c].unrefuted.contains(m));
            places.collect::<triadica_bitset::DenseSet<usize>>().cast()
        };
        let mut sets: Vec<ConditionSet> = self.unasked.iter().map(unrefuting).collect();
        sets.sort_unstable_by(|a, b| (b.len(), b).cmp(&(a.len(), a)));
        // If more follows under all of D, the question is left to that larger premise.
        let is_closed = |d: &ConditionSet| self.common(d, |verdict| &verdict.known) == *self.set;
        self.question_under(sets.into_iter().find(is_closed)?)
    }

    fn question_under(&self, conditions: ConditionSet) -> Option<Question> {
        let conclusion = self.common(&conditions, |it| &it.unrefuted).intersection(&self.unasked);
        (!conclusion.is_empty())
            .then(|| Question::new(Implication::new(self.set.clone(), conclusion), conditions))
    }

    fn common(&self, under: &ConditionSet, part: fn(&Verdict) -> &AttributeSet) -> AttributeSet {
        let parts = under.iter().map(|condition| part(&self.verdicts[condition.index()]).clone());
        parts.reduce(|all, some| all.intersection(&some)).unwrap_or_default()
    }
}
