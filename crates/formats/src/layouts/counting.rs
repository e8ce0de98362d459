//! Cells as amounts, and what they add to a total.

use super::frame::Frame;
use crate::{
    input::Row,
    options::ReadOptions,
    text::{Signs, is_missing, plain_number, without_unit},
};

const SAMPLE_ROWS: usize = 1000;

#[derive(Clone, Copy)]
pub(super) struct Counting<'a> {
    options: &'a ReadOptions,
    crosses: Signs,
}

impl<'a> Counting<'a> {
    pub(super) fn of(frame: &Frame<'_>, options: &'a ReadOptions) -> Self {
        let cells = frame.body().take(SAMPLE_ROWS).flat_map(Row::cells);
        let cells = cells.filter(|&(column, _)| column != frame.columns[0]);
        let seen = cells.fold(Signs::default(), |seen, (_, text)| seen | options.sign(text));
        // Each of these means yes unless one before it does. A wrong guess only fails to add up.
        let ranks = [
            Signs::GIVEN_CROSS,
            Signs::TICK | Signs::DISC,
            Signs::RING,
            Signs::EX | Signs::TIMES | Signs::BALLOT,
        ];
        let symbols = ranks.into_iter().find(|&rank| seen.meets(rank)).unwrap_or_default();
        Self { options, crosses: symbols | Signs::YES | Signs::Y | Signs::T | Signs::PLUS }
    }

    /// Whether the cell is a cross, a blank or a missing value.
    pub(super) fn is_mark(self, text: &str) -> bool {
        self.options.can_be_mark(text) || is_missing(text)
    }

    /// A cross counts as one.
    pub(super) fn amount(self, text: &str) -> Option<f64> {
        if self.is_mark(text) {
            return Some(f64::from(self.options.sign(text).meets(self.crosses)));
        }
        let text = without_unit(text).replace([' ', '\u{a0}', '\u{202f}'], "");
        // A comma before three digits groups thousands, and any other is a decimal one.
        plain_number(&match text.rsplit_once(',') {
            Some((_, tail)) if tail.len() == 3 || tail.contains('.') => text.replace(',', ""),
            Some(_) => text.replace('.', "").replace(',', "."),
            None => text,
        })
    }
}

/// Digits, with the signs that stand in numbers, dates and times.
pub(super) fn is_amount(text: &str) -> bool {
    let text = without_unit(text);
    text.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || ".,-+/: TZ".contains(c))
}

/// An amount, perhaps with a word for its unit, as in `2 kg`.
pub(super) fn is_quantity(text: &str) -> bool {
    let is_unit = |word: &str| word.trim_end_matches('.').chars().all(char::is_alphabetic);
    is_amount(text)
        || text.rsplit_once([' ', '\u{a0}']).is_some_and(|(n, unit)| is_amount(n) && is_unit(unit))
}
