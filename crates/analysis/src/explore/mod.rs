//! Attribute exploration by name. The state machine itself is in `triadica-implications`.

mod background;
mod claim;
mod counterexample;
mod domain;
mod expert;
mod exploration;
mod findings;
mod history;
mod question;
mod refusal;
mod reply;
mod standing;
mod start;
mod state;

pub use claim::Claim;
pub use counterexample::Counterexample;
pub use expert::Expert;
pub use exploration::Exploration;
pub use history::{History, PastAnswer};
pub use question::OpenQuestion;
pub use reply::Reply;
pub use standing::Standing;
