//! Where the nodes of a line diagram go. Everything here works on an ordered set and knows no names.

mod additive;
mod clearance;
mod clutter;
mod fenced;
mod grid;
mod lattice;
mod layered;
mod regularity;
mod room;
mod side;
mod tidying;

pub(crate) use clearance::{clear, is_clear};
pub(crate) use fenced::{FencedSide, STEP};
pub(crate) use lattice::line_diagram;
pub(crate) use room::LabelRoom;
pub(crate) use side::{side_diagram, unsearched};
