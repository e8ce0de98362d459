//! From a grid of cells to a model: a table, pairs, triples or baskets.
//!
//! `frame` finds where the data lies. Each of the `recognisers` gives the evidence for its layout,
//! `choice` picks one, and that layout's reader makes the model. `layout` lists them all.
//! `baskets` have no columns to judge by, and come before all that.

mod baskets;
mod choice;
mod counting;
mod dispatch;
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
mod merged;
mod names_column;
mod odd_rows;
mod pivot;
mod read_as;
mod recognisers;
mod refusal;
mod repeated_header;
mod row_numbers;
mod sheet_table;
mod table;
mod totals;
mod tuples;
mod upper_headings;

pub(crate) use dispatch::read_grid;
pub(crate) use error_cells::read_spreadsheet;
pub(crate) use header::{LONE_CORNER, ROLES};
pub(crate) use known::read_cells;
pub(crate) use read_as::ReadAs;
