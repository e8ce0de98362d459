//! Delimited text, such as CSV.

mod numpy;
mod separator;
mod spaces;
mod split;
mod write;

pub(crate) use split::split_text;
pub(crate) use write::{write_table, write_tuples};
