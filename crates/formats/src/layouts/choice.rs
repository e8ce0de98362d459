//! The rule that picks a layout from what the recognisers found.

use std::cmp::Reverse;

use super::{
    layout::{LAYOUTS, Layout},
    recognisers::{Clues, Evidence, Strength},
};
use crate::{
    diagnostics::{Error, Message, Result, Setting, WarningKind},
    input::Notes,
    message,
};

pub(super) struct Candidate {
    pub(super) layout: &'static Layout,
    pub(super) evidence: Evidence,
}

impl Candidate {
    /// How to have the file read in this layout.
    pub(super) fn advice(&self) -> Message {
        let format = Setting::InputFormat.set(self.layout.format);
        let start = message!["if ", self.layout.claim, ", give ", format];
        self.evidence.settings.iter().fold(start, |all, more| message![all, " ", more.clone()])
    }

    pub(super) fn rather_than(&self, rival: &Self) -> Message {
        message!["read as ", self.layout.noun, "; ", rival.advice()]
    }
}

/// The layouts that have any sign.
pub(super) struct Ranking(Vec<Candidate>);

impl Ranking {
    fn new(mut candidates: Vec<Candidate>) -> Self {
        // The name only decides which of two equals is mentioned first.
        candidates.sort_by_key(|one| (Reverse(one.evidence.strength), one.layout.format.name()));
        Self(candidates)
    }

    pub(super) fn best_first(&self) -> &[Candidate] {
        &self.0
    }
}

pub(super) fn candidates(clues: &Clues<'_>) -> Ranking {
    let candidate = |layout: &'static Layout| {
        (layout.recognise)(clues).map(|evidence| Candidate { layout, evidence })
    };
    Ranking::new(LAYOUTS.iter().filter_map(candidate).collect())
}

/// The strongest evidence wins. A close second gives a warning, and a tie an error that names both.
pub(super) fn choose<'r>(ranking: &'r Ranking, notes: &mut Notes) -> Result<Option<&'r Candidate>> {
    let can_win = |one: &&Candidate| one.evidence.strength >= Strength::Weak;
    let Some(winner) = ranking.0.first().filter(can_win) else { return Ok(None) };
    if let Some(second) = ranking.0.get(1) {
        if second.evidence.strength == winner.evidence.strength {
            return Err(tie(winner, second));
        }
        if second.evidence.strength.is_close_behind(winner.evidence.strength) {
            notes.warn(WarningKind::GuessedLayout, winner.rather_than(second));
        }
    }
    Ok(Some(winner))
}

fn tie(one: &Candidate, other: &Candidate) -> Error {
    let case = |of: &Candidate| format!("{}, since {}", of.layout.noun, of.evidence.sign);
    Error::ambiguous(format!("this may be {}, or {}", case(one), case(other)))
        .with_advice(one.advice())
        .with_advice(other.advice())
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
                evidence: Evidence {
                    strength: strengths[at],
                    sign: ["A", "B", "C"][at],
                    settings: vec![],
                },
            });
            let mut notes = Notes::new("file");
            match choose(&Ranking::new(candidates.into()), &mut notes) {
                Ok(Some(winner)) => (notes.warnings.iter())
                    .fold(winner.layout.format.to_string(), |all, w| format!("{all}! {w}")),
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
        assert_eq!(verdict([Suspected, Conceivable, Conceivable]), "none");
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
