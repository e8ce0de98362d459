//! Rules with a confidence, for data with exceptions.

mod counts;
mod data;
mod job;
mod list;
mod question;
mod rule;
mod text;
mod thresholds;

pub use counts::RuleCounts;
pub use list::AssociationRules;
pub use question::RulesQuestion;
pub use rule::AssociationRule;
pub use thresholds::{Confidence, Lift};
