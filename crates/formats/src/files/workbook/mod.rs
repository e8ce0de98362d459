//! The workbooks `.xlsx` and `.ods`.

#[cfg(not(feature = "files"))]
mod absent;
#[cfg(feature = "files")]
mod archive;
#[cfg(feature = "files")]
mod cells;
#[cfg(feature = "files")]
mod numbers;
#[cfg(feature = "files")]
mod ods;
#[cfg(feature = "files")]
mod ods_cell;
#[cfg(feature = "files")]
mod open;
mod sheet;
mod signature;
#[cfg(feature = "files")]
mod times;
#[cfg(feature = "files")]
mod xlsx;

#[cfg(not(feature = "files"))]
pub(crate) use absent::Workbook;
#[cfg(feature = "files")]
pub(crate) use open::Workbook;
pub(crate) use sheet::Sheet;
