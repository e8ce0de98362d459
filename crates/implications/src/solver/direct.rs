//! Direct bases: of one context, and under conditions.

use triadica_dyadic::{AttributeSet, Context};
use triadica_triadic::{ConditionSet, Model, Triadic};

use super::{
    one_base::{Algorithm, SolveError, Solver},
    problem::Problem,
};
use crate::{DirectBase, conditional, proper_premises};

impl DirectBase {
    /// The whole direct base of a context. A [`Solver`] has more choices.
    pub fn new(context: &Context) -> Self {
        Solver::new().search(Problem::whole(context))
    }
}

impl Solver {
    /// The direct base of a dyadic context. The algorithm must be [`Algorithm::Auto`].
    pub fn direct_base(&self, context: &Context) -> Result<DirectBase, SolveError> {
        self.one_direct_base(|| self.search(Problem::whole(context)))
    }

    /// As [`base_under_each`](Self::base_under_each), for the direct base.
    pub fn direct_base_under_each(
        &self,
        model: &dyn Triadic,
        conditions: &ConditionSet,
    ) -> Result<DirectBase, SolveError> {
        let layers = conditional::layers(model, conditions);
        let mut base = self.direct_base(&Context::stacked(model.attribute_count(), &layers))?;
        base.recount(self.min_support, |premise| conditional::support_in_any(&layers, premise));
        Ok(base)
    }

    /// The direct base of K<sub>C</sub> for each of these sets C, in their order, computed as they
    /// are asked for. Nothing follows an error.
    ///
    /// In a meta-model, a base is cut out of an earlier one with more attributes where one is at
    /// hand. So [`Model::classes`], which begins with K1, takes one search in all.
    pub fn direct_bases_given<Sets: IntoIterator<Item = ConditionSet>>(
        &self,
        model: &Model,
        condition_sets: Sets,
    ) -> impl Iterator<Item = Result<(ConditionSet, DirectBase), SolveError>> + use<Sets> {
        let (solver, model) = (self.clone(), model.clone());
        let (mut wider, mut has_failed) = (Vec::new(), false);
        condition_sets.into_iter().map_while(move |conditions| {
            if has_failed {
                return None;
            }
            let base = solver.one_direct_base(|| solver.derive(&model, &conditions, &mut wider));
            has_failed = base.is_err();
            Some(base.map(|base| (conditions, base)))
        })
    }

    /// `wider` is a chain of solved classes with ever fewer attributes. The narrowest one that
    /// serves has the fewest rules to go through.
    fn derive(
        &self,
        model: &Model,
        conditions: &ConditionSet,
        wider: &mut Vec<(AttributeSet, DirectBase)>,
    ) -> DirectBase {
        let search = || self.search(Problem::given(model, conditions));
        let Model::Meta(meta) = model else { return search() };
        let kept = meta.attributes_under(conditions);
        while wider.pop_if(|(attributes, _)| !kept.is_subset(attributes)).is_some() {}
        let base = wider.last().map_or_else(search, |(_, base)| base.restricted(&kept));
        wider.push((kept, base.clone()));
        base
    }

    fn one_direct_base(
        &self,
        solve: impl FnOnce() -> DirectBase,
    ) -> Result<DirectBase, SolveError> {
        if self.algorithm != Algorithm::Auto {
            return Err(SolveError::OnlyStemBases);
        }
        self.unless_stopped(())?;
        self.unless_stopped(solve()).inspect(|_| self.progress.finish_base())
    }

    fn search(&self, problem: Problem) -> DirectBase {
        let Problem { context, columns, attribute_count } =
            problem.without_rare_columns(self.min_support);
        let _span = tracing::debug_span!("direct base", columns = columns.len()).entered();
        let premises = proper_premises::find(&context, self.min_support, &self.progress);
        let has_objects = context.object_count() > 0;
        DirectBase::lift(premises, columns, attribute_count, has_objects, self.min_support)
    }
}
