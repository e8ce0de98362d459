//! What every reader works with: the source, its text or its grid of cells, and the notes on it.

mod decoding;
mod description;
mod grid;
mod memory;
mod notes;
mod source;
mod watch;

pub(crate) use decoding::decode;
pub use description::Description;
#[cfg(feature = "files")]
pub(crate) use grid::Merge;
pub(crate) use grid::{Grid, Medium, Row};
pub(crate) use memory::{Cells, Shape};
pub(crate) use notes::Notes;
pub use source::Source;
pub(crate) use watch::Watch;
