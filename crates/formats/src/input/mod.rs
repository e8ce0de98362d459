//! What every reader works with: the source, its text or its grid of cells, and the notes on it.

mod decoding;
mod description;
mod grid;
mod notes;
mod source;

pub(crate) use decoding::decode;
pub use description::Description;
pub(crate) use grid::{Grid, Merge, Row};
pub(crate) use notes::Notes;
pub use source::Source;
