//! Where the nodes of a line diagram go. Everything here works on an ordered set and knows no names.

mod additive;
mod clearance;
mod clutter;
mod lattice;
mod layered;
mod regularity;
mod room;
mod side;
mod tidying;

pub(crate) use clearance::is_clear;
pub(crate) use lattice::line_diagram;
pub(crate) use room::LabelRoom;
pub(crate) use side::side_diagram;

/// The grid that small diagrams are drawn on. Neighbours in a row are two columns apart,
/// and the ends of an edge at least two rows.
const COLUMN: f64 = 32.0;
const ROW: f64 = 28.0;

/// The most nodes that are moved one by one to tidy a diagram.
const TIDYING_LIMIT: usize = 200;
