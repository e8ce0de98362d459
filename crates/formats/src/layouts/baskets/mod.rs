//! Baskets: each row is an object, and lists the attributes that it has.
//!
//! They are judged before any title is skipped, since a short basket looks like one.

mod edges;
mod items;
mod read;
mod survey;

pub(super) use read::{read, read_named};
pub(super) use survey::{Likeness, Survey};
