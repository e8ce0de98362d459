mod arrows;
mod builder;
mod derivation;
mod incidence;
mod reduction;
mod subcontext;

pub use builder::{ContextBuilder, ContextError};
pub use incidence::Context;
pub use reduction::Selection;
