//! Which rules hold in a model, and under which conditions.

use std::{iter, sync::Arc};

use triadica_formats::{Advice, Scope, Setting, message};
use triadica_implications::{Algorithm, SolveError, Solver, conditional};
use triadica_triadic::{ConditionSet, Model as Indexed};

use crate::{
    bases::{Base, BaseKind, Bases, Heading, Kept, Novelty, Rules},
    error::{Error, Result},
    model::{Conditions, Model, owned},
    phrases::advised,
    probe::Probe,
    progress::{Meter, Phase, Progress},
    support::Support,
};

/// A status shows a total only below this many classes, as counting them takes time.
const MOST_CLASSES_COUNTED: usize = 10_000;

pub(crate) type ConditionSets = Box<dyn Iterator<Item = ConditionSet> + Send>;

/// A question for bases. By default there is a stem base for each class of condition sets (Lemma 7).
///
/// ```
/// use triadica_analysis::{Model, Support};
///
/// let dishes = Model::example("dishes")?;
/// let common = dishes.implications().each_condition().min_support(Support::percent(25.0)?);
/// let counts = common.bases()?.counts()?;
/// assert_eq!(counts.supported(), counts.implications());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ImplicationsQuestion {
    pub(crate) model: Model,
    pub(crate) progress: Progress,
    which: Which,
    kind: BaseKind,
    min_support: Support,
    algorithm: Algorithm,
}

#[derive(Clone, Debug)]
enum Which {
    Classes,
    EachCondition,
    One(Conditions),
}

impl Model {
    /// Asks for the rules that hold without exception.
    pub fn implications(&self) -> ImplicationsQuestion {
        ImplicationsQuestion {
            model: self.clone(),
            progress: Progress::new(),
            which: Which::Classes,
            kind: BaseKind::Stem,
            min_support: Support::default(),
            algorithm: Algorithm::Auto,
        }
    }
}

impl ImplicationsQuestion {
    /// Only the base of what holds under all of these conditions at once (Definition 16).
    /// Of this, `under_each` and `each_condition`, the last one given counts.
    pub fn given(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { which: Which::One(Conditions::Given(owned(conditions))), ..self }
    }

    /// Only the base of what holds under each of these conditions separately (Definition 19).
    /// Under each of no conditions, every rule holds.
    pub fn under_each(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { which: Which::One(Conditions::UnderEach(owned(conditions))), ..self }
    }

    /// A base for each single condition. Equal ones come once.
    pub fn each_condition(self) -> Self {
        Self { which: Which::EachCondition, ..self }
    }

    /// Bases of this kind.
    ///
    /// ```
    /// use triadica_analysis::{BaseKind, Model};
    ///
    /// let base = Model::example("dishes")?.implications().given([""; 0]).kind(BaseKind::Direct).base()?;
    /// assert!(base.rules().any(|rule| rule.to_string() == "flour, sugar → butter"));
    /// # Ok::<(), triadica_analysis::Error>(())
    /// ```
    pub fn kind(self, kind: BaseKind) -> Self {
        Self { kind, ..self }
    }

    /// Only rules whose premise this many objects have.
    pub fn min_support(self, min_support: impl Into<Support>) -> Self {
        Self { min_support: min_support.into(), ..self }
    }

    /// Uses this algorithm. All give the same stem bases; a direct base takes only the default.
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The bases.
    pub fn bases(&self) -> Result<Bases> {
        let mut sets = self.condition_sets()?;
        if self.scope() == Scope::UnderEach {
            return self.base_under_each(sets.next().unwrap_or_default());
        }
        // Two are enough to tell one base from many, which get different advice.
        let counted = if self.progress.wants_totals() { MOST_CLASSES_COUNTED } else { 2 };
        let first: Vec<_> = sets.by_ref().take(counted).collect();
        let total = Some(first.len()).filter(|&total| total < counted);
        self.bases_given(Box::new(first.into_iter().chain(sets)), total)
    }

    /// The only base: that of one cross table, or of the conditions that were named.
    /// If there are several, that is an error, and none is computed.
    pub fn base(&self) -> Result<Base> {
        let is_alone = self.condition_sets()?.take(2).count() == 1;
        let only = if is_alone { self.bases()?.next() } else { None };
        only.unwrap_or_else(|| {
            Err(Error::invalid(message![
                "the rules of this model depend on the conditions; choose one base with ",
                Setting::Given.advised(),
                " or ",
                Setting::UnderEach.advised(),
                ", or ask for all bases",
            ]))
        })
    }

    pub(crate) fn scope(&self) -> Scope {
        match self.which {
            Which::Classes => Scope::Classes,
            Which::EachCondition => Scope::EachCondition,
            Which::One(Conditions::Given(_)) => Scope::Given,
            Which::One(Conditions::UnderEach(_)) => Scope::UnderEach,
        }
    }

