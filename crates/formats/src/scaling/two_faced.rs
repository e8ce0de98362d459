//! The signs that mean yes in one table and no in another, and how their company tells which.

use crate::{
    options::ReadOptions,
    text::{
        Mark::{self, Blank, Cross},
        Signs,
    },
};
use Verdict::*;

/// Even a one is among them, since beside a two that the user calls a cross it may be the no.
pub(super) const SIGNS: [Signs; 5] =
    [Signs::RING, Signs::EX, Signs::TIMES, Signs::BALLOT, Signs::YES];

#[derive(Clone, Copy)]
pub(super) enum Verdict {
    Sure(Mark),
    /// Worth a warning.
    Likely(Mark),
    /// For the user to say.
    Open,
}

/// What the `sign` means among these yes/no columns, if it occurs in them.
///
/// `is_confirmed` says that the user calls something a cross that is one anyway, such as `yes`.
/// That can only be meant to exclude the others.
pub(super) fn verdict(
    sign: Signs,
    columns: &[Signs],
    is_confirmed: bool,
    options: &ReadOptions,
) -> Option<Verdict> {
    let own = columns.iter().copied().filter(|signs| signs.meets(sign)).reduce(|a, b| a | b)?;
    let table = columns.iter().fold(own, |all, &signs| all | signs);
    let company = Company { own, table };
    let is_like = |given: &[String]| given.iter().any(|text| Signs::of(text) == sign);
    Some(match sign {
        Signs::YES if is_like(&options.crosses) => Sure(Cross),
        Signs::YES => company.of_yes(),
        _ if is_like(&options.crosses) => Sure(Cross),
        _ if is_like(&options.blanks) || is_confirmed => Sure(Blank),
        Signs::RING => company.of_ring(),
        Signs::BALLOT => company.of_ballot(),
        _ => company.of_x(sign),
    })
}

struct Company {
    /// The signs of the columns in which this one occurs.
    own: Signs,
    table: Signs,
}

impl Company {
    fn of_yes(&self) -> Verdict {
        match self.own.meets(Signs::GIVEN_CROSS) && !self.own.meets(denying() | Signs::BALLOT) {
            true if self.has_gaps() => Likely(Cross),
            true => Open,
            false => Sure(Cross),
        }
    }

    fn of_ring(&self) -> Verdict {
        let crossed = Signs::EX | Signs::TIMES | Signs::BALLOT;
        let others = Signs::YES | Signs::TICK | Signs::PLUS | Signs::GIVEN_CROSS;
        if self.table.meets(Signs::DISC) {
            // With a third sign, the ring is often a half.
            return if self.table.meets(crossed) { Open } else { Sure(Blank) };
        }
        let has_opposite = self.own.meets(crossed | denying()) || self.has_gaps();
        match self.own.meets(others) || self.table.meets(others) && !has_opposite {
            true => Open,
            false => Sure(Cross),
        }
    }

    fn of_ballot(&self) -> Verdict {
        let words = Signs::YES | Signs::PLUS | Signs::GIVEN_CROSS;
        if self.table.meets(symbols()) || self.own.meets(words) {
            Sure(Blank)
        } else if self.own.meets(denying()) {
            Sure(Cross)
        } else if self.table.meets(words) {
            Likely(Blank)
        } else {
            Open
        }
    }

    fn of_x(&self, sign: Signs) -> Verdict {
        let words = Signs::YES | Signs::PLUS | Signs::GIVEN_CROSS;
        let is_letter = sign == Signs::EX;
        if self.own.meets(symbols()) {
            let is_plain = !is_letter || !self.has_gaps() && !self.own.meets(Signs::RING);
            return if is_plain { Sure(Blank) } else { Likely(Blank) };
        }
        if self.own.meets(denying()) {
            return Sure(Cross);
        }
        if self.table.meets(symbols()) {
            return match (self.has_gaps(), is_letter) {
                (true, true) => Likely(Cross),
                (false, true) if self.table.meets(denying()) => Likely(Cross),
                (false, false) => Sure(Blank),
                _ => Likely(Blank),
            };
        }
        let has_blanks = self.table.meets(denying() | Signs::DASH | Signs::N | Signs::F);
        let has_other_no = self.table.meets(denying()) && !self.table.meets(Signs::GIVEN_CROSS);
        if self.own.meets(words) && (self.has_gaps() || has_other_no) {
            Likely(Cross)
        } else if !self.own.meets(words) && (has_blanks || !self.table.meets(words)) {
            Sure(Cross)
        } else if self.table.meets(Signs::GIVEN_CROSS) {
            Sure(Blank)
        } else {
            Open
        }
    }

    fn has_gaps(&self) -> bool {
        self.own.meets(Signs::DASH)
    }
}

fn symbols() -> Signs {
    Signs::TICK | Signs::DISC | Signs::RING
}

fn denying() -> Signs {
    Signs::NO | Signs::GIVEN_BLANK
}
