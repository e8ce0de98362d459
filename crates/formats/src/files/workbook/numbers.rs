//! Numbers as workbooks store them, and as they are read.

/// Ids have at most this many digits; a longer number is a measure.
const LONGEST_ID: usize = 22;

/// A number with fewer digits before its trailing zeros is round, and has lost none.
const FEWEST_DIGITS_LEFT: usize = 13;

/// A whole number with every digit that the file has, and any other to the fifteen digits that
/// spreadsheets show, so that 0.1 + 0.2 is 0.3.
pub(super) fn text(stored: &str) -> Option<String> {
    if matches!(stored.as_bytes(), [b'0'..=b'9']) {
        return Some(stored.to_owned());
    }
    // Adding zero turns -0 into 0.
    let number = stored.parse::<f64>().ok()? + 0.0;
    if number.fract() != 0.0 {
        return Some(format!("{number:.14e}").parse().unwrap_or(number).to_string());
    }
    let exact = Digits::of(stored).and_then(|digits| {
        let whole = digits.whole()?;
        // Excel spells out the nearest double, whose last digits nobody typed.
        let is_double = digits.has_exponent && whole == format!("{:.0}", number.abs());
        (!is_double).then(|| format!("{}{whole}", if number < 0.0 { "-" } else { "" }))
    });
    Some(exact.unwrap_or_else(|| number.to_string()))
}

/// Whether this looks like an id that was rounded on saving, as `1.234567890123457E+18` does.
pub(super) fn is_shortened(stored: &str) -> bool {
    stored.len() > FEWEST_DIGITS_LEFT
        && Digits::of(stored).is_some_and(|Digits { written, before_point, .. }| {
            (16..=LONGEST_ID).contains(&before_point)
                && (FEWEST_DIGITS_LEFT..before_point).contains(&written.len())
        })
}

/// The digits of a number of at least 1, without leading zeros.
struct Digits {
    written: String,
    before_point: usize,
    has_exponent: bool,
}

impl Digits {
    fn of(stored: &str) -> Option<Self> {
        let unsigned = stored.trim_start_matches(['-', '+']).trim_start_matches('0');
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let before_point = whole.len().checked_add_signed(exponent.parse().ok()?)?;
        (!whole.is_empty()).then(|| Self {
            written: [whole, fraction].concat(),
            before_point,
            has_exponent: mantissa.len() < unsigned.len(),
        })
    }

    /// The digits before the point, if all of them are written and only zeros follow.
    fn whole(&self) -> Option<&str> {
        let (whole, fraction) = self.written.split_at_checked(self.before_point)?;
        (!whole.is_empty() && fraction.bytes().all(|digit| digit == b'0')).then_some(whole)
    }
}
