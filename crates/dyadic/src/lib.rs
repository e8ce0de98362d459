//! Formal contexts, their concepts and their concept lattices.
//!
//! Everything here works on indices. `triadica-formats` reads files and keeps the names.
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
mod lattice;
mod next_closure;
mod progress;
pub mod removal;
mod search;

pub use concept::Concept;
pub use context::{Context, ContextBuilder, ContextError, Selection};
pub use lattice::Lattice;
pub use next_closure::next_closure;
pub use progress::Progress;
pub use search::{ConceptSearch, Concepts};
use triadica_bitset::index_type;
pub use triadica_bitset::{DenseSet, Index, SparseSet};

index_type! {
    /// A member of G: a row of the cross table.
    Object, "g"
}

index_type! {
    /// A member of M: a column of the cross table.
    Attribute, "m"
}

/// A subset of G.
pub type ObjectSet = SparseSet<Object>;

/// A subset of M. Attribute sets compare in the lectic order (Definition 18).
pub type AttributeSet = DenseSet<Attribute>;
