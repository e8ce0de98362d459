//! The grid that small diagrams are drawn on. Neighbours in a row are two columns apart,
//! and the ends of an edge at least two rows.

pub(super) const COLUMN: f64 = 32.0;
pub(super) const ROW: f64 = 28.0;
