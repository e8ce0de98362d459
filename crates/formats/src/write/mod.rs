//! Choosing a format and writing it.

mod dispatch;
mod fit;

pub use dispatch::WriteOptions;
