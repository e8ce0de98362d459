//! Triadic contexts and meta-models, their classes of condition sets, and their triconcepts.
//!
//! A [`MetaModel`] is two contexts: objects × attributes, and attributes × conditions. A
//! [`TriadicContext`] is any set of triples. What both can do is in the trait [`Triadic`].
//!
//! Numbered definitions, lemmas, algorithms and figures, such as "Definition 7", are those of
//! Yingjian Wang, *Meta-Modelling in Formal Concept Analysis*, which these pages call "the paper".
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

mod cells;
mod context;
mod indices;
mod isomorphism;
mod meta_model;
mod model;
mod order;
mod padding;
mod search;
mod structure;
mod ternary_relation;
mod triconcept;

pub use context::TriadicContext;
pub use indices::{Condition, ConditionSet, Triple};
pub use isomorphism::{OrderIsomorphism, Side};
pub use meta_model::MetaModel;
pub use model::Model;
pub use order::OrderedSet;
pub use padding::Padding;
pub use structure::{Dimension, TriadicStructure};
pub use ternary_relation::Triadic;
pub use triconcept::{MinimumSizes, Triconcept};
