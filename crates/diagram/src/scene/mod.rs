//! A finished picture as circles, strokes and labels. Every output format is written from it.

mod confusion;
mod elements;
mod fixed;
mod obstacles;
mod placement;
mod request;

pub(crate) use confusion::BESIDE;
pub(crate) use elements::{Alignment, Label, Node, Pen, Role, Scene, Subject};
pub(crate) use fixed::FixedLabel;
pub(crate) use request::{LabelRequest, Sector};
