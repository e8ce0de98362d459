//! Finds a place for each label: never on a node or another label, and if possible close to its
//! node, off the edges, and nearer to that node than to any other.

use triadica_dyadic::Progress;

use super::elements::{Alignment, Label, Pen, Role, Scene, Subject};
use super::obstacles::Obstacles;
use crate::geometry::{NODE_RADIUS, Point, Rectangle, Segment};
use crate::text::Text;

/// The distance from the centre of a node to a label beside it.
pub(crate) const BESIDE: f64 = NODE_RADIUS + 3.0;
/// A label farther than this from its node gets a leader.
const LEADER_FROM: f64 = 16.0;
/// A caption keeps this far from its node, lest it be taken for a label.
const CAPTION_DISTANCE: f64 = 24.0;
/// In a picture with more strokes than this, labels do not try to avoid them.
const STROKE_LIMIT: usize = 1_500;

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

#[derive(Clone, Copy)]
struct Place {
    shape: usize,
    frame: Rectangle,
    alignment: Alignment,
    leader: Option<Segment>,
    cost: f64,
}

/// The labels placed so far, each with its number among the obstacles.
type Places = Vec<(usize, Place)>;

impl Scene {
    /// Places the labels, and returns how far they are from perfect on average. `None` if
    /// `progress` stopped it.
    pub(crate) fn add_labels(
        &mut self,
        requests: &[LabelRequest],
        progress: &Progress,
    ) -> Option<f64> {
        let mut obstacles = Obstacles::default();
        for node in &self.nodes {
            obstacles.insert(Rectangle::at(node.centre).grown(NODE_RADIUS - 0.5));
        }
        let mut places = Places::new();
        for request in requests {
            progress.go_on()?;
            let place = self.best_place(request, &obstacles, &places);
            places.push((obstacles.insert(place.frame.grown(1.0)), place));
        }
        // The first labels chose without knowing of the later ones.
        for (index, request) in requests.iter().enumerate().filter(|_| self.is_small()) {
            progress.go_on()?;
            obstacles.remove(places.remove(index).0);
            let place = self.best_place(request, &obstacles, &places);
            places.insert(index, (obstacles.insert(place.frame.grown(1.0)), place));
        }
        for (request, &(_, Place { shape, frame, alignment, leader, .. })) in
            requests.iter().zip(&places)
        {
            let (text, role) = (request.shapes[shape].clone(), request.role);
            let subject = if role == Role::Caption {
                Subject::Picture
            } else {
                self.nodes[request.node].subject
            };
            self.labels.push(Label { text, frame, alignment, role, subject });
            if let Some(leader) = leader {
                self.add_stroke(leader.from, leader.to, Pen::Leader, subject);
            }
        }
        Some(places.iter().map(|(_, place)| place.cost).sum::<f64>() / places.len().max(1) as f64)
    }

    fn is_small(&self) -> bool {
        self.strokes.len() <= STROKE_LIMIT
    }

    /// Searches ever wider rings. It ends, as there is nothing outside the picture.
    fn best_place(&self, request: &LabelRequest, obstacles: &Obstacles, others: &Places) -> Place {
        let node = self.nodes[request.node].centre;
        let sizes: Vec<Point> = request.shapes.iter().map(Text::size).collect();
        let is_caption = request.role == Role::Caption;
        let nearest = if is_caption { CAPTION_DISTANCE } else { BESIDE };
        let (mut best, mut distance) = (None::<Place>, nearest);
        loop {
            let has_leader = distance > LEADER_FROM && !is_caption;
            let remoteness = 2.0 * f64::from(has_leader) + (distance - nearest) / 14.0;
            if let Some(best) = best.filter(|best| best.cost <= remoteness || distance > 150.0) {
                return best;
            }
            let directions = directions().filter(|&direction| request.allows(direction));
            for (direction, shape) in
                directions.flat_map(|d| (0..sizes.len()).map(move |shape| (d, shape)))
            {
                let frame = Rectangle::beside(sizes[shape], direction, distance).moved(node);
                let leader = has_leader.then(|| Segment::new(node, frame.nearest_to(node)));
                let cost = remoteness
                    + 0.5 * (1.0 - direction.dot(request.direction))
                    + 0.3 * shape as f64;
                let mut place =
                    Place { shape, frame, alignment: alignment(direction), leader, cost };
                let beats_best =
                    |place: &Place| best.is_none_or(|best| place.cost < best.cost - 1e-9);
                if beats_best(&place)
                    && obstacles.is_free(frame.grown(if is_caption { 12.0 } else { 1.0 }))
                {
                    place.cost +=
                        if self.is_small() { self.confusion(node, &place, others) } else { 0.0 };
                    best = if beats_best(&place) { Some(place) } else { best };
                }
            }
            distance *= 1.4;
        }
    }

    /// The cost of the strokes under a label, and of the nodes that it might be taken to belong to.
    fn confusion(&self, own_node: Point, place: &Place, others: &Places) -> f64 {
        let mut cost = 0.0;
        for stroke in &self.strokes {
            if place.frame.grown(0.5).is_cut_by(stroke.segment) {
                cost += match stroke.subject {
                    _ if stroke.pen == Pen::Extension => 0.1,
                    // A lattice has open spaces between its edges that are worth a longer leader.
                    Subject::Cover { .. } => 6.0,
                    _ => 3.5,
                };
            } else if stroke.pen == Pen::Edge
                && place.leader.is_some_and(|l| l.crosses(stroke.segment))
            {
                cost += 0.5;
            }
        }
        let own_distance =
            if place.leader.is_some() { 0.0 } else { place.frame.distance_to(own_node) };
        let doubt = (1.6 * own_distance).max(2.0 * BESIDE);
        for node in self.nodes.iter().map(|node| node.centre).filter(|&node| node != own_node) {
            if place.frame.grown(doubt).overlaps(Rectangle::at(node)) {
                cost += 0.6 * (doubt - place.frame.distance_to(node)).max(0.0);
            }
            if place.leader.is_some_and(|leader| leader.distance_within(node, BESIDE).is_some()) {
                cost += 4.0;
            }
        }
        for (_, other) in others {
            let cuts =
                |a: &Place, b: &Place| a.leader.is_some_and(|leader| b.frame.is_cut_by(leader));
            cost += 4.0 * f64::from(cuts(place, other) || cuts(other, place));
            cost += 0.7 * f64::from(place.frame.grown(5.0).overlaps(other.frame));
        }
        cost
    }
}

/// Lines are flush with the side of the label that faces its node.
fn alignment(direction: Point) -> Alignment {
    match direction.x {
        x if x > 0.0 => Alignment::Left,
        x if x < 0.0 => Alignment::Right,
        _ => Alignment::Centre,
    }
}

/// Directions all round, of length 1; those to the right first.
fn directions() -> impl Iterator<Item = Point> {
    let quarter =
        [(0.0, 1.0), (0.44, 0.9), (0.6, 0.8), (0.8, 0.6), (0.936, 0.352), (0.96, 0.28), (1.0, 0.0)];
    let signs = [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)];
    signs.into_iter().flat_map(move |(sx, sy)| quarter.map(|(x, y)| Point::new(sx * x, sy * y)))
}
