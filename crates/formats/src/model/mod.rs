//! Models with names, and the edits that keep the names in step.

mod edit;
mod kind;
mod named;
mod names;
mod numbering;
mod repetition;

pub use kind::ModelKind;
pub use named::NamedModel;
pub(crate) use named::context_from_pairs;
pub use names::Names;
pub(crate) use names::{FreshNames, Role, mentioned};
pub(crate) use numbering::Numbering;
pub(crate) use repetition::{Repetition, repetition};
