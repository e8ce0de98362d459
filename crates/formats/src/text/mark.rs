//! Whether a cell, or a column, can be read as crosses and blanks.

use super::sign::Signs;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Cross,
    Blank,
}

/// What a cell that is a mark in any column means by itself. The rest of its table may overrule that.
pub(crate) fn mark(text: &str) -> Option<Mark> {
    match Signs::of(text) {
        Signs::YES | Signs::TICK | Signs::DISC | Signs::RING | Signs::EX | Signs::TIMES => {
            Some(Mark::Cross)
        }
        Signs::NO | Signs::DASH | Signs::BALLOT => Some(Mark::Blank),
        _ => None,
    }
}

/// What the cells of one column have been so far.
#[derive(Clone, Copy, Default)]
pub(crate) struct ColumnMarks(Signs);

impl ColumnMarks {
    /// Takes in a cell, and says whether this is still a yes/no column.
    pub(crate) fn add(&mut self, text: &str) -> bool {
        self.add_sign(Signs::of(text))
    }

    /// As [`add`](Self::add), for a cell whose sign the options have had their say on.
    pub(crate) fn add_sign(&mut self, sign: Signs) -> bool {
        self.0 = self.0 | sign;
        self.is_yes_no()
    }

    pub(crate) fn signs(self) -> Signs {
        self.0
    }

    /// Initials are marks only among themselves: beside `x`, a `y` is one more letter.
    pub(crate) fn is_yes_no(self) -> bool {
        let neutral = Signs::DASH | Signs::MISSING | Signs::GIVEN_CROSS | Signs::GIVEN_BLANK;
        let telling = self.0.without(neutral);
        let keeps_apart = |pair| !telling.meets(pair) || telling.without(pair).is_empty();
        !telling.meets(Signs::VALUE)
            && keeps_apart(Signs::Y | Signs::N)
            && keeps_apart(Signs::T | Signs::F)
    }
}
