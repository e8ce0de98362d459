//! The strongest implications of each class.

use std::cmp::Reverse;

use rayon::prelude::*;
use serde::Serialize;
use triadica_dyadic::{Attribute, AttributeSet, Context};
use triadica_implications::{Rule, Solver, StemBase};
use triadica_triadic::{ConditionSet, Model};

use super::classes::{Classes, Tier};
use super::novelty::{Novelty, novelty};
use super::positions::positions;
use super::{budget, builder::Report, error::ReportError};

/// The most implications of one class, and the most numbers in those of all classes.
const SUPPORTED: ListBudget = ListBudget { each: 2_500, numbers: 200_000 };
const IMPOSSIBLE: ListBudget = ListBudget { each: 200, numbers: 100_000 };

struct ListBudget {
    each: usize,
    numbers: usize,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Base {
    /// Implications with less support were not searched for. At 0 the whole base was.
    min_support: usize,
    supported: List,
    /// Without the premises that hold an attribute which no object has.
    impossible: List,
    /// How many of those there are.
    of_empty_columns: usize,
}

/// The first implications of `count`, by falling support and then by the size of the premise.
#[derive(Serialize)]
struct List {
    count: usize,
    rules: Vec<RuleRow>,
}

/// Premise, conclusion (empty if the premise is impossible), support, and novelty.
#[derive(Serialize)]
struct RuleRow(Vec<usize>, Vec<usize>, usize, Option<Novelty>);

/// The base of each class from its floor up.
pub(super) fn bases(
    report: &Report,
    classes: &Classes,
    floors: &[usize],
) -> Result<Vec<Base>, ReportError> {
    let bases =
        (classes.sets.par_iter().zip(floors)).map(|(set, &floor)| Base::new(report, set, floor));
    let mut bases: Vec<Base> = bases.collect::<Option<_>>().ok_or(ReportError::Stopped)?;
    share(bases.iter_mut().map(|base| &mut base.supported).collect(), classes, SUPPORTED.numbers);
    share(bases.iter_mut().map(|base| &mut base.impossible).collect(), classes, IMPOSSIBLE.numbers);

    // The first class of a meta-model is K1 itself.
    if let Model::Meta(model) = report.model {
        let lists = bases.iter_mut().skip(1).flat_map(|b| [&mut b.supported, &mut b.impossible]);
        let rules: Vec<_> = lists.flat_map(|list| &mut list.rules).collect();
        let rules = rules.into_par_iter().filter(|_| !report.progress.is_stopped());
        rules.for_each(|rule| rule.compare_with(model.k1()));
    }
    Ok(bases)
}

impl Base {
    /// `None` if it was stopped.
    fn new(report: &Report, conditions: &ConditionSet, min_support: usize) -> Option<Self> {
        let Report { model, progress, .. } = report;
        if progress.is_stopped() {
            return None;
        }
        let context = model.conditional_context(conditions);
        let sizes = context.column_sizes();
        let solver = Solver::new().min_support(min_support).progress(progress);
        Some(Self::listing(&solver.stem_base(&context).ok()?, &sizes, min_support))
    }

    fn listing(base: &StemBase, column_sizes: &[usize], min_support: usize) -> Self {
        let is_own = |rule: &Rule| rule.premise().iter().all(|m| column_sizes[m.index()] > 0);
        let supported = List::new(base.supported_rules(), SUPPORTED.each);
        let impossible = base.rules().filter(|rule| rule.support() == 0 && is_own(rule));
        let impossible = List::new(impossible, IMPOSSIBLE.each);
        let of_empty_columns = base.len() - supported.count - impossible.count;
        Self { min_support, supported, impossible, of_empty_columns }
    }
}

impl List {
    fn new(rules: impl Iterator<Item = Rule>, most: usize) -> Self {
        let mut rules: Vec<_> = rules.map(RuleRow::new).collect();
        let count = rules.len();
        rules.sort_by(|a, b| a.rank().cmp(&b.rank()));
        rules.truncate(most);
        rules.shrink_to_fit();
        Self { count, rules }
    }

    fn numbers(&self) -> impl Iterator<Item = usize> {
        self.rules.iter().map(|RuleRow(premise, conclusion, ..)| {
            // The rest of a rule takes about the room of four numbers.
            premise.len() + conclusion.len() + 4
        })
    }
}

/// Shortens the longest lists until all of them together hold at most `numbers`. A tier may take
/// half of what is left, or all of it if no class comes later.
fn share(mut lists: Vec<&mut List>, classes: &Classes, mut numbers: usize) {
    for places in Tier::ALL.map(|tier| classes.places(tier)) {
        let room = if places.end < lists.len() { numbers / 2 } else { numbers };
        let tier = &mut lists[places];
        let share = budget::fair_share(tier.iter().map(|list| list.numbers().sum()), room);
        for list in tier {
            list.rules.truncate(budget::fitting(list.numbers(), share));
            numbers -= list.numbers().sum::<usize>();
        }
    }
}

impl RuleRow {
    fn new(rule: Rule) -> Self {
        let conclusion = match rule.support() {
            0 => Vec::new(),
            _ => positions(rule.conclusion().iter()),
        };
        Self(positions(rule.premise().iter()), conclusion, rule.support(), None)
    }

    fn rank(&self) -> impl Ord {
        let Self(premise, _, support, _) = self;
        (Reverse(support), premise.len(), premise)
    }

    fn compare_with(&mut self, k1: &Context) {
        let Self(premise, conclusion, _, mark) = self;
        let premise: AttributeSet = premise.iter().copied().map(Attribute::new).collect();
        *mark = novelty(k1, &premise, conclusion.len());
    }
}
