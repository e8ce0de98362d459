//! The settings that measure concepts and choose the most stable, for a list and for a diagram.

use triadica_dyadic::{AttributeSet, Context};
use triadica_formats::{ModelKind, Setting, message};

use crate::{
    error::{Error, OrStopped, Result},
    model::Model,
    phrases::{advised, one_of},
    progress::{Phase, Progress},
};

/// The wish for so many concepts of highest delta.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Top(pub(crate) usize);

impl Top {
    pub(crate) fn check(self, model: &Model) -> Result<()> {
        if self.0 == 0 {
            return Err(Error::invalid(message![
                Setting::Top,
                " is the number of concepts to keep, and 0 keeps none; give 1 or more, or leave it \
                 out for all of them",
            ]));
        }
        check_is_cross_table(model, Setting::Top)
    }

    /// Their intents, the best first.
    pub(crate) fn intents(
        self,
        context: &Context,
        min_support: usize,
        progress: &Progress,
    ) -> Result<Vec<AttributeSet>> {
        let phase = Phase::new("finding the most stable concepts")
            .counting("concept")
            .smaller_with(advised([Setting::Top, Setting::MinSupport, Setting::Drop]));
        context.most_stable_intents(self.0, min_support, &progress.enter(phase)?).or_stopped()
    }
}

/// Stability is defined by a concept's lower neighbours, which a triconcept does not have.
pub(super) fn check_is_cross_table(model: &Model, setting: Setting) -> Result<()> {
    if model.kind() == ModelKind::Dyadic {
        return Ok(());
    }
    Err(Error::unsupported(message![
        setting,
        " is for the concepts of one cross table, and these are triconcepts; choose a table with ",
        one_of(&advised([Setting::Given, Setting::Side])),
    ]))
}
