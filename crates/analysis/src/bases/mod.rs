//! Stem bases as a result, wherever they come from: a model, a file of rules, or merged shares.

mod base;
mod counts;
mod csv;
mod heading;
pub(crate) mod json;
mod list;
mod rules;
mod text;

pub(crate) use base::Kept;
pub use base::{Base, Rule};
pub use counts::BaseCounts;
pub(crate) use heading::Heading;
pub use list::Bases;
pub(crate) use rules::Rules;
