use triadica_dyadic::{Context, Progress};
use triadica_triadic::{ConditionSet, Triadic};

use super::{problem::Problem, strategy};
use crate::{StemBase, base::RuleList, conditional, next_closure::Traversal};

/// A way to compute stem bases. All give the same result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// The fast engine, on all threads of the current `rayon` pool. It takes a wide, sparse table in
    /// parts, and turns to the proper premises where the intents are many and the implications few.
    #[default]
    Auto,
    /// Algorithm 5 for each base.
    NextClosure,
    /// Algorithm 6, from the intents and the base of a larger class. For meta-models.
    ModifiedNextClosure,
    /// Eliminating attributes from the base of a larger class, at first K1's. For meta-models.
    Eliminate,
}

/// Why there is no base.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The algorithm derives the conditional contexts of a meta-model from K1, and this is none.
    #[error("this algorithm works only on the conditional contexts of a meta-model")]
    NeedsMetaModel,
    /// A direct base was asked of an algorithm other than [`Algorithm::Auto`].
    #[error("this algorithm computes only stem bases")]
    OnlyStemBases,
    /// [`Progress::stop`] was called.
    #[error("stopped before the base was complete")]
    Stopped,
}

/// Computes stem bases and direct bases.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_implications::Solver;
///
/// let context = Context::from_rows(&["xx.", "xx.", ".xx"])?;
/// assert_eq!(Solver::new().min_support(3).stem_base(&context)?.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Solver {
    pub(super) algorithm: Algorithm,
    pub(super) min_support: usize,
    pub(super) progress: Progress,
}

impl StemBase {
    /// The whole stem base of a context. A [`Solver`] has more choices.
    pub fn new(context: &Context) -> Self {
        Solver::new().solve(Problem::whole(context))
    }
}

impl Solver {
    /// Whole bases, by the fast engine.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses this algorithm.
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Only implications whose premise this many objects have. Every algorithm but
    /// [`Algorithm::Eliminate`] skips the others during its search.
    pub fn min_support(self, min_support: usize) -> Self {
        Self { min_support, ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The stem base of a dyadic context.
    pub fn stem_base(&self, context: &Context) -> Result<StemBase, SolveError> {
        if self.inherits() {
            return Err(SolveError::NeedsMetaModel);
        }
        self.unless_stopped(self.solve(Problem::whole(context)))
    }

    /// The stem base of what holds under each of these conditions separately (Definition 19).
    /// Support counts the objects that have the premise under at least one of them.
    pub fn base_under_each(
        &self,
        model: &dyn Triadic,
        conditions: &ConditionSet,
    ) -> Result<StemBase, SolveError> {
        let layers = conditional::layers(model, conditions);
        let mut base = self.stem_base(&Context::stacked(model.attribute_count(), &layers))?;
        base.recount(self.min_support, |premise| conditional::support_in_any(&layers, premise));
        Ok(base)
    }

    pub(super) fn inherits(&self) -> bool {
        matches!(self.algorithm, Algorithm::ModifiedNextClosure | Algorithm::Eliminate)
    }

    pub(super) fn solve(&self, problem: Problem) -> StemBase {
        let problem = problem.without_rare_columns(self.min_support);
        let context = &problem.context;
        let _span =
            tracing::debug_span!("stem base", columns = context.attribute_count()).entered();
        let own = if self.algorithm == Algorithm::NextClosure {
            RuleList::counted(&self.traversal(context).next_closure(|_| ()), context, 0)
        } else {
            strategy::stem_base(context, self.min_support, &self.progress)
        };
        self.progress.finish_base();
        problem.lift(own, self.min_support)
    }

    pub(super) fn traversal<'a>(&'a self, context: &'a Context) -> Traversal<'a> {
        Traversal { context, min_support: self.min_support, progress: &self.progress }
    }

    pub(super) fn unless_stopped<T>(&self, result: T) -> Result<T, SolveError> {
        if self.progress.is_stopped() { Err(SolveError::Stopped) } else { Ok(result) }
    }
}
