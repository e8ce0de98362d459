//! What speaks against a place for a label: two rules that rule it out, and costs for the rest.

use super::elements::{Alignment, MARGIN, Pen, Scene, Subject};
use super::obstacles::Obstacles;
use crate::geometry::{NODE_RADIUS, Point, Rectangle, Segment};
use crate::print_size::{FIT, PAGE};

/// The distance from the centre of a node to a label beside it.
pub(crate) const BESIDE: f64 = NODE_RADIUS + 3.0;
/// A label with no leader is this many times as far from any strange node as from its own. That also
/// covers the difference between a frame and the letters in it.
const PLAINLY_FARTHER: f64 = 1.55;
/// The least distance from a leader to the centre of a strange node.
const LEADER_CLEARANCE: f64 = NODE_RADIUS + 2.0;
const TWO_SPACES: f64 = 7.0;
/// In a picture with more strokes than this, labels do not try to avoid them.
const STROKE_LIMIT: usize = 1_500;

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) shape: usize,
    pub(super) frame: Rectangle,
    pub(super) alignment: Alignment,
    pub(super) leader: Option<Segment>,
    pub(super) cost: f64,
}

/// A picture without its labels, as a judge of places for them.
pub(super) struct Surroundings<'a> {
    pub(super) scene: &'a Scene,
    /// The centres of the nodes.
    centres: Obstacles,
    /// The box around the nodes, with its margin.
    span: Rectangle,
}

impl<'a> Surroundings<'a> {
    pub(super) fn new(scene: &'a Scene) -> Self {
        let mut centres = Obstacles::default();
        for node in &scene.nodes {
            centres.insert(Rectangle::at(node.centre));
        }
        let span = Rectangle::around(scene.nodes.iter().map(|node| node.centre));
        Self { scene, centres, span: span.grown(NODE_RADIUS + MARGIN) }
    }

    pub(super) fn is_small(&self) -> bool {
        self.scene.strokes.len() <= STROKE_LIMIT
    }

    /// Whether the label would seem to belong to a strange node: its leader passes through one, or
    /// it has no leader and is about as near to one as to its own.
    pub(super) fn misleads(&self, own_node: Point, place: &Place) -> bool {
        let Some(leader) = place.leader else {
            let reach = place.frame.distance_to(own_node) * PLAINLY_FARTHER;
            return (self.strangers(own_node, place.frame.grown(reach)))
                .any(|node| place.frame.distance_to(node) < reach);
        };
        self.passed(leader, LEADER_CLEARANCE) > 0.0
    }

    pub(super) fn has_node_within(&self, frame: Rectangle, reach: f64) -> bool {
        self.centres.within(frame.grown(reach)).any(|node| frame.distance_to(node.centre()) < reach)
    }

    /// By how much, in all, strange nodes are within `reach` of a leader.
    fn passed(&self, leader: Segment, reach: f64) -> f64 {
        let near =
            self.strangers(leader.from, Rectangle::around([leader.from, leader.to]).grown(reach));
        near.filter_map(|node| leader.distance_within(node, reach)).map(|gap| reach - gap).sum()
    }

    /// The nodes in `area` but one. Each is met once, since a point lies in one cell of the grid.
    fn strangers(&self, own_node: Point, area: Rectangle) -> impl Iterator<Item = Point> {
        self.centres.within(area).map(Rectangle::centre).filter(move |&node| node != own_node)
    }

    /// The cost of all that makes a label at this place harder to read.
    pub(super) fn confusion(
        &self,
        own_node: Point,
        place: &Place,
        others: impl Iterator<Item = Place>,
    ) -> f64 {
        if !self.is_small() {
            return 0.0;
        }
        let (mut clashes, mut taken) = (0.0, self.span);
        for other in others {
            clashes += clash(place, &other);
            taken = taken.union(with_margins(other.frame));
        }
        self.cuts(place) + self.doubt(own_node, place) + overhang(place, taken) + clashes
    }

    /// The strokes under the label, and the edges that its leader crosses.
    fn cuts(&self, place: &Place) -> f64 {
        // A short label, such as a support, hides little of an edge, and is lost on a leader.
        let weight = (place.frame.size().x / 50.0).clamp(0.3, 1.0);
        let mut cost = 0.0;
        for stroke in &self.scene.strokes {
            if place.frame.grown(0.5).is_cut_by(stroke.segment) {
                cost += weight
                    * match stroke.subject {
                        _ if stroke.pen == Pen::Extension => 0.1,
                        // A lattice has open spaces between its edges that are worth a longer leader.
                        Subject::Cover { .. } => 6.0,
                        _ => 4.0,
                    };
            } else if stroke.pen == Pen::Edge
                && place.leader.is_some_and(|leader| leader.crosses(stroke.segment))
            {
                cost += 0.5;
            }
        }
        cost
    }

    /// The strange nodes that are near enough to make a reader look twice.
    fn doubt(&self, own_node: Point, place: &Place) -> f64 {
        let own_distance =
            if place.leader.is_some() { 0.0 } else { place.frame.distance_to(own_node) };
        let reach = (1.6 * own_distance).max(2.0 * BESIDE);
        let near = self.strangers(own_node, place.frame.grown(reach));
        let near: f64 = near.map(|node| (reach - place.frame.distance_to(node)).max(0.0)).sum();
        0.6 * near + place.leader.map_or(0.0, |leader| self.passed(leader, 2.0 * BESIDE))
    }
}

/// What a label adds to the width of a picture that fills the page makes all text smaller.
fn overhang(place: &Place, taken: Rectangle) -> f64 {
    let (before, after) = (taken.size().x, taken.union(with_margins(place.frame)).size().x);
    let spoils_fit = before <= FIT.x && after > FIT.x;
    (after - before.max(PAGE.x)).max(0.0) / 40.0 + 12.0 * f64::from(spoils_fit)
}

/// About the width that a label claims at the edge of a picture.
fn with_margins(frame: Rectangle) -> Rectangle {
    frame.grown((0.25 * frame.size().x).max(MARGIN))
}

fn clash(a: &Place, b: &Place) -> f64 {
    let cuts = |a: &Place, b: &Place| a.leader.is_some_and(|leader| b.frame.is_cut_by(leader));
    let leaders_cross = a.leader.zip(b.leader).is_some_and(|(a, b)| a.crosses(b));
    8.0 * f64::from(cuts(a, b) || cuts(b, a) || leaders_cross)
        + 4.0 * f64::from(run_together(a.frame, b.frame))
        + 0.7 * f64::from(a.frame.grown(5.0).overlaps(b.frame))
}

/// Whether two labels stand side by side so closely that they would be read as one.
fn run_together(a: Rectangle, b: Rectangle) -> bool {
    Rectangle::centred(a.centre(), a.size() + Point::new(2.0 * TWO_SPACES, 0.0)).overlaps(b)
}
