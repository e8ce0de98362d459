//! A sheet, whichever kind of workbook it is from.

use crate::{diagnostics::Error, input::Grid, options::Format};

pub(super) const MOST_COLUMNS: usize = 1 << 14;

pub(crate) struct Sheet {
    pub(crate) name: String,
    pub(crate) format: Format,
    pub(crate) grid: Grid,
}

/// A number to the fifteen digits that spreadsheets show, so that 0.1 + 0.2 is 0.3.
pub(super) fn number_text(number: f64) -> String {
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause = cause.to_string();
    Error::malformed(format!("not a sound .xlsx or .ods workbook: {}", cause.escape_debug()))
}
