//! Labels whose places are given.

use super::confusion::{Place, Surroundings};
use super::elements::{Label, Pen, Scene};
use crate::geometry::{Point, Segment};

pub(crate) struct FixedLabel {
    pub(crate) label: Label,
    /// The centre of its node.
    pub(crate) node: Point,
    pub(crate) has_leader: bool,
}

impl Scene {
    /// They stay where they are, but are judged as the labels that find their own places are.
    pub(crate) fn add_fixed_labels(&mut self, labels: Vec<FixedLabel>) {
        let surroundings = Surroundings::new(self);
        let misleads = labels.iter().any(|it| surroundings.misleads(it.node, &it.place()));
        self.has_misleading_label |= misleads;
        for fixed in labels {
            if let Some(leader) = fixed.place().leader {
                self.add_stroke(leader.from, leader.to, Pen::Leader, fixed.label.subject);
            }
            self.labels.push(fixed.label);
        }
    }
}

impl FixedLabel {
    fn place(&self) -> Place {
        let Label { frame, alignment, .. } = self.label;
        let leader = Segment::new(self.node, frame.nearest_to(self.node));
        Place { shape: 0, frame, alignment, leader: self.has_leader.then_some(leader), cost: 0.0 }
    }
}
