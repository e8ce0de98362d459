//! Which rules are new under their conditions. `docs/implications.md` defines that for each scope.

use std::{
    collections::HashSet,
    sync::{Arc, OnceLock},
};

use rayon::prelude::*;
use triadica_dyadic::AttributeSet;
use triadica_formats::{ModelKind, Scope};
use triadica_implications::Unconditional;
use triadica_triadic::Model as Indexed;

use super::{base::Base, heading::Heading, kind::BaseKind, rules::IndexedRule};
use crate::error::{OrStopped, Result};

/// How to tell whether a supported rule is new.
#[derive(Clone, Debug)]
pub(crate) enum Novelty {
    /// None is, or nobody can tell.
    Unmarked,
    /// By asking the model, which only text and shares do.
    Judged(Arc<Judge>),
    /// These premises are new, as a share says.
    Only(HashSet<AttributeSet>),
    /// These premises are K1's, and all others are new.
    AllBut(HashSet<AttributeSet>),
}

#[derive(Debug)]
pub(crate) struct Judge {
    model: Indexed,
    unconditional: OnceLock<Option<Unconditional>>,
}

impl Novelty {
    pub(crate) fn of_model(model: &Indexed, heading: &Heading) -> Self {
        let is_marked = match model {
            // A direct base is cut out of K1's, and one under each condition is that of no K_C.
            Indexed::Meta(_) => {
                heading.base_kind == BaseKind::Stem && heading.scope != Some(Scope::UnderEach)
            }
            other => other.as_triadic().is_some(),
        };
        let judge = || Arc::new(Judge { model: model.clone(), unconditional: OnceLock::new() });
        if is_marked { Self::Judged(judge()) } else { Self::Unmarked }
    }

    /// Whether the result begins with K1's stem base. To look there is far quicker than to judge,
    /// and needs no model.
    pub(crate) fn is_told_by_first_base(heading: &Heading) -> bool {
        (heading.kind, heading.scope, heading.base_kind)
            == (Some(ModelKind::MetaModel), Some(Scope::Classes), BaseKind::Stem)
    }

    /// What the first base of a result tells about the others, if anything.
    pub(super) fn after_first_base(heading: &Heading, first: &Base) -> Option<Self> {
        let keeps_all = || first.kept().is_some_and(|kept| kept.len() == heading.attributes.len());
        (Self::is_told_by_first_base(heading) && keeps_all()).then(|| {
            let premises = first.rules.supported().map(|rule| rule.implication.premise().clone());
            Self::AllBut(premises.collect())
        })
    }

    pub(super) fn is_new(&self, rule: &IndexedRule) -> bool {
        let implication = &rule.implication;
        !rule.is_impossible()
            && match self {
                Self::Unmarked => false,
                Self::Judged(judge) => {
                    judge.unconditional().is_some_and(|it| it.lacks(implication))
                }
                Self::Only(premises) => premises.contains(implication.premise()),
                Self::AllBut(premises) => !premises.contains(implication.premise()),
            }
    }
}

impl Judge {
    fn unconditional(&self) -> Option<&Unconditional> {
        let make = || match &self.model {
            Indexed::Meta(meta) => Some(Unconditional::stem_base_of_k1(meta)),
            other => other.as_triadic().map(Unconditional::under_every_condition),
        };
        self.unconditional.get_or_init(make).as_ref()
    }
}

impl Base {
    /// The places of the new rules among all, for a share to carry.
    pub(crate) fn places_of_new_rules(&self) -> Result<Vec<usize>> {
        if matches!(self.novelty, Novelty::Unmarked) {
            return Ok(Vec::new());
        }
        let supported = self.rules.all().enumerate().filter(|(_, rule)| !rule.is_impossible());
        let judge = |(place, rule)| {
            self.meter.go_on().map(|()| self.novelty.is_new(&rule).then_some(place))
        };
        let judged: Option<Vec<_>> = Vec::from_iter(supported).into_par_iter().map(judge).collect();
        Ok(judged.or_stopped()?.into_iter().flatten().collect())
    }
}
