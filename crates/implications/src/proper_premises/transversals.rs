//! MMCS: K. Murakami and T. Uno, "Efficient algorithms for dualizing large-scale hypergraphs",
//! *Discrete Applied Mathematics* 170 (2014).
//!
//! The vertices are attributes, and each edge is the complement of a row. So an attribute *hits* the
//! rows that lack it. A set S is a minimal transversal if no row is *uncovered*, and each x in S has
//! a *critical* row, which x alone hits. Adding to S only takes critical rows away, so the search
//! grows S while every member keeps one.
//!
//! A node picks an uncovered row, and branches on the candidates that hit it. Each branch may use
//! only those tried before it, so that no set is reached twice.

use triadica_bitset::kernel::Words;

use super::{Premises, limit::Limit, row_set::RowSet, table::ArrowTable};

/// The branches of nodes above this depth are tasks for the threads.
const PARALLEL_DEPTH: usize = 2;

/// How many nodes are visited between reports. All threads write to one counter.
const BATCH: u64 = 1024;

/// A set S in which every member has a critical row.
#[derive(Clone)]
pub(super) struct Node<W> {
    /// S.
    chosen: Vec<usize>,
    /// The paper's `uncov`: the rows that have all of S.
    uncovered: RowSet,
    /// The paper's `crit`, for each member of `chosen`.
    critical: Vec<RowSet>,
    /// The paper's `CAND`: what may yet be added, apart from `branches`.
    candidates: W,
    /// The attributes still to be tried here, the next one last.
    branches: Vec<usize>,
    /// The rows that count toward the support, and have all of S.
    holders: RowSet,
}

impl<W: Words> Node<W> {
    /// The empty set, which is to hit the `edges`.
    pub(super) fn root(candidates: W, edges: RowSet, holders: RowSet) -> Self {
        let (chosen, critical, branches) = Default::default();
        Self { chosen, uncovered: edges, critical, candidates, branches, holders }
    }

    pub(super) fn chosen(&self) -> &[usize] {
        &self.chosen
    }

    pub(super) fn critical(&self) -> &[RowSet] {
        &self.critical
    }

    pub(super) fn holders(&self) -> &RowSet {
        &self.holders
    }

    /// A node whose only use is to be overwritten.
    fn spare(&self) -> Self {
        Self::root(self.candidates.clone(), RowSet::default(), RowSet::default())
    }

    /// Becomes `parent` with one more attribute, whose rows are `column`. Its memory is used again.
    fn extend(&mut self, parent: &Self, attribute: usize, column: &[u64]) {
        self.chosen.clone_from(&parent.chosen);
        self.chosen.push(attribute);
        self.critical.resize_with(self.chosen.len(), RowSet::default);
        for (rows, before) in self.critical.iter_mut().zip(&parent.critical) {
            rows.select(before, column);
        }
        self.critical[parent.chosen.len()].select_outside(&parent.uncovered, column);
        self.uncovered.select(&parent.uncovered, column);
        self.holders.select(&parent.holders, column);
        self.candidates.clone_from(&parent.candidates);
    }
}

/// Calls `record` for each minimal transversal that has the minimum support.
pub(super) struct Search<'a, W> {
    pub(super) table: &'a ArrowTable<W>,
    pub(super) min_support: usize,
    pub(super) limit: &'a Limit<'a>,
    pub(super) record: &'a (dyn Fn(&mut Premises, &Node<W>) + Sync),
}

impl<W: Words> Search<'_, W> {
    /// Searches below a node whose holders have the minimum support.
    pub(super) fn run(&self, mut node: Node<W>) -> Premises {
        let mut found = Premises::default();
        self.visit(&mut node, &mut found, &mut RowSet::default());
        self.limit.progress.advance(1);
        if node.chosen.len() >= PARALLEL_DEPTH {
            self.descend(node, &mut found);
            return found;
        }
        let branch = |place: usize| {
            if self.limit.is_reached() {
                return Premises::default();
            }
            let (mut child, attribute) = (node.spare(), node.branches[place]);
            child.extend(&node, attribute, self.table.column(attribute));
            node.branches[place + 1..].iter().for_each(|&tried| child.candidates.insert(tried));
            self.run(child)
        };
        found.joined(Premises::of_each(node.branches.len(), &branch))
    }

    /// Depth first, with a stack of its own: a premise can be as long as the table is wide.
    fn descend(&self, start: Node<W>, found: &mut Premises) {
        let (mut path, mut depth) = (vec![start], 0);
        let (mut scratch, mut unreported) = (RowSet::default(), 0);
        while !self.limit.is_reached() {
            let Some(attribute) = path[depth].branches.pop() else {
                let Some(higher) = depth.checked_sub(1) else { break };
                depth = higher;
                continue;
            };
            if path.len() == depth + 1 {
                path.push(path[depth].spare());
            }
            let (above, below) = path.split_at_mut(depth + 1);
            let (parent, child) = (&mut above[depth], &mut below[0]);
            child.extend(parent, attribute, self.table.column(attribute));
            parent.candidates.insert(attribute);
            self.visit(child, found, &mut scratch);
            depth += 1;
            unreported += 1;
            if unreported == BATCH {
                self.limit.progress.advance(std::mem::take(&mut unreported));
            }
        }
        self.limit.progress.advance(unreported);
    }

    /// Records the node if it is a transversal, and otherwise gives it its branches.
    fn visit(&self, node: &mut Node<W>, found: &mut Premises, scratch: &mut RowSet) {
        if node.uncovered.is_empty() {
            return (self.record)(found, node);
        }
        let hitting = self.fewest_hitting(node);
        node.candidates = node.candidates.difference(&hitting);
        // One that fails here fails in every larger set, so it never becomes a candidate again.
        // The rarest are tried last: they get the most candidates, and the fewest rows.
        for attribute in hitting.ones() {
            let column = self.table.column(attribute);
            if node.critical.iter().all(|rows| rows.meets(column)) {
                scratch.select(&node.holders, column);
                if self.table.weighs_at_least(scratch, self.min_support) {
                    node.branches.push(attribute);
                }
            }
        }
    }

    /// The candidates that hit one uncovered row: the row for which they are fewest.
    fn fewest_hitting(&self, node: &Node<W>) -> W {
        let hitting_count = |&g: &usize| -> u32 {
            let words = node.candidates.as_ref().iter().zip(self.table.row(g).as_ref());
            words.map(|(candidates, row)| (candidates & !row).count_ones()).sum()
        };
        let row = node.uncovered.iter().min_by_key(hitting_count).map(|g| self.table.row(g));
        node.candidates.difference(row.unwrap_or(self.table.all()))
    }
}
