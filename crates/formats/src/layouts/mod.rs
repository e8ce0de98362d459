//! From a grid of cells to a model: a table, pairs, triples or baskets.
//!
//! `prepare` finds where the data lies. Each of the `recognisers` gives the evidence for its
//! layout, `choice` picks one, and that layout's reader makes the model. `layout` lists them all.

mod baskets;
mod choice;
mod counting;
mod dispatch;
mod doubts;
mod error_cells;
mod footnotes;
mod frame;
mod groups;
mod header;
mod known;
mod layout;
mod list_cells;
mod long_signs;
mod long_table;
mod names_column;
mod odd_rows;
mod pivot;
mod prepare;
mod read_as;
mod recognisers;
mod refusal;
mod row_numbers;
mod sheet;
mod sheet_table;
mod subtotals;
mod table;
mod titles;
mod totals;
mod tuples;

pub(crate) use dispatch::read_grid;
pub(crate) use error_cells::read_spreadsheet;
pub(crate) use header::{LONE_CORNER, ROLES};
pub(crate) use known::read_cells;
pub(crate) use read_as::ReadAs;
