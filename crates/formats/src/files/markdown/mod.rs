//! The tables of a Markdown document.

mod inline;
mod tables;

pub(crate) use tables::{chosen_grid, shows_a_table};
