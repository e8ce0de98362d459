//! From a grid of cells to a model: a table, pairs or triples.

mod choice;
mod dispatch;
mod frame;
mod header;
mod merged;
mod names_column;
mod odd_rows;
mod read_as;
mod repeated_header;
mod table;
mod tuples;

pub(crate) use dispatch::read_grid;
pub(crate) use header::{LONE_CORNER, ROLES};
pub(crate) use read_as::ReadAs;
