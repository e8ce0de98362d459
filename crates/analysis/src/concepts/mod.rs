//! The concepts of a cross table, and the triconcepts of a model with conditions.

mod ahead;
mod concept;
mod counts;
mod csv;
mod json;
mod list;
mod order;
mod question;
mod sizes;
mod stability;
mod stored;
mod text;

pub use concept::Concept;
pub use counts::ConceptCounts;
pub use list::Concepts;
pub use question::ConceptsQuestion;
#[cfg(feature = "draw")]
pub(crate) use sizes::{Sizes, ways_to_shrink};
#[cfg(feature = "draw")]
pub(crate) use stability::Top;
pub use stored::StoredConcepts;
