//! One module for each file format. Those that are made of cells yield a grid.

mod archive;
pub(crate) mod arff;
pub(crate) mod bit_rows;
pub(crate) mod burmeister;
#[cfg_attr(not(feature = "files"), path = "conexp_absent.rs")]
pub(crate) mod conexp;
mod counted_lines;
pub(crate) mod cross_table;
pub(crate) mod data_peeler;
mod delimited;
pub(crate) mod fimi;
pub(crate) mod galicia;
pub(crate) mod json;
mod keyed_values;
pub(crate) mod latex;
pub(crate) mod lists;
pub(crate) mod markdown;
pub(crate) mod simple;
pub(crate) mod spmf;
mod workbook;
#[cfg(feature = "files")]
mod xml;

pub(crate) use archive::unpacked;
pub(crate) use delimited::{split_text, write_table, write_tuples};
pub(crate) use json::read_json;
pub(crate) use workbook::{Sheet, Workbook};
