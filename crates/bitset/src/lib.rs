//! Sets of typed indices: [`DenseSet`] in machine words, and the compressed [`SparseSet`].
//!
//! Dense sets compare in the lectic order: of two sets, the one that holds the smallest element in
//! which they differ is the larger.
//!
//! ```
//! use triadica_bitset::DenseSet;
//!
//! let low: DenseSet<usize> = [0, 70].into_iter().collect();
//! let high: DenseSet<usize> = [1, 2, 70].into_iter().collect();
//! assert!(high < low);
//! assert_eq!(low.intersection(&high).iter().collect::<Vec<_>>(), [70]);
//! ```

mod dense;
mod index;
#[doc(hidden)]
pub mod kernel;
mod sparse;

pub use dense::DenseSet;
pub use index::Index;
pub use sparse::SparseSet;
