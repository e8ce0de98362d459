//! What counts as a number, and as a missing one.

use std::borrow::Cow;

use super::amount::Amount;

/// As R, pandas, Julia, databases, and spreadsheets in several languages write it.
const MISSING: [&str; 22] = [
    "-", "–", "—", ".", "?", "na", "n/a", "n.a.", "<na>", "nan", "nat", "null", "\\N", "none",
    "missing", "#n/a", "#nv", "#n/d", "#n/b", "#Н/Д", "k.a.", "(null)",
];

/// Signs that may stand before or after a number.
pub(crate) const UNITS: [char; 14] =
    ['%', '‰', '$', '€', '£', '¥', '₹', '₽', '₩', '₺', '₪', '₴', '¢', '％'];

pub(crate) fn is_missing(text: &str) -> bool {
    MISSING.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// As [`is_missing`], but among words, where `none` is an answer.
pub(crate) fn is_gap(text: &str) -> bool {
    is_missing(text) && !["none", "nat", "missing"].iter().any(|w| w.eq_ignore_ascii_case(text))
}

pub(crate) fn plain_number(text: &str) -> Option<f64> {
    Amount::parse(text).map(Amount::rounded)
}

/// The text without its currency or percent sign, as `-5` for `-$5`.
pub(crate) fn without_unit(text: &str) -> Cow<'_, str> {
    let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
    match unsigned.strip_prefix(UNITS) {
        Some(rest) => {
            format!("{}{}", &text[..text.len() - unsigned.len()], rest.trim_start()).into()
        }
        None => text.strip_suffix(UNITS).map_or(text, str::trim_end).into(),
    }
}

pub(crate) fn is_number(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && text.replace(',', ".").parse::<f64>().is_ok()
}
