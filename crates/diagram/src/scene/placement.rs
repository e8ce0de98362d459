//! Finds a place for each label: never on a node or another label, and if possible close to its
//! node, off the edges, and nearer to that node than to any other.

use super::obstacles::Obstacles;
use super::{Alignment, Label, Pen, Role, Scene, Subject};
use crate::geometry::{NODE_RADIUS, Point, Rectangle, Segment};
use crate::text::Text;

/// The distance from the centre of a node to a label beside it.
const BESIDE: f64 = NODE_RADIUS + 3.0;
/// A label farther than this from its node gets a leader.
const LEADER_FROM: f64 = 14.0;
/// In a picture with more strokes than this, labels do not try to avoid them.
const STROKE_LIMIT: usize = 1_500;

#[derive(Clone)]
pub(crate) struct LabelRequest {
    pub(crate) text: Text,
    pub(crate) role: Role,
    pub(crate) subject: Subject,
    pub(crate) node: Point,
    /// The best direction from the node, of length 1.
    pub(crate) direction: Point,
    /// Whether the opposite half of the plane is ruled out, as it would change the meaning.
    pub(crate) is_one_sided: bool,
}

impl Scene {
    /// Places the labels, and returns how far the result is from perfect.
    pub(crate) fn add_labels(&mut self, requests: &[LabelRequest]) -> f64 {
        let mut obstacles = Obstacles::default();
        for node in &self.nodes {
            obstacles.insert(Rectangle::at(node.centre).grown(NODE_RADIUS - 0.5));
        }
        let mut places: Vec<(usize, Place)> = Vec::new();
        for request in requests {
            let place = self.best_place(request, &obstacles, &places);
            places.push((obstacles.insert(place.frame.grown(1.0)), place));
        }
        // The first labels chose without knowing of the later ones.
        for (index, request) in requests.iter().enumerate().filter(|_| self.is_small()) {
            obstacles.remove(places.remove(index).0);
            let place = self.best_place(request, &obstacles, &places);
            places.insert(index, (obstacles.insert(place.frame.grown(1.0)), place));
        }
        for (request, &(_, Place { frame, alignment, leader, .. })) in requests.iter().zip(&places)
        {
            let LabelRequest { text, role, subject, .. } = request.clone();
            self.labels.push(Label { text, frame, alignment, role, subject });
            if let Some(leader) = leader {
                self.add_stroke(leader.from, leader.to, Pen::Leader, subject);
            }
        }
        places.iter().map(|(_, place)| place.cost).sum()
    }

    fn is_small(&self) -> bool {
        self.strokes.len() <= STROKE_LIMIT
    }

    /// Searches ever wider rings. It ends, as there is nothing outside the picture.
    fn best_place(
        &self,
        request: &LabelRequest,
        obstacles: &Obstacles,
        others: &[(usize, Place)],
    ) -> Place {
        let size = request.text.size();
        let mut best: Option<Place> = None;
        let mut distance = BESIDE;
        loop {
            let remoteness =
                if distance > LEADER_FROM { 2.0 } else { 0.0 } + (distance - BESIDE) / 12.0;
            if let Some(best) = best.filter(|best| best.cost <= remoteness || distance > 150.0) {
                return best;
            }
            for direction in directions() {
                let agreement = direction.dot(request.direction);
                if request.is_one_sided && agreement < 0.1 {
                    continue;
                }
                let mut place = Place::new(request, size, direction, distance);
                place.cost = remoteness + 0.6 * (1.0 - agreement);
                let beats_best =
                    |place: &Place| best.is_none_or(|best| place.cost < best.cost - 1e-9);
                if beats_best(&place) && obstacles.is_free(place.frame.grown(1.0)) {
                    place.cost +=
                        if self.is_small() { self.confusion(request, &place, others) } else { 0.0 };
                    best = if beats_best(&place) { Some(place) } else { best };
                }
            }
            distance *= 1.4;
        }
    }

    /// The cost of the strokes under a label, and of the nodes that it might be taken to belong to.
    fn confusion(&self, request: &LabelRequest, place: &Place, others: &[(usize, Place)]) -> f64 {
        let mut cost = 0.0;
        for stroke in self.strokes.iter().filter(|stroke| place.frame.is_cut_by(stroke.segment)) {
            cost += if stroke.pen == Pen::Extension { 0.3 } else { 2.0 };
        }
        for node in self.nodes.iter().filter(|node| node.centre != request.node) {
            if place.frame.grown(2.0 * BESIDE).overlaps(Rectangle::at(node.centre)) {
                cost += 0.6 * (2.0 * BESIDE - place.frame.distance_to(node.centre)).max(0.0);
            }
            if place
                .leader
                .is_some_and(|leader| leader.distance_within(node.centre, BESIDE).is_some())
            {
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

#[derive(Clone, Copy)]
struct Place {
    frame: Rectangle,
    alignment: Alignment,
    leader: Option<Segment>,
    cost: f64,
}

impl Place {
    fn new(request: &LabelRequest, size: Point, direction: Point, distance: f64) -> Self {
        let (alignment, across) = match direction.x {
            x if x > 0.1 => (Alignment::Left, 0.5),
            x if x < -0.1 => (Alignment::Right, -0.5),
            _ => (Alignment::Centre, 0.0),
        };
        // Near the horizontal, the label slides past the node's level instead of jumping over it.
        let up = (1.3 * direction.y).clamp(-0.5, 0.5);
        let touch = request.node + direction * distance;
        let frame = Rectangle::centred(touch + Point::new(across * size.x, up * size.y), size);
        let needs_leader = distance > LEADER_FROM && request.role != Role::Caption;
        let leader =
            needs_leader.then(|| Segment::new(request.node, frame.nearest_to(request.node)));
        Self { frame, alignment, leader, cost: 0.0 }
    }
}

/// Directions all round, of length 1; those to the right first.
fn directions() -> impl Iterator<Item = Point> {
    let quarter =
        [(0.0, 1.0), (0.6, 0.8), (0.8, 0.6), (0.936, 0.352), (0.9756, 0.2195), (1.0, 0.0)];
    let signs = [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)];
    signs.into_iter().flat_map(move |(sx, sy)| quarter.map(|(x, y)| Point::new(sx * x, sy * y)))
}
