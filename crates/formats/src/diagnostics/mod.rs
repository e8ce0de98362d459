//! What users are told: errors, warnings, and the advice in them.

mod advice;
mod error;
mod examples;
pub mod limits;
mod message;
mod place;
mod quoting;
mod setting;
mod similar;
mod warning;

pub use advice::{Advice, Command};
pub(crate) use error::Result;
pub use error::{Error, ErrorKind};
pub(crate) use examples::Examples;
pub use message::{Flags, Message, Wording};
pub use place::Place;
pub(crate) use quoting::{counted, listed, quoted};
pub use setting::Setting;
pub(crate) use similar::{folded, nearest, suggestion};
pub use warning::{Warning, WarningKind};
