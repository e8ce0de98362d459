//! Algorithms 7 and 9: each class is derived from a larger one that is already solved.

use std::collections::BTreeSet;

use triadica_dyadic::{Attribute, AttributeSet, Context, removal::intents_after_deleting};

use super::{
    one_base::{Algorithm, Solver},
    problem::Problem,
};
use crate::{Implication, ImplicationSet, StemBase, base::RuleList, removal};

/// Solved classes with ever fewer columns, from K1 down to the latest. In the lectic order of
/// condition sets, a class soon follows one that contains it.
#[derive(Default)]
pub(super) struct Lineage(Vec<Solved>);

/// The intents and the base are on the class's own columns, numbered from 0.
struct Solved {
    columns: Vec<Attribute>,
    intents: BTreeSet<AttributeSet>,
    base: ImplicationSet,
}

impl Lineage {
    pub(super) fn solve(&mut self, solver: &Solver, k1: &Context, problem: Problem) -> StemBase {
        let problem = problem.without_rare_columns(solver.min_support);
        let larger = loop {
            match self.0.last() {
                Some(solved) if solved.includes(&problem.columns) => break solved,
                Some(_) => drop(self.0.pop()),
                None => self.0.push(Solved::of_k1(solver, k1)),
            }
        };
        let own =
            |solved: &Solved| RuleList::counted(&solved.base, &problem.context, solver.min_support);
        let own = if larger.columns == problem.columns {
            own(larger)
        } else {
            let solved = larger.derive(solver, &problem);
            own(self.0.push_mut(solved))
        };
        solver.progress.finish_base();
        problem.lift(own, solver.min_support)
    }
}

impl Solved {
    fn of_k1(solver: &Solver, k1: &Context) -> Self {
        let Problem { context: k1, columns, .. } =
            Problem::whole(k1).without_rare_columns(solver.min_support);
        let mut intents = BTreeSet::new();
        let base = if solver.algorithm == Algorithm::Eliminate {
            Solver::new().progress(&solver.progress).solve(Problem::whole(&k1)).to_implications()
        } else {
            solver.traversal(&k1).next_closure(|intent| intents.extend([intent.clone()]))
        };
        Self { columns, intents, base }
    }

    fn includes(&self, columns: &[Attribute]) -> bool {
        columns.iter().all(|column| self.columns.binary_search(column).is_ok())
    }

    fn derive(&self, solver: &Solver, problem: &Problem) -> Self {
        let position = |m: Attribute| problem.columns.binary_search(&self.columns[m.index()]).ok();
        let old_positions = (0..self.columns.len()).map(Attribute::new);
        let deleted: AttributeSet = old_positions.filter(|&m| position(m).is_none()).collect();
        let renumber =
            |set: &AttributeSet| set.iter().filter_map(position).map(Attribute::new).collect();
        let renumber_all = |base: ImplicationSet| -> ImplicationSet {
            let implications = base.implications().iter();
            implications
                .map(|i| Implication::new(renumber(i.premise()), renumber(i.conclusion())))
                .collect()
        };

        let intents =
            intents_after_deleting(&self.intents, &deleted).iter().map(renumber).collect();
        let base = if solver.algorithm == Algorithm::Eliminate {
            // The result of a stopped solver is thrown away.
            renumber_all(
                removal::eliminate_all(&self.base, &deleted, &solver.progress).unwrap_or_default(),
            )
        } else {
            let partial = renumber_all(removal::partial_base_after_deleting(&self.base, &deleted));
            solver.traversal(&problem.context).modified_next_closure(&intents, &partial)
        };
        Self { columns: problem.columns.clone(), intents, base }
    }
}
