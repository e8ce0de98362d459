//! What all writers share. Those of one kind of result stand beside it.

pub(crate) mod csv;
pub(crate) mod json;
mod record;
mod sink;
pub(crate) mod spelling;
mod style;

pub(crate) use record::Record;
pub(crate) use sink::{Out, buffered};
pub(crate) use style::sealed::Sealed;
pub use style::{Answer, ResultFormat, Style};
