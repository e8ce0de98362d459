//! Implications from a file: a saved result, or rules written by hand.

mod base;
mod base_parser;
mod choice;
mod foreign;
mod json;
mod lines;
mod origin;
mod saved;
mod written;

pub use base::SavedBase;
pub use base_parser::BaseParser;
pub use origin::Scope;
pub use saved::SavedRules;
