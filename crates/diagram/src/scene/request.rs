//! A label that is still to be placed.

use super::elements::Role;
use crate::geometry::Point;
use crate::text::Text;

#[derive(Clone)]
pub(crate) struct LabelRequest {
    /// The same text broken into lines in different ways, the best first. There is at least one.
    pub(crate) shapes: Vec<Text>,
    pub(crate) role: Role,
    /// An index into the nodes.
    pub(crate) node: usize,
    /// The best direction from the node, of length 1.
    pub(crate) direction: Point,
    pub(crate) sector: Sector,
}

/// How far a label may turn from its best direction without changing its meaning.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sector {
    /// Less than a right angle.
    Ahead,
    /// Up to a right angle, level with the node.
    Level,
    /// Also as far back beside the node as it takes to clear all that lies ahead.
    PastLevel,
    AllRound,
}

impl LabelRequest {
    pub(crate) fn allows(&self, direction: Point) -> bool {
        match self.sector {
            Sector::Ahead => direction.dot(self.direction) > 0.1,
            Sector::Level => direction.dot(self.direction) >= 0.0,
            Sector::PastLevel => direction.dot(self.direction) > -0.7,
            Sector::AllRound => true,
        }
    }
}
