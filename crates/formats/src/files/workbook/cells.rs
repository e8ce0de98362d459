//! What the readers of both kinds of workbook share.

use crate::diagnostics::Error;

pub(super) const MOST_COLUMNS: usize = 1 << 14;

/// A number to the fifteen digits that spreadsheets show, so that 0.1 + 0.2 is 0.3.
pub(super) fn number_text(number: f64) -> String {
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause = cause.to_string();
    Error::malformed(format!("not a sound .xlsx or .ods workbook: {}", cause.escape_debug()))
}
