//! The largest input that is read. Past a limit, reading stops with [`ErrorKind::Limit`].

use super::error::{Error, ErrorKind, Result};

/// Bytes in a file, in its decoded text, and in a workbook once unpacked.
pub const BYTES: usize = 1 << 30;

/// Objects, attributes or conditions.
pub const NAMES: usize = 100_000_000;

/// Crosses or cells that a file may stand for without listing each: the products in a Data-Peeler
/// file, the repeated cells of a workbook, the crosses that scaling makes.
pub const EXPANSION: usize = 100_000_000;

/// Levels of nesting in XML, and in the parts of a JSON document that are read.
pub const DEPTH: usize = 128;

pub(crate) fn check(count: usize, limit: usize, what: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Limit, format!("{count} {what} are past the limit of {limit}")))
}
