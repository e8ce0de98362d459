//! A finished picture as circles, strokes and labels. Every output format is written from it.

mod elements;
mod obstacles;
mod placement;

pub(crate) use elements::{Alignment, Label, Node, Pen, Role, Scene, Subject};
pub(crate) use placement::{BESIDE, LabelRequest, Sector};
