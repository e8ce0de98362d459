//! Triadic contexts and meta-models, their classes of condition sets, and their triconcepts.
//!
//! A [`MetaModel`] is two contexts: objects × attributes, and attributes × conditions. A
//! [`TriadicContext`] is any set of triples. What both can do is in the trait [`Triadic`].
//!
//! ```
//! use triadica_dyadic::Context;
//! use triadica_triadic::{MetaModel, MinimumSizes, Triadic};
//!
//! let people = Context::from_rows(&["x..", ".x.", "..x"])?;
//! let careers = Context::from_rows(&["xx.", ".xx", "x.x"])?;
//! let model = MetaModel::new(people, careers)?;
//! assert_eq!(model.classes().count(), 8);
//! assert_eq!(model.triconcepts(MinimumSizes::new()).count(), 6);
//! # Ok::<(), triadica_dyadic::ContextError>(())
//! ```

mod context;
mod isomorphism;
mod meta_model;
mod model;
mod order;
mod padding;
mod structure;
mod triadic;
mod triconcepts;

pub use context::TriadicContext;
pub use isomorphism::{OrderIsomorphism, Side};
pub use meta_model::MetaModel;
pub use model::Model;
pub use order::OrderedSet;
pub use padding::Padding;
pub use structure::{Dimension, TriadicStructure};
pub use triadic::Triadic;
use triadica_bitset::{DenseSet, index_type};
use triadica_dyadic::{Attribute, Object};
pub use triconcepts::{MinimumSizes, Triconcept};

index_type! {
    /// A member of B. In a meta-model, a meta-attribute.
    Condition, "b"
}

/// A subset of B. Condition sets compare in the lectic order.
pub type ConditionSet = DenseSet<Condition>;

/// A member of Y: the object has the attribute under the condition.
pub type Triple = (Object, Attribute, Condition);
