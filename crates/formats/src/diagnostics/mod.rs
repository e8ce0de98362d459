//! What users are told: errors, warnings, and the advice in them.

mod advice;
mod message;
mod setting;

pub use advice::{Advice, Command};
pub use message::{Flags, Message, Wording};
pub use setting::Setting;
