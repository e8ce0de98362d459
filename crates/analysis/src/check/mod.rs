//! Whether one rule holds in a model, or follows from saved rules.

mod frequency;
mod from_rules;
mod holds_where;
mod in_model;
mod question;

pub use frequency::Frequency;
pub use from_rules::Entailment;
pub use holds_where::HoldsWhere;
pub use in_model::Verdict;
pub use question::CheckQuestion;
