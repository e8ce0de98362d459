//! How [`Algorithm::Auto`](crate::Algorithm::Auto) comes to a stem base. Every way gives the same one.
//!
//! | table | way |
//! |---|---|
//! | wide and sparse, with a minimum support | the engine on a narrow part for each column, and [`minimise`] |
//! | very many intents, few implications | the [`proper_premises`], and [`minimise`] |
//! | any other | the [`engine`] |
//!
//! The second kind shows itself only as the engine runs. So that pauses now and then, and if it has
//! found little for its work, the search for proper premises gets a turn. That goes for a narrow part
//! too.

use std::time::Instant;

use triadica_dyadic::{Context, Progress};

use super::narrowing;
use crate::{
    base::RuleList,
    engine::{self, Effort},
    minimise, proper_premises,
};

/// There are no fewer proper premises than pseudo-intents, and each costs some hundred of the engine's
/// steps. Unless the engine takes far more than that for each implication, they cannot win.
const FEWEST_PAIRS_PER_RULE: u64 = 10_000;

/// The implications of the stem base that have the minimum support, in a context with no column
/// below that. Incomplete if stopped.
pub(super) fn stem_base(context: &Context, min_support: usize, progress: &Progress) -> RuleList {
    let width = context.attribute_count();
    // Impossible premises lie in no part.
    if min_support > 0 && context.is_wide_and_sparse(min_support) {
        let rules = narrowing::complete_rules(context, min_support, progress);
        return minimise::stem_base(&rules, width, progress).unwrap_or_default();
    }
    let mut shortcut = taking_turns(|deadline| {
        let premises = proper_premises::find_by(deadline, context, min_support, progress)?;
        minimise::stem_base(&premises.proper, width, progress)
    });
    engine::stem_base(context, min_support, progress, &mut shortcut)
}

/// What the engine calls at a pause. If that has found little, `other_way` gets until a deadline.
pub(super) fn taking_turns(
    other_way: impl Fn(Instant) -> Option<RuleList>,
) -> impl FnMut(Effort) -> Option<RuleList> {
    let mut turn_began = Instant::now();
    move |effort| {
        if effort.pairs / FEWEST_PAIRS_PER_RULE < effort.rules as u64 {
            return None;
        }
        // The engine's turns grow, so a turn that comes to nothing costs a fixed share of the whole.
        let found = other_way(Instant::now() + turn_began.elapsed() / 4);
        turn_began = Instant::now();
        found
    }
}
