//! Choosing a format and writing it.

mod dispatch;
mod fit;
mod for_readers;

pub use dispatch::WriteOptions;
