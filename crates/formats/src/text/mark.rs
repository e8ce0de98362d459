//! The ways in which people write a cross and a blank.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Cross,
    Blank,
}

const TICKS: &[&str] = &["✓", "✔", "✔\u{fe0f}", "✅", "☑", "√"];
const CROSSES: &[&str] = &["×", "✕", "ｘ", "Ｘ", "１", "true", "yes", "wahr", "ja", "vrai", "oui"];
const BLANKS: &[&str] = &["–", "—", "−", "０", "false", "no", "falsch", "nein", "faux", "non"];

/// What a cell means in any column, if it is a mark at all.
pub(crate) fn mark(text: &str) -> Option<Mark> {
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match text.as_bytes() {
        b"x" | b"X" | b"1" => Some(Mark::Cross),
        b"" | b"0" | b"." | b"-" => Some(Mark::Blank),
        // `1,000` may be a thousand, so three zeros are not enough to go on.
        [digit @ (b'0' | b'1'), b'.' | b',', zeros @ ..]
            if zeros.iter().all(|&zero| zero == b'0') && (zeros.len() != 3 || *digit == b'0') =>
        {
            Some(if *digit == b'1' { Mark::Cross } else { Mark::Blank })
        }
        [b'1', .., b'+', b'0', b'0'] if text.parse() == Ok(1.0) => Some(Mark::Cross),
        [b'0', .., b'+', b'0', b'0'] if text.parse() == Ok(0.0) => Some(Mark::Blank),
        _ if is_among(CROSSES) || is_among(TICKS) => Some(Mark::Cross),
        _ if is_among(BLANKS) => Some(Mark::Blank),
        _ => None,
    }
}

/// `y` and `n`, which are marks only in a column that has no other kind.
pub(crate) fn initial(text: &str) -> Option<Mark> {
    match text {
        "y" | "Y" => Some(Mark::Cross),
        "n" | "N" => Some(Mark::Blank),
        _ => None,
    }
}

pub(crate) fn is_cross(text: &str) -> bool {
    mark(text).or_else(|| initial(text)) == Some(Mark::Cross)
}

/// What the cells of one column have been so far.
#[derive(Clone, Copy, Default)]
pub(crate) struct ColumnMarks {
    marks: bool,
    ticks: bool,
    initials: bool,
    values: bool,
}

impl ColumnMarks {
    pub(crate) fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut column = Self::default();
        cells.take_while(|text| column.add(text)).for_each(drop);
        column
    }

    /// Takes in a cell, and says whether this is still a yes/no column.
    pub(crate) fn add(&mut self, text: &str) -> bool {
        if mark(text).is_some() {
            self.marks |= !matches!(text, "" | "-" | ".");
            self.ticks |= text.len() > 2 && TICKS.contains(&text);
        } else if initial(text).is_some() {
            self.initials = true;
        } else {
            self.values = true;
        }
        self.is_yes_no()
    }

    pub(crate) fn has_ticks(self) -> bool {
        self.ticks && self.is_yes_no()
    }

    pub(crate) fn is_yes_no(self) -> bool {
        !(self.values || self.marks && self.initials)
    }
}
