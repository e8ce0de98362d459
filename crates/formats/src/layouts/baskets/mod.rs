//! Baskets: each row is an object, and lists the attributes that it has.

mod edges;
mod items;
mod read;
mod sample;
mod survey;

pub(super) use read::{read, read_named};
pub(super) use survey::Survey;
