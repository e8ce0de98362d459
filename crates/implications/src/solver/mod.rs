mod bases;
mod direct;
mod inherited;
mod one_base;
mod problem;

pub use bases::Bases;
pub use one_base::{Algorithm, SolveError, Solver};
pub(crate) use problem::Problem;
