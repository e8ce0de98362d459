//! Excel's workbooks.
//!
//! The XML is read here because `calamine` gives numbers only as doubles, which merges long ids,
//! and does not tell whether a workbook is marked for recalculation.

mod book;
mod date_formats;
mod relationships;
mod serial_dates;
mod strings;
mod worksheet;

pub(super) use book::XlsxBook;
