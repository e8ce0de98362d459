//! The JSON formats.

mod axis;
mod concepts;
mod conexp_clj;
mod dispatch;
mod document;
mod fcapy;
pub(crate) mod lattice_miner;
mod lists;
pub(crate) mod native;
mod value;

pub(crate) use dispatch::read_json;
