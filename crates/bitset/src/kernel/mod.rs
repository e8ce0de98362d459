//! What the hot loops of the other triadica crates run on. It is not public API.

mod family;
mod ones;
mod width;
mod words;

pub use family::Family;
pub use ones::Ones;
pub use width::{WidthTask, with_width};
pub use words::Words;
