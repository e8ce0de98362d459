//! A walk in the lectic order through the sets that the known rules leave closed. It halts at each
//! that the examples do not leave closed, as that is the premise of a question.
//!
//! This is Next Closure in the form of Close-by-One, whose stack is kept from one question to the
//! next. No answer sends it back: a set that the examples leave closed stays so, and no rule that is
//! confirmed later can add to it. Each level keeps only the rows and rules that matter below it.

use triadica_bitset::kernel::{WidthTask, Words, with_width};
use triadica_dyadic::{Attribute, AttributeSet};

use super::{budget::Budget, layer::Row, level::Level};
use crate::Implication;

/// A premise, with all that no example refutes for it.
pub(super) type Halt = (AttributeSet, AttributeSet);

/// A walk on sets of any width.
pub(super) trait Walk: Send + Sync {
    fn add_rule(&mut self, rule: &Implication);

    fn add_row(&mut self, row: &Row);

    /// The next halt, which is the last one again until that is settled or passed. The closed sets on
    /// the way go to `trail`. `None` if the budget ran out.
    fn halt(
        &mut self,
        trail: Option<&mut Vec<AttributeSet>>,
        budget: &mut Budget,
    ) -> Option<Option<Halt>>;

    /// Treats the premise of the last halt as closed.
    fn pass(&mut self);

    fn boxed(&self) -> Box<dyn Walk>;
}

pub(super) fn start(width: usize) -> Box<dyn Walk> {
    struct Start(usize);
    impl WidthTask for Start {
        type Output = Box<dyn Walk>;

        fn run<W: Words>(self) -> Box<dyn Walk> {
            // Above the tree stands a level whose one candidate adds nothing, and so gives ℒ(∅).
            let top = Level { candidates: vec![(0, W::empty(self.0))], ..Level::new(self.0) };
            let (rules, rows) = (Vec::new(), Vec::new());
            Box::new(Stack {
                width: self.0,
                rules,
                rows,
                levels: vec![top],
                depth: 0,
                passed: None,
            })
        }
    }
    with_width(width, Start(width))
}

#[derive(Clone)]
struct Stack<W> {
    width: usize,
    /// Premises and conclusions.
    rules: Vec<(W, W)>,
    /// What each example has, and may have.
    rows: Vec<(W, W)>,
    /// Those past `depth` are kept for their memory.
    levels: Vec<Level<W>>,
    depth: usize,
    passed: Option<W>,
}

impl<W: Words> Stack<W> {
    /// Enters `set`, which the last candidate gave, unless it has no candidate of its own.
    fn descend(&mut self, set: W, excluded: W) {
        let width = self.width;
        if self.levels.len() == self.depth + 1 {
            self.levels.push(Level::new(width));
        }
        let (above, below) = self.levels.split_at_mut(self.depth + 1);
        let (parent, level) = (&above[self.depth], &mut below[0]);
        (level.set, level.excluded, level.next) = (set, excluded, 0);
        level.candidates.clear();
        if self.depth == 0 {
            let outside = (0..width).rev().filter(|&i| !level.set.contains(i));
            level.candidates.extend(outside.map(|i| (i, W::of(width, [i]))));
        }
        // The higher attributes have had their turn, and what they brought in then they bring in here.
        for (i, reached) in &parent.candidates[..parent.next - 1] {
            if !reached.is_disjoint(&level.excluded) {
                level.excluded.insert(*i);
            } else if !level.set.contains(*i) {
                level.candidates.push((*i, reached.clone()));
            }
        }
        if level.candidates.is_empty() {
            return;
        }
        let mut rules = std::mem::take(&mut level.rules);
        select(&mut rules, &parent.rules, |place| level.needs(&self.rules[place]));
        level.rules = rules;
        select(&mut level.rows, &parent.rows, |place| level.set.is_subset(&self.rows[place].0));
        self.depth += 1;
    }

    fn packed(&self, set: &AttributeSet) -> W {
        W::of(self.width, set.iter().map(Attribute::index))
    }
}

impl<W: Words> Walk for Stack<W> {
    fn add_rule(&mut self, rule: &Implication) {
        let rule = (self.packed(rule.premise()), self.packed(rule.conclusion()));
        for level in self.levels[..=self.depth].iter_mut().filter(|level| level.needs(&rule)) {
            level.rules.push(self.rules.len() as u32);
        }
        self.rules.push(rule);
    }

    fn add_row(&mut self, row: &Row) {
        let row = (self.packed(&row.has), self.packed(&row.may_have));
        for level in self.levels[..=self.depth].iter_mut().filter(|it| it.set.is_subset(&row.0)) {
            level.rows.push(self.rows.len() as u32);
        }
        self.rows.push(row);
    }

    fn halt(
        &mut self,
        mut trail: Option<&mut Vec<AttributeSet>>,
        budget: &mut Budget,
    ) -> Option<Option<Halt>> {
        loop {
            let level = &mut self.levels[self.depth];
            let Some((i, reached)) = level.candidates.get(level.next) else {
                let Some(above) = self.depth.checked_sub(1) else { return Some(None) };
                self.depth = above;
                continue;
            };
            // A set that gains an attribute below i is reached along another path.
            let forbidden = W::below(self.width, *i).difference(&level.set).union(&level.excluded);
            let mut set = reached.union(&level.set);
            let is_canonical = level.saturate(&self.rules, &mut set, &forbidden);
            level.candidates[level.next].1 = set.clone();
            if !is_canonical {
                level.next += 1;
                continue;
            }
            budget.spend(1)?;
            let unrefuted = level.unrefuted(&self.rows, &set, self.width);
            if unrefuted != set && self.passed.as_ref() != Some(&set) {
                return Some(Some((unpacked(&set), unpacked(&unrefuted))));
            }
            level.next += 1;
            if let Some(trail) = &mut trail {
                trail.push(unpacked(&set));
            }
            self.descend(set, forbidden);
        }
    }

    fn pass(&mut self) {
        let level = &self.levels[self.depth];
        self.passed = level.candidates.get(level.next).map(|(_, set)| set.clone());
    }

    fn boxed(&self) -> Box<dyn Walk> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Walk> {
    fn clone(&self) -> Self {
        self.boxed()
    }
}

/// Writes every place and counts only those to keep, since a branch here could not be predicted.
fn select(kept: &mut Vec<u32>, places: &[u32], keep: impl Fn(usize) -> bool) {
    kept.resize(places.len(), 0);
    let mut count = 0;
    for &place in places {
        kept[count] = place;
        count += usize::from(keep(place as usize));
    }
    kept.truncate(count);
}

fn unpacked(set: &impl Words) -> AttributeSet {
    set.ones().map(Attribute::new).collect()
}
