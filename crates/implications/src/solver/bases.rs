use std::{cmp::Reverse, fmt};

use rayon::prelude::*;
use triadica_triadic::{ConditionSet, Model};

use super::{
    inherited::Lineage,
    one_base::{SolveError, Solver},
    problem::Problem,
};
use crate::{StemBase, conditional};

/// How many bases each thread gets before any is handed out.
const BASES_PER_THREAD: usize = 64;

/// Sets of conditions, each with its stem base. They are computed in parallel, a batch at a time,
/// so dropping the iterator stops the work. Nothing follows an error.
#[must_use]
pub struct Bases<'a> {
    solver: Solver,
    model: Model,
    pending: Box<dyn Iterator<Item = ConditionSet> + Send + 'a>,
    ready: std::vec::IntoIter<(ConditionSet, StemBase)>,
    lineage: Lineage,
}

impl Solver {
    /// The base of the triadic implications: a stem base for each class of condition sets, in the
    /// order of [`Model::classes`] (Lemma 7; Algorithms 7 and 8).
    pub fn conditional_bases<'a>(&self, model: &'a Model) -> Bases<'a> {
        self.bases_given(model, model.classes())
    }

    /// The base of the conditional attribute implications: a stem base for each group of single
    /// conditions with one conditional context (Lemma 11; Algorithms 9 and 10).
    pub fn bases_of_each_condition<'a>(&self, model: &'a Model) -> Bases<'a> {
        self.bases_given(
            model,
            model.as_triadic().into_iter().flat_map(conditional::equal_conditions),
        )
    }

    /// The stem base of K<sub>C</sub> for each of these sets C, in their order (Definition 16).
    pub fn bases_given<'a>(
        &self,
        model: &'a Model,
        condition_sets: impl IntoIterator<Item = ConditionSet, IntoIter: Send + 'a>,
    ) -> Bases<'a> {
        Bases::new(self.clone(), model.clone(), Box::new(condition_sets.into_iter()))
    }

    /// As [`bases_given`](Self::bases_given), without borrowing anything.
    #[doc(hidden)]
    pub fn owned_bases(
        &self,
        model: Model,
        condition_sets: Box<dyn Iterator<Item = ConditionSet> + Send>,
    ) -> Bases<'static> {
        Bases::new(self.clone(), model, condition_sets)
    }
}

impl<'a> Bases<'a> {
    fn new(
        solver: Solver,
        model: Model,
        pending: Box<dyn Iterator<Item = ConditionSet> + Send + 'a>,
    ) -> Self {
        let model = without_rare_crosses(model, solver.min_support);
        Self { solver, model, pending, ready: Default::default(), lineage: Lineage::default() }
    }

    fn next_inherited(&mut self) -> Option<Result<(ConditionSet, StemBase), SolveError>> {
        let conditions = self.pending.next()?;
        let Model::Meta(meta) = &self.model else { return Some(Err(SolveError::NeedsMetaModel)) };
        let problem = Problem::given(&self.model, &conditions);
        Some(Ok((conditions, self.lineage.solve(&self.solver, meta.k1(), problem))))
    }

    fn next_independent(&mut self) -> Option<Result<(ConditionSet, StemBase), SolveError>> {
        if self.ready.len() == 0 {
            let size = BASES_PER_THREAD * rayon::current_num_threads();
            let batch = self.pending.by_ref().take(size).collect();
            let Some(solved) = solve_batch(&self.solver, &self.model, batch) else {
                return Some(Err(SolveError::Stopped));
            };
            self.ready = solved.into_iter();
        }
        self.ready.next().map(Ok)
    }
}

/// Rare columns are in no frequent implication. Emptying them once spares each class from copying them.
fn without_rare_crosses(model: Model, min_support: usize) -> Model {
    let (Model::Meta(meta), 2..) = (&model, min_support) else { return model };
    let sizes = meta.k1().column_sizes();
    model.empty_attributes(
        &meta.k1().attributes().filter(|m| sizes[m.index()] < min_support).collect(),
    )
}

/// `None` if the solver was stopped before it had started on every base.
fn solve_batch(
    solver: &Solver,
    model: &Model,
    batch: Vec<ConditionSet>,
) -> Option<Vec<(ConditionSet, StemBase)>> {
    let progress = &solver.progress;
    let pose =
        |(at, conditions)| progress.go_on().map(|()| (at, Problem::given(model, conditions)));
    let mut problems: Vec<_> = batch.par_iter().enumerate().map(pose).collect::<Option<_>>()?;
    if problems.len() > 1 {
        problems.sort_by_cached_key(|(_, problem)| Reverse(problem.estimated_cost()));
    }
    let solve = |(at, problem)| progress.go_on().map(|()| (at, solver.solve(problem)));
    // A bridge hands out the problems in order, so the costliest start first.
    let solved = problems.into_iter().par_bridge().map(solve);
    let mut solved: Vec<_> = solved.collect::<Option<_>>()?;
    solved.sort_unstable_by_key(|&(at, _)| at);
    Some(batch.into_iter().zip(solved).map(|(conditions, (_, base))| (conditions, base)).collect())
}

impl Iterator for Bases<'_> {
    type Item = Result<(ConditionSet, StemBase), SolveError>;

    fn next(&mut self) -> Option<Self::Item> {
        let next =
            if self.solver.inherits() { self.next_inherited()? } else { self.next_independent()? };
        let next = next.and_then(|class| self.solver.unless_stopped(class));
        if next.is_err() {
            (self.pending, self.ready) = (Box::new(std::iter::empty()), Default::default());
        }
        Some(next)
    }
}

impl fmt::Debug for Bases<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bases").field("solver", &self.solver).finish_non_exhaustive()
    }
}
