//! Labels whose places are given.

use super::confusion::{Place, Surroundings};
use super::elements::{Label, Pen, Scene};
use super::obstacles::Obstacles;
use crate::geometry::{NODE_RADIUS, Point, Segment};

/// A shorter leader is a dot or two outside its node, which nobody sees.
const SHORTEST_LEADER: f64 = NODE_RADIUS + 10.0;
/// A frame has this much blank around its letters.
const RIM: f64 = 1.0;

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
        let mut frames = Obstacles::default();
        let is_faulty = |fixed: &FixedLabel| {
            let letters = fixed.label.frame.grown(-RIM);
            let covers_label = !frames.is_free(letters);
            frames.insert(letters);
            covers_label
                || surroundings.has_node_within(fixed.label.frame, NODE_RADIUS - RIM)
                || surroundings.misleads(fixed.node, &fixed.as_seen())
        };
        self.has_misleading_label |= labels.iter().any(is_faulty);
        for fixed in labels {
            if let Some(leader) = fixed.place().leader {
                self.add_stroke(leader.from, leader.to, Pen::Leader, fixed.label.subject);
            }
            self.labels.push(fixed.label);
        }
    }
}

impl FixedLabel {
    fn as_seen(&self) -> Place {
        let place = self.place();
        let is_seen = place.frame.distance_to(self.node) >= SHORTEST_LEADER;
        Place { leader: place.leader.filter(|_| is_seen), ..place }
    }

    fn place(&self) -> Place {
        let Label { frame, alignment, .. } = self.label;
        let leader = Segment::new(self.node, frame.nearest_to(self.node));
        Place { shape: 0, frame, alignment, leader: self.has_leader.then_some(leader), cost: 0.0 }
    }
}
