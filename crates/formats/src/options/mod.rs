//! What a user can say about a file: its format, its separator, its scales.

mod format;
mod read_options;
mod scales;
mod separator;

pub use format::Format;
pub use read_options::ReadOptions;
pub use scales::Scaling;
pub(crate) use scales::{Scale, Thresholds, column_position};
pub use separator::Separator;
