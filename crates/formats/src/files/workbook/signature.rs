//! Telling a workbook from text by its first bytes.

use crate::diagnostics::{Error, Result};

/// Refuses by name the binary files that people take for tables.
pub(super) fn is_workbook(bytes: &[u8]) -> Result<bool> {
    let refusal = match bytes {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => return Ok(true),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "this is an old .xls or an encrypted workbook; save it as .xlsx or CSV, with no password"
        }
        [b'%', b'P', b'D', b'F', b'-', ..] => "this is a PDF document; export the table as CSV",
        _ => return Ok(false),
    };
    Err(Error::unsupported(refusal))
}
