//! The model with its names: where it comes from, how it is changed, and what kind it must be.

mod changes;
mod convert;
mod load;
mod named;
mod needs;
mod snapshot;

pub use changes::Changes;
pub use load::Loader;
pub use named::Model;
pub(crate) use needs::{Conditions, owned};
