//! The proper premises of a context, as minimal transversals. No intent is visited.
//!
//! U. Ryssel, F. Distel and D. Borchmann, "Fast algorithms for implication bases and attribute
//! exploration using proper premises", *Annals of Mathematics and Artificial Intelligence* 70 (2014).
//!
//! P implies m exactly if P lies within no row that lacks m, that is, if P meets the complement of
//! each such row. So the minimal premises of m are the minimal transversals of those complements,
//! with m left out. Only the rows that are maximal among those without m matter: those with g ↙ m.
//!
//! An impossible set is a premise of every attribute, and would be found once for each. So the
//! search for m goes only where some object still has the set, and one more search finds the minimal
//! impossible sets: the minimal transversals of the complements of all maximal rows.
//!
//! | module | job |
//! |---|---|
//! | [`table`] | the distinct rows, their columns and their arrows |
//! | [`transversals`] | the search, MMCS |
//! | [`row_set`] | the sets of rows that it narrows down |

mod limit;
mod row_set;
mod table;
mod transversals;

use std::time::Instant;

use rayon::prelude::*;
use triadica_bitset::kernel::{WidthTask, Words, with_width};
use triadica_dyadic::{Context, Progress};

use self::{
    limit::Limit,
    table::ArrowTable,
    transversals::{Node, Search},
};
use crate::base::RuleList;

/// What the searches find, in no particular order.
#[derive(Default)]
pub(crate) struct Premises {
    pub(crate) proper: RuleList,
    /// The minimal impossible sets that are not proper, as their subsets imply every attribute.
    pub(crate) redundant: RuleList,
}

impl Premises {
    fn joined(mut self, other: Self) -> Self {
        self.proper.append(other.proper);
        self.redundant.append(other.redundant);
        self
    }

    /// Runs so many searches on all threads. With a generic closure, rayon's machinery would be
    /// compiled again for each width of set.
    fn of_each(count: usize, search: &(dyn Fn(usize) -> Self + Sync)) -> Self {
        (0..count).into_par_iter().with_max_len(1).map(search).reduce(Self::default, Self::joined)
    }
}

/// The premises that have the minimum support, in a context with no empty column. Incomplete if
/// stopped.
pub(crate) fn find(context: &Context, min_support: usize, progress: &Progress) -> Premises {
    with_width(
        context.attribute_count(),
        Run { context, min_support, limit: &Limit::new(progress, None) },
    )
}

/// As [`find`], but it reports nothing, and gives `None` if it is stopped or the deadline passes.
pub(crate) fn find_by(
    deadline: Instant,
    context: &Context,
    min_support: usize,
    progress: &Progress,
) -> Option<Premises> {
    let unreported = progress.counting_afresh();
    let limit = &Limit::new(&unreported, Some(deadline));
    let premises = with_width(context.attribute_count(), Run { context, min_support, limit });
    limit.go_on().map(|()| premises)
}

/// The arguments of [`find`]. A closure could not be generic over the type of set.
struct Run<'a> {
    context: &'a Context,
    min_support: usize,
    limit: &'a Limit<'a>,
}

impl WidthTask for Run<'_> {
    type Output = Premises;

    fn run<W: Words>(self) -> Premises {
        let Some(table) = ArrowTable::<W>::new(self.context, self.limit) else {
            return Premises::default();
        };
        let found = Premises::of_each(table.width(), &|m| self.premises_of(&table, m));
        let proper = merged(&found.proper, self.limit).unwrap_or_default();
        let supported = Premises { proper, ..Premises::default() };
        match self.min_support {
            0 => supported.joined(self.impossible_sets(&table)),
            _ => supported,
        }
    }
}

impl Run<'_> {
    /// P → m for each minimal premise P of m that enough objects have.
    fn premises_of<W: Words>(&self, table: &ArrowTable<W>, m: usize) -> Premises {
        if self.limit.is_reached() {
            return Premises::default();
        }
        let mut others = table.all().clone();
        others.remove(m);
        // Whoever has a premise of m has m, so only those rows can support it.
        let root = Node::root(others, table.maximal_rows_without(m), table.rows_with([m]));
        let record = &|found: &mut Premises, node: &Node<W>| {
            let mut premise: Vec<_> = table.renamed(node.chosen()).collect();
            premise.sort_unstable();
            found.proper.push(premise, table.renamed(&[m]), table.weight(node.holders()));
        };
        Search { table, min_support: self.min_support.max(1), limit: self.limit, record }.run(root)
    }

    fn impossible_sets<W: Words>(&self, table: &ArrowTable<W>) -> Premises {
        let root = Node::root(table.all().clone(), table.maximal_rows(), Default::default());
        let record = &|found: &mut Premises, node: &Node<W>| {
            let list =
                if is_redundant(table, node) { &mut found.redundant } else { &mut found.proper };
            list.push(table.renamed(node.chosen()), [], 0);
        };
        Search { table, min_support: 0, limit: self.limit, record }.run(root)
    }
}

/// Whether the closures of the sets P ∖ {x} together have every attribute.
fn is_redundant<W: Words>(table: &ArrowTable<W>, node: &Node<W>) -> bool {
    let premise = node.chosen();
    let cover_all = |closures: &mut dyn Iterator<Item = W>| {
        closures.fold(W::empty(table.width()), |all, closure| all.union(&closure)) == *table.all()
    };
    let without = |x| table.rows_with(premise.iter().copied().filter(|other| other != x));
    // The critical rows of x are some of those with P ∖ {x}. They are at hand, and mostly decide.
    cover_all(&mut node.critical().iter().map(|rows| table.shared_by(rows)))
        && cover_all(&mut premise.iter().map(|x| table.shared_by(&without(x))))
}

/// One rule for each premise, with all that it was found to imply.
fn merged(singles: &RuleList, limit: &Limit) -> Option<RuleList> {
    limit.go_on()?;
    let mut singles: Vec<_> = singles.iter().collect();
    singles.par_sort_unstable_by_key(|rule| rule.premise);
    let mut rules = RuleList::default();
    for alike in singles.chunk_by(|a, b| a.premise == b.premise) {
        limit.go_on()?;
        let premise = alike[0].premise.iter().map(|&m| m as usize);
        let conclusion = alike.iter().flat_map(|rule| rule.conclusion).map(|&m| m as usize);
        rules.push(premise, conclusion, alike[0].support);
    }
    Some(rules)
}
