//! How [`Algorithm::Auto`](crate::Algorithm::Auto) comes to a stem base. Every way gives the same one.
//!
//! | table | way |
//! |---|---|
//! | wide and sparse, with a minimum support | the engine on a narrow part for each column, and [`minimise`] |
//! | very many intents, few implications | the [`proper_premises`], and [`minimise`] |
//! | any other | the [`engine`] |
//!
//! The second kind shows itself only as the engine runs. So that pauses now and then, and if it has
//! found little for its work, the search for proper premises gets a turn.

use std::time::Instant;

use triadica_dyadic::{Context, Progress};

use super::narrowing;
use crate::{base::RuleList, engine, minimise, proper_premises};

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
    let mut turn_began = Instant::now();
    engine::stem_base(context, min_support, progress, &mut |effort| {
        if effort.pairs / FEWEST_PAIRS_PER_RULE < effort.rules as u64 {
            return None;
        }
        // The engine's turns grow, so a turn that comes to nothing costs a fixed share of the whole.
        let deadline = Instant::now() + turn_began.elapsed() / 4;
        let premises = proper_premises::find_by(deadline, context, min_support, progress);
        turn_began = Instant::now();
        minimise::stem_base(&premises?.proper, width, progress)
    })
}
