//! The rule that picks a layout from what the recognisers found.

use std::cmp::Reverse;

use super::{
    layout::{LAYOUTS, Layout},
    recognisers::{Clues, Evidence, Strength},
};
use crate::{
    diagnostics::{Error, Result, WarningKind},
    input::Notes,
    message,
};

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) layout: &'static Layout,
    pub(super) evidence: Evidence,
}

pub(super) struct Choice {
    pub(super) winner: Candidate,
    pub(super) second: Option<Candidate>,
}

pub(super) fn candidates(clues: &Clues<'_>) -> Vec<Candidate> {
    let candidate = |layout: &'static Layout| {
        (layout.recognise)(clues).map(|evidence| Candidate { layout, evidence })
    };
    LAYOUTS.iter().filter_map(candidate).collect()
}

/// The strongest evidence wins. A close second gives a warning, and a tie an error that names both.
pub(super) fn choose(mut candidates: Vec<Candidate>, notes: &mut Notes) -> Result<Option<Choice>> {
    // The name only decides which of two equals is mentioned first.
    candidates.sort_by_key(|one| (Reverse(one.evidence.strength), one.layout.format.name()));
    let has_sign = |one: &Candidate| one.evidence.strength > Strength::Conceivable;
    let Some(winner) = candidates.first().copied().filter(has_sign) else { return Ok(None) };
    let second = candidates.get(1).copied();
    if let Some(second) = second {
        if second.evidence.strength == winner.evidence.strength {
            return Err(tie(winner, second));
        }
        if second.evidence.strength.is_close_behind(winner.evidence.strength) {
            let message = message!["read as ", winner.layout.noun, "; ", second.layout.advice()];
            notes.warn(WarningKind::GuessedLayout, message);
        }
    }
    Ok(Some(Choice { winner, second }))
}

fn tie(one: Candidate, other: Candidate) -> Error {
    let case = |of: Candidate| format!("{}, since {}", of.layout.noun, of.evidence.sign);
    Error::ambiguous(format!("this may be {}, or {}", case(one), case(other)))
        .with_advice(one.layout.advice())
        .with_advice(other.layout.advice())
}

#[cfg(test)]
mod tests {
    use super::{Strength::*, *};

    /// The winner and its warnings, or the error, for the strengths of table, pairs and triples.
    /// It is the same in every order.
    fn verdict(strengths: [Strength; 3]) -> String {
        let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        let verdicts = orders.map(|order| {
            let candidates = order.map(|at| Candidate {
                layout: &LAYOUTS[at],
                evidence: Evidence { strength: strengths[at], sign: ["A", "B", "C"][at] },
            });
            let mut notes = Notes::new("file");
            match choose(candidates.to_vec(), &mut notes) {
                Ok(Some(choice)) => (notes.warnings.iter())
                    .fold(choice.winner.layout.format.to_string(), |all, w| format!("{all}! {w}")),
                Ok(None) => "none".to_owned(),
                Err(error) => error.to_string(),
            }
        });
        assert!(verdicts.iter().all(|verdict| *verdict == verdicts[0]), "{verdicts:?}");
        verdicts[0].clone()
    }

    #[test]
    fn a_clear_winner_is_silent() {
        assert_eq!(verdict([Weak, Strong, Weak]), "pairs");
        assert_eq!(verdict([Strong, Fair, Decisive]), "triples");
        assert_eq!(verdict([Weak, Conceivable, Conceivable]), "table");
        assert_eq!(verdict([Conceivable; 3]), "none");
    }

    #[test]
    fn a_close_second_is_named() {
        assert_eq!(
            verdict([Strong, Fair, Fair]),
            "table! file: read as a cross table; if it lists pairs, give --input-format pairs"
        );
    }

    #[test]
    fn a_tie_is_refused_with_both_cases() {
        assert_eq!(
            verdict([Strong, Weak, Strong]),
            "this may be a cross table, since A, or triples, since C; if this is a table, give \
             --input-format table; if it lists triples, give --input-format triples"
        );
    }
}
