//! The steps that make a sheet ready for the layouts in which each column has its own meaning.

mod index_name;
mod merged;
mod numbered_rows;
mod pipeline;
mod repeated_header;
mod upper_headings;

pub(super) use pipeline::{Copies, prepare};
