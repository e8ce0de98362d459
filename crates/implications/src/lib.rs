//! Implications between attributes: stem bases, direct bases, and reasoning with them.
//!
//! A [`Solver`] computes the [`StemBase`] or the [`DirectBase`] of a context, or one for each class
//! of condition sets of a model. An [`ImplicationSet`] reasons without any objects.
//! [`exploration`] finds the base of a whole domain by asking an expert.
//!
//! Numbered definitions, lemmas, algorithms and figures, such as "Definition 14", are those of
//! Yingjian Wang, *Meta-Modelling in Formal Concept Analysis*, which these pages call "the paper".
//!
//! ```
//! use triadica_dyadic::Context;
//! use triadica_implications::Solver;
//! use triadica_triadic::{MetaModel, Model};
//!
//! let k1 = Context::from_rows(&["xx.", ".xx", "..x"])?;
//! let k2 = Context::from_rows(&["x.", "xx", ".x"])?;
//! let model = Model::Meta(MetaModel::new(k1, k2)?);
//! for class in Solver::new().conditional_bases(&model) {
//!     let (conditions, base) = class?;
//!     for rule in base.supported_rules() {
//!         println!("{conditions:?}: {:?} → {:?}", rule.premise(), rule.conclusion());
//!     }
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod base;
pub mod conditional;
mod engine;
pub mod exploration;
mod implication;
mod implication_context;
mod lin_closure;
mod minimise;
mod next_closure;
mod novelty;
mod proper_premises;
mod reasoning;
pub mod removal;
mod shard;
mod solver;

pub use base::{DirectBase, Rule, StemBase};
pub use implication::Implication;
pub use implication_context::ImplicationContext;
pub use next_closure::{modified_next_closure, next_closure};
#[doc(hidden)]
pub use novelty::Unconditional;
pub use reasoning::ImplicationSet;
pub use shard::Shard;
pub use solver::{Algorithm, Bases, SolveError, Solver};
pub use {triadica_dyadic as dyadic, triadica_triadic as triadic};
