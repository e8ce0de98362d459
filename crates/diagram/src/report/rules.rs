//! The strongest implications of each class.

use std::cmp::Reverse;

use rayon::prelude::*;
use serde::Serialize;
use triadica_dyadic::{Attribute, AttributeSet, Context};
use triadica_implications::{Rule, Solver, StemBase};
use triadica_triadic::{ConditionSet, Model};

use super::novelty::{Novelty, novelty};
use super::positions::positions;
use super::{budget, builder::Report, error::ReportError};

/// A search for a stem base passes every concept above its minimum support. These bound the
/// concepts of all classes together, and of one class.
const TOTAL_CONCEPTS: usize = 600_000;
const LEAST_CONCEPTS: usize = 300;
const MOST_CONCEPTS: usize = 20_000;
/// It also tries every pair of the attributes that have that support. This bounds those attributes.
const MOST_ATTRIBUTES: usize = 1_000;

/// The most implications of one class, and the most numbers in those of all classes.
const SUPPORTED: ListBudget = ListBudget { each: 2_500, numbers: 350_000 };
const IMPOSSIBLE: ListBudget = ListBudget { each: 200, numbers: 150_000 };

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

pub(super) fn bases(report: &Report, classes: &[ConditionSet]) -> Result<Vec<Base>, ReportError> {
    let concepts = (TOTAL_CONCEPTS / classes.len().max(1)).clamp(LEAST_CONCEPTS, MOST_CONCEPTS);
    let bases = classes.par_iter().map(|conditions| Base::new(report, conditions, concepts));
    let mut bases: Vec<Base> = bases.collect::<Option<_>>().ok_or(ReportError::Stopped)?;
    share(bases.iter_mut().map(|base| &mut base.supported).collect(), SUPPORTED.numbers);
    share(bases.iter_mut().map(|base| &mut base.impossible).collect(), IMPOSSIBLE.numbers);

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
    fn new(report: &Report, conditions: &ConditionSet, concepts: usize) -> Option<Self> {
        let Report { model, progress, .. } = report;
        if progress.is_stopped() {
            return None;
        }
        let context = model.conditional_context(conditions);
        let sizes = context.column_sizes();
        let floor = budget::least_support(report.min_support, context.object_count(), |support| {
            sizes.iter().filter(|&&size| size >= support).count() <= MOST_ATTRIBUTES
        });
        let min_support = budget::iceberg_support(&context, floor, concepts, progress);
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

/// Shortens the longest lists until all of them together hold at most `numbers`.
fn share(lists: Vec<&mut List>, numbers: usize) {
    let share = budget::fair_share(lists.iter().map(|list| list.numbers().sum()), numbers);
    for list in lists {
        list.rules.truncate(budget::fitting(list.numbers(), share));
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
