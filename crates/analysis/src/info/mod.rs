//! What was read, and how.

mod answer;
mod corner;

pub use answer::{Info, InfoQuestion};
