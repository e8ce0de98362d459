mod bases;
mod direct;
mod inherited;
mod narrowing;
mod one_base;
mod problem;
mod strategy;

pub use bases::Bases;
pub use one_base::{Algorithm, SolveError, Solver};
pub(crate) use problem::Problem;
