//! Formal contexts, their concepts and their concept lattices.
//!
//! Everything here works on indices. `triadica-formats` reads files and keeps the names.
//!
//! Numbered definitions, lemmas, algorithms and figures, such as "Definition 3", are those of
//! Yingjian Wang, *Meta-Modelling in Formal Concept Analysis*, which these pages call "the paper".
//!
//! ```
//! use triadica_dyadic::{Attribute, AttributeSet, Context, Lattice};
//!
//! let context = Context::from_rows(&[
//!     "xx.", //
//!     ".xx", //
//!     "..x",
//! ])?;
//! let first: AttributeSet = [Attribute::new(0)].into_iter().collect();
//! assert_eq!(context.closure(&first).len(), 2);
//! assert_eq!(context.concepts().count(), 6);
//! assert_eq!(Lattice::new(&context).covers().count(), 7);
//! # Ok::<(), triadica_dyadic::ContextError>(())
//! ```

mod concept;
mod context;
mod indices;
mod lattice;
mod next_closure;
mod progress;
pub mod removal;
mod search;
mod stability;

pub use concept::Concept;
pub use context::{Context, ContextBuilder, ContextError, Selection};
pub use indices::{Attribute, AttributeSet, Object, ObjectSet};
pub use lattice::{Lattice, covers_among};
pub use next_closure::next_closure;
pub use progress::Progress;
pub use search::{ConceptSearch, Concepts};
pub use stability::{Stability, StabilityGauge};
pub use triadica_bitset::{DenseSet, Index, SparseSet};
