//! The tables of a Markdown document.

mod cross_table;
mod inline;
mod tables;

pub(crate) use cross_table::{read as read_cross_table, write};
pub(crate) use tables::{chosen_grid, shows_a_table};
