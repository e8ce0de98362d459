//! The searches for triconcepts: [`stacked`] for a meta-model, and [`layered`] for a triadic context.

mod components;
mod corners;
mod cube;
pub(crate) mod layered;
pub(crate) mod stacked;

pub(crate) use corners::{count_corners, with_corners};
