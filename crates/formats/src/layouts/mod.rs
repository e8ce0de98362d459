//! From a grid of cells to a model: a table, pairs, triples or baskets.
//!
//! `frame` finds where the data lies. Each of the `recognisers` gives the evidence for its layout,
//! `choice` picks one, and that layout's reader makes the model. `layout` lists them all.

mod baskets;
mod choice;
mod dispatch;
mod frame;
mod header;
mod known;
mod layout;
mod merged;
mod names_column;
mod odd_rows;
mod read_as;
mod recognisers;
mod refusal;
mod repeated_header;
mod table;
mod tuples;

pub(crate) use dispatch::read_grid;
pub(crate) use header::{LONE_CORNER, ROLES};
pub(crate) use known::read_cells;
pub(crate) use read_as::ReadAs;