    /// The conditions of each base.
    pub(crate) fn condition_sets(&self) -> Result<ConditionSets> {
        self.check_algorithm()?;
        let (names, setting) = match &self.which {
            Which::Classes => return Ok(self.model.indexed().owned_classes()),
            Which::EachCondition => {
                let relation = self.model.relation_for(Setting::EachCondition)?;
                return Ok(Box::new(conditional::equal_conditions(relation).into_iter()));
            }
            Which::One(Conditions::Given(names)) => (names, Setting::Given),
            Which::One(Conditions::UnderEach(names)) => (names, Setting::UnderEach),
        };
        Ok(Box::new(iter::once(self.model.conditions_for(names, setting)?)))
    }

    pub(crate) fn bases_given(&self, sets: ConditionSets, total: Option<usize>) -> Result<Bases> {
        let (heading, meter, solver) = self.start(total)?;
        let kept = match self.model.indexed() {
            Indexed::Meta(meta) => Kept::In(meta.clone()),
            _ => Kept::Unknown,
        };
        let model = self.model.indexed();
        Ok(match self.kind {
            BaseKind::Stem => {
                let solved = solver.owned_bases(model.clone(), sets);
                self.named(
                    heading,
                    meter,
                    kept,
                    solved.map(|it| it.map(|(c, base)| (c, Rules::Stem(base)))),
                )
            }
            BaseKind::Direct => {
                let solved = solver.direct_bases_given(model, sets);
                self.named(
                    heading,
                    meter,
                    kept,
                    solved.map(|it| it.map(|(c, base)| (c, Rules::Direct(base)))),
                )
            }
        })
    }

    fn base_under_each(&self, conditions: ConditionSet) -> Result<Bases> {
        let (heading, meter, solver) = self.start(Some(1))?;
        let relation = self.model.relation_for(Setting::UnderEach)?;
        let rules = match self.kind {
            BaseKind::Stem => Rules::Stem(solver.base_under_each(relation, &conditions)?),
            BaseKind::Direct => {
                Rules::Direct(solver.direct_base_under_each(relation, &conditions)?)
            }
        };
        Ok(self.named(heading, meter, Kept::Unknown, iter::once(Ok((conditions, rules)))))
    }

    fn named(
        &self,
        heading: Arc<Heading>,
        meter: Meter,
        kept: Kept,
        solved: impl Iterator<Item = Result<(ConditionSet, Rules), SolveError>> + Send + 'static,
    ) -> Bases {
        let novelty = Novelty::of_model(self.model.indexed(), &heading);
        let (shared, counter) = (Arc::clone(&heading), meter.clone());
        let bases = solved.map(move |solved| {
            let (conditions, rules) = solved?;
            let (heading, kept, novelty) = (Arc::clone(&shared), kept.clone(), novelty.clone());
            Ok(Base { heading, conditions, kept, rules, novelty, meter: counter.clone() })
        });
        Bases::new(heading, meter, bases)
    }

    fn check_algorithm(&self) -> Result<()> {
        if self.kind == BaseKind::Direct && self.algorithm != Algorithm::Auto {
            return Err(Error::unsupported(message![
                "this ",
                Setting::Algorithm,
                " computes only stem bases; use ",
                Setting::Algorithm.set("auto"),
                " for a direct base, or ",
                Setting::Kind.set("stem"),
            ]));
        }
        if matches!(self.algorithm, Algorithm::Auto | Algorithm::NextClosure) {
            return Ok(());
        }
        self.model.meta_model_for(message!["this ", Setting::Algorithm])?;
        if self.scope() != Scope::UnderEach {
            return Ok(());
        }
        Err(Error::unsupported(message![
            "this ",
            Setting::Algorithm,
            " derives conditional contexts from K1, and ",
            Setting::UnderEach,
            " stacks several; use ",
            Setting::Algorithm.set("auto"),
            " or next-closure",
        ]))
    }

    fn start(&self, total: Option<usize>) -> Result<(Arc<Heading>, Meter, Solver)> {
        let phase = match self.kind {
            BaseKind::Stem => Phase::new("computing stem bases").counting("closed set"),
            BaseKind::Direct => Phase::new("computing direct bases").counting("attribute set"),
        };
        let phase = phase.of_bases(total);
        let min_support = self.min_support.among(self.model.objects().len());
        let progress = self.progress.probed_by(self.probe(min_support));
        let meter = progress.enter(phase.smaller_with(self.ways_to_shrink(total)))?;
        let solver = Solver::new().algorithm(self.algorithm).min_support(min_support);
        let heading = Heading::of_model(&self.model, self.scope(), self.kind, min_support);
        Ok((Arc::new(heading), meter.clone(), solver.progress(&meter)))
    }

    fn probe(&self, min_support: usize) -> Probe {
        let question = self.clone().progress(&Progress::new());
        Probe::new(&self.model, min_support, move |support, progress| {
            question.clone().min_support(support).progress(progress).bases()?.counts().map(|_| true)
        })
    }

    fn ways_to_shrink(&self, total: Option<usize>) -> Vec<Advice> {
        use Setting::{Drop, DropObjects, EachCondition, Given, MinSupport, Shard};
        match total {
            _ if self.algorithm != Algorithm::Auto => {
                vec![Setting::Algorithm.set("auto"), MinSupport.advised(), Drop.advised()]
            }
            Some(1) => advised([MinSupport, Drop, DropObjects]),
            _ => advised([MinSupport, Given, EachCondition, Drop, Shard]),
        }
    }
}
