//! How many rules there are of the kind *all*, without visiting each.
//!
//! A walk for each conclusion meets a set of k attributes k times. This is one walk over the premises,
//! which counts all columns in the rows of each, and so has all its conclusions at once.
//!
//! It also takes many premises in one step. If all rows of a premise have a column that could still be
//! added (a *perfect extension*, in Borgelt's term), then adding it changes no count here or below. Such a
//! column is *optional*: with k of them, a node stands for 2^k premises.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rayon::prelude::*;

use super::{
    goal::{Goal, Prepared},
    matrix::{Block, Matrix},
};
use crate::{counts::Counts, total::Total};

/// Down to this depth, the children of a node are shared among the threads, if it has so many.
const SHARED_DEPTH: usize = 2;
const FEWEST_SHARED: usize = 16;

/// A node with fewer children has too small a subtree to repay a copy of its rows.
const FEWEST_CHILDREN_FOR_A_COPY: usize = 8;

/// How many nodes a thread visits between reports. Each counts as the one premise that was examined.
const BATCH: u64 = 4096;

struct Census<'a> {
    prepared: &'a Prepared,
    min_support: usize,
    /// Once a part of the count has run over, so has the whole.
    has_run_over: AtomicBool,
}

/// The rows and columns that a subtree counts in.
#[derive(Clone, Copy)]
struct View<'a> {
    matrix: &'a Matrix,
    /// For each column that may be a conclusion, its support in the whole table.
    conclusions: &'a [Option<u32>],
}

/// The premises that have the chosen columns, and any of the optional ones. All have the same rows.
#[derive(Clone, Copy, Default)]
struct Node {
    size: u32,
    chosen: usize,
    /// Children add a column below this position, which is that of the last one chosen.
    bound: u32,
    optional: usize,
    /// How many of the optional columns may be conclusions.
    optional_conclusions: u64,
    /// How many other conclusions all the rows have.
    implied: u64,
}

/// One thread's room to work in.
#[derive(Default)]
struct Scratch {
    /// All zeros between uses.
    tally: Vec<u32>,
    extents: Vec<Vec<Block>>,
    lists: Vec<Vec<(u32, u32)>>,
    unreported: u64,
}

/// Counts all rules for these goals of one table. The walk ends where none of them is frequent.
pub(crate) fn count_all(goals: &[Goal], min_support: usize) -> Total {
    let Some(Goal { prepared, .. }) = goals.first() else { return Total::default() };
    let Prepared { matrix, required, objects, attributes, .. } = &**prepared;
    let conclusions = &mut vec![None; attributes.len()];
    goals.iter().for_each(|goal| conclusions[goal.conclusion as usize] = Some(goal.support()));
    let (mut extent, mut size) = (matrix.all_rows(), *objects);
    for &position in required {
        size = matrix.count(&extent, position);
        matrix.narrow(Some(&std::mem::take(&mut extent)), position, &mut extent);
    }
    let others = (0..conclusions.len() as u32).filter(|position| !required.contains(position));
    let columns: Vec<_> = others.map(|position| (position, 0)).collect();
    let root = Node { size, chosen: required.len(), bound: u32::MAX, ..Node::default() };
    let census = Census { prepared, min_support, has_run_over: false.into() };
    let view = View { matrix, conclusions };
    census.visit(view, root, &extent, &columns, &mut Scratch::default())
}

