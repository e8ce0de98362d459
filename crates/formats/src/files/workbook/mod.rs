//! The workbooks `.xlsx` and `.ods`.

mod ods;
mod open;
mod sheet;
mod xlsx;

pub(crate) use open::Workbook;
pub(crate) use sheet::Sheet;
