//! Bases as a result, wherever they come from: a model, a file of rules, or merged shares.

mod base;
mod counts;
mod csv;
mod heading;
pub(crate) mod json;
mod kind;
mod list;
pub(crate) mod marked;
mod novelty;
mod rules;
mod stored;
mod text;

pub(crate) use base::Kept;
pub use base::{Base, Rule};
pub use counts::BaseCounts;
pub(crate) use heading::Heading;
pub use kind::BaseKind;
pub use list::Bases;
pub(crate) use novelty::Novelty;
pub(crate) use rules::{IndexedRule, Rules};
pub use stored::StoredBases;