impl Census<'_> {
    /// The rules of a node and of all below it. Only the parent's `columns` can be frequent here.
    fn visit(
        &self,
        view: View,
        mut node: Node,
        extent: &[Block],
        columns: &[(u32, u32)],
        scratch: &mut Scratch,
    ) -> Total {
        let miner = &self.prepared.miner;
        scratch.unreported += 1;
        if scratch.unreported == BATCH {
            miner.progress.advance(std::mem::take(&mut scratch.unreported));
        }
        let mut frequent = scratch.lists.pop().unwrap_or_default();
        let (rows, tally) = ((extent, node.size), &mut scratch.tally);
        view.matrix.frequent_among(rows, columns, self.min_support, tally, &mut frequent);

        let (mut open, mut strong) = (0, 0);
        // A column that all these rows have needs no more counting, and leaves the list.
        frequent.retain(|&(position, both)| {
            let conclusion = view.conclusions[position as usize];
            if both < node.size {
                let (premise, objects) = (node.size, self.prepared.objects);
                let counts = conclusion.map(|it| Counts { both, premise, conclusion: it, objects });
                open += u64::from(counts.is_some());
                strong += u64::from(counts.is_some_and(|counts| miner.is_strong(counts)));
            } else if position < node.bound {
                node.optional += 1;
                node.optional_conclusions += u64::from(conclusion.is_some());
            } else if position > node.bound {
                node.implied += u64::from(conclusion.is_some());
            }
            both < node.size
        });

        let room = miner.max_premise - node.chosen;
        let mut total = node.rules(strong, room);
        if total.has_run_over() {
            self.has_run_over.store(true, Relaxed);
        } else if room > 0 && open + node.implied + node.optional_conclusions > 0 {
            total = total.plus(self.below(view, node, extent, &frequent, scratch));
        }
        scratch.lists.push(frequent);
        total
    }

    /// Rows that lie scattered over many blocks are first copied side by side, without the rare columns.
    fn below(
        &self,
        view: View,
        node: Node,
        extent: &[Block],
        frequent: &[(u32, u32)],
        scratch: &mut Scratch,
    ) -> Total {
        let children = frequent.partition_point(|&(position, _)| position < node.bound);
        if children < FEWEST_CHILDREN_FOR_A_COPY || !Matrix::is_scattered(extent, node.size) {
            return self.children(view, node, extent, frequent, children, scratch);
        }
        let positions = || frequent.iter().map(|&(position, _)| position);
        let matrix = view.matrix.copy(extent, positions(), &mut scratch.tally);
        let conclusions: Vec<_> = positions().map(|it| view.conclusions[it as usize]).collect();
        let columns: Vec<_> = (0..).zip(frequent.iter().map(|&(_, count)| count)).collect();
        let view = View { matrix: &matrix, conclusions: &conclusions };
        self.children(view, node, &matrix.all_rows(), &columns, children, scratch)
    }

    /// The subtrees of the first `children` of the `columns`.
    fn children(
        &self,
        view: View,
        node: Node,
        extent: &[Block],
        columns: &[(u32, u32)],
        children: usize,
        scratch: &mut Scratch,
    ) -> Total {
        let subtree = |scratch: &mut Scratch, &(position, size): &(u32, u32)| {
            if self.has_run_over.load(Relaxed) || self.prepared.miner.progress.is_stopped() {
                return Total::default();
            }
            let mut narrower = scratch.extents.pop().unwrap_or_default();
            view.matrix.narrow(Some(extent), position, &mut narrower);
            let child = Node { size, chosen: node.chosen + 1, bound: position, ..node };
            let total = self.visit(view, child, &narrower, columns, scratch);
            scratch.extents.push(narrower);
            total
        };
        let children = &columns[..children];
        if node.chosen < self.prepared.required.len() + SHARED_DEPTH
            && children.len() >= FEWEST_SHARED
        {
            let totals = children.par_iter().map_init(Scratch::default, subtree);
            totals.reduce(Total::default, Total::plus)
        } else {
            children.iter().map(|child| subtree(scratch, child)).fold(Total::default(), Total::plus)
        }
    }
}

impl Node {
    /// Each premise has the `strong` conclusions, the implied ones, and the optional ones that it lacks.
    /// It may take `room` optional columns.
    fn rules(&self, strong: u64, room: usize) -> Total {
        let premises = subsets(self.optional, room);
        let without_one = subsets(self.optional.saturating_sub(1), room);
        let exact = (premises.saturating_mul(self.implied))
            .saturating_add(without_one.saturating_mul(self.optional_conclusions));
        Total::new(premises.saturating_mul(strong).saturating_add(exact), exact)
    }
}

/// The number of subsets with at most `most` of so many `elements`, or `u64::MAX` if that is less.
fn subsets(elements: usize, most: usize) -> u64 {
    if most >= elements {
        return if elements < 64 { 1 << elements } else { u64::MAX };
    }
    let (mut binomial, mut sum) = (1_u128, 1_u128);
    for size in 0..most as u128 {
        binomial = binomial * (elements as u128 - size) / (size + 1);
        sum += binomial;
        if sum > u64::MAX.into() {
            return u64::MAX;
        }
    }
    sum as u64
}
