//! Bases with their supports, and how they are kept in memory.

mod direct;
mod list;
mod rule;
mod stem;
mod stored;

pub use direct::DirectBase;
pub(crate) use list::RuleList;
pub use rule::Rule;
pub use stem::StemBase;
