//! Keeping a CSV cell from being run as a formula, or taken for an error.

use std::borrow::Cow;

use super::error_value::spells_an_error;

/// The text to put in a CSV cell so that a spreadsheet shows it and does not evaluate it.
///
/// Text that starts with `=`, `+`, `-` or `@` gets an apostrophe in front, unless it is a negative
/// number, and so does text that is spelt like an error such as `#N/A`. The CSV reader takes that
/// apostrophe off again. Quoting is left to the CSV writer.
///
/// ```
/// use triadica_formats::spreadsheet_text;
///
/// assert_eq!(spreadsheet_text("=1+1"), "'=1+1");
/// assert_eq!(spreadsheet_text("-round"), "'-round");
/// assert_eq!(spreadsheet_text("-2.5"), "-2.5");
/// ```
pub fn spreadsheet_text(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { Cow::Owned(format!("'{text}")) } else { Cow::Borrowed(text) }
}

/// Undoes [`spreadsheet_text`].
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}

/// Text that looks guarded already is guarded again, so that no two names share a cell text.
fn needs_guard(text: &str) -> bool {
    let is_negative_number = text.strip_prefix('-').is_some_and(|digits| {
        digits.starts_with(|c: char| c.is_ascii_digit()) && digits.parse::<f64>().is_ok()
    });
    let start = text.trim_start_matches('\'').trim_start_matches(' ');
    start.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_negative_number
        || spells_an_error(text)
}
