//! Rules with a confidence, for data with exceptions.

mod counts;
mod data;
mod empty;
mod heading;
mod job;
mod list;
mod part;
mod plain;
mod question;
mod rule;
mod stored;
mod text;
mod thresholds;

pub use counts::RuleCounts;
pub(crate) use empty::{Look, what_to_lower};
pub(crate) use heading::Heading;
pub use list::AssociationRules;
pub(crate) use part::Part;
pub(crate) use plain::PlainRule;
pub use question::RulesQuestion;
pub use rule::AssociationRule;
pub use stored::StoredRules;
pub use thresholds::{Confidence, Lift};
