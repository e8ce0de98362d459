//! Where results go, and in which format.

mod file;
mod printer;
mod replacement;

pub(crate) use file::Output;
pub(crate) use printer::{Printer, chosen_format};
pub(crate) use replacement::{Target, create_whole, replace_whole};
