//! The derivation operators, and closure under saved rules.

mod derivation;
mod from_rules;
mod in_model;

pub use derivation::Derivation;
pub use from_rules::ClosureQuestion;
pub use in_model::DeriveQuestion;
