//! From a grid of cells to a model: a table, pairs, triples or baskets.

mod baskets;
mod choice;
mod dispatch;
mod frame;
mod header;
mod known;
mod merged;
mod names_column;
mod odd_rows;
mod read_as;
mod repeated_header;
mod table;
mod tuples;

pub(crate) use dispatch::read_grid;
pub(crate) use header::{LONE_CORNER, ROLES};
pub(crate) use known::read_cells;
pub(crate) use read_as::ReadAs;
