//! The layouts that lost, brought up again once it is known what became of the winner.

use super::{
    choice::{Candidate, Ranking},
    recognisers::Strength,
    refusal,
    sheet::Sheet,
};
use crate::{
    diagnostics::{ErrorKind, Result, WarningKind},
    input::Notes,
    model::NamedModel,
    options::Format,
};

/// Any cells can be a table, so one that nobody asked for may be a long table, pairs or triples.
pub(super) fn of_table(
    outcome: Result<NamedModel>,
    ranking: &Ranking,
    Sheet { frame, options, .. }: &Sheet<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let [winner, rivals @ ..] = ranking.best_first() else { return outcome };
    if winner.layout.format != Format::Table || winner.evidence.strength == Strength::Implied {
        return outcome;
    }
    let is_weak = winner.evidence.strength == Strength::Weak;
    if outcome.is_ok() && is_weak {
        refusal::warn_of_long_table(frame, options, notes);
    }
    outcome.map_err(|error| {
        let error = match rivals.iter().find(|rival| is_weak && rival.layout.has_columns) {
            Some(rival) => refusal::table_or(rival.advice(), error, frame, options),
            None => error,
        };
        refusal::or_long_table(error, frame, options)
    })
}

/// The signs of a layout with columns say nothing against one without, so no margin silences that.
pub(super) fn of_columns(
    outcome: Result<NamedModel>,
    ranking: &Ranking,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let has_no_columns = |one: &&Candidate| !one.layout.has_columns;
    let Some(rival) = ranking.best_first().iter().find(has_no_columns) else { return outcome };
    let (best, strength) = (&ranking.best_first()[0], rival.evidence.strength);
    // It has then been read, or named in a tie.
    if strength >= Strength::Weak && strength == best.evidence.strength {
        return outcome;
    }
    match outcome {
        Ok(model) => {
            if strength >= Strength::Suspected || model.model().cross_count() == 0 {
                notes.warn(WarningKind::GuessedLayout, best.rather_than(rival));
            }
            Ok(model)
        }
        Err(error) if is_about_layout(error.kind()) => Err(error.with_advice(rival.advice())),
        Err(error) => Err(error),
    }
}

fn is_about_layout(kind: ErrorKind) -> bool {
    use ErrorKind::*;
    matches!(kind, Malformed | ManyValued | Ambiguous | Join)
}
