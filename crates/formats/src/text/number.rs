//! What counts as a number, and as a missing one.

use std::borrow::Cow;

const MISSING: [&str; 11] = ["-", "–", "—", ".", "?", "na", "n/a", "#n/a", "nan", "null", "none"];

/// Signs that may stand before or after a number.
pub(crate) const UNITS: [char; 14] =
    ['%', '‰', '$', '€', '£', '¥', '₹', '₽', '₩', '₺', '₪', '₴', '¢', '％'];

pub(crate) fn is_missing(text: &str) -> bool {
    MISSING.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub(crate) fn plain_number(text: &str) -> Option<f64> {
    // Adding zero turns -0 into 0.
    text.parse::<f64>().ok().filter(|number| number.is_finite()).map(|number| number + 0.0)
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
