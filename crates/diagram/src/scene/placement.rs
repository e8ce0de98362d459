//! Finds a place for each label: never on a node or another label, never where it seems to belong
//! to a strange node, and if possible close to its own and off the edges.

use triadica_dyadic::Progress;

use super::confusion::{BESIDE, Place, Surroundings};
use super::elements::{Alignment, Label, Pen, Role, Scene, Subject};
use super::obstacles::Obstacles;
use super::request::{LabelRequest, Sector};
use crate::geometry::{NODE_RADIUS, Point, Rectangle, Segment};
use crate::text::Text;

/// A label farther than this from its node gets a leader.
const LEADER_FROM: f64 = 16.0;
/// A caption keeps this far from its node, lest it be taken for a label.
const CAPTION_DISTANCE: f64 = 24.0;
/// A label that has a place looks no farther than this for a better one.
const FAR: f64 = 150.0;
/// The longest leader that is tried to keep clear of the nodes.
const LONGEST_LEADER: f64 = 450.0;
/// The cost of a label that misleads. It outweighs all else, so a roomier picture is chosen.
const MISLEADING: f64 = 1e4;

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
        let (surroundings, mut obstacles) = (Surroundings::new(self), Obstacles::default());
        for node in &self.nodes {
            obstacles.insert(Rectangle::at(node.centre).grown(NODE_RADIUS - 0.5));
        }
        // Those of a saved layout.
        for label in &self.labels {
            obstacles.insert(label.frame.grown(1.0));
        }
        let mut places = Places::new();
        for request in requests {
            progress.go_on()?;
            let place = surroundings.best_place(request, &obstacles, &places);
            places.push((obstacles.insert(place.frame.grown(1.0)), place));
        }
        // The first labels chose without knowing of the later ones.
        for (index, request) in requests.iter().enumerate().filter(|_| surroundings.is_small()) {
            progress.go_on()?;
            obstacles.remove(places.remove(index).0);
            let place = surroundings.best_place(request, &obstacles, &places);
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
        self.has_misleading_label |= places.iter().any(|(_, place)| place.cost >= MISLEADING);
        Some(places.iter().map(|(_, place)| place.cost).sum::<f64>() / places.len().max(1) as f64)
    }
}

impl Surroundings<'_> {
    fn best_place(&self, request: &LabelRequest, obstacles: &Obstacles, others: &Places) -> Place {
        let node = self.scene.nodes[request.node].centre;
        let is_caption = request.role == Role::Caption;
        let honest = |request: &LabelRequest| {
            let is_honest = |place: &Place| is_caption || !self.misleads(node, place);
            self.search(request, obstacles, others, is_honest, LONGEST_LEADER)
        };
        // Italics still tell objects from attributes on the wrong side of their node.
        let all_round = || honest(&LabelRequest { sector: Sector::AllRound, ..request.clone() });
        honest(request).or_else(all_round).unwrap_or_else(|| {
            let anywhere = self.search(request, obstacles, others, |_| true, f64::INFINITY);
            let place = anywhere.expect("nothing lies outside the picture");
            Place { cost: place.cost + MISLEADING, ..place }
        })
    }

    /// Searches ever wider rings, up to `reach`, for the best place that is free and allowed.
    fn search(
        &self,
        request: &LabelRequest,
        obstacles: &Obstacles,
        others: &Places,
        is_allowed: impl Fn(&Place) -> bool,
        reach: f64,
    ) -> Option<Place> {
        let node = self.scene.nodes[request.node].centre;
        let sizes: Vec<Point> = request.shapes.iter().map(Text::size).collect();
        let is_caption = request.role == Role::Caption;
        let nearest = if is_caption { CAPTION_DISTANCE } else { BESIDE };
        let (mut best, mut distance) = (None::<Place>, nearest);
        while distance <= reach {
            let has_leader = distance > LEADER_FROM && !is_caption;
            let remoteness = 2.0 * f64::from(has_leader) + (distance - nearest) / 14.0;
            if best.is_some_and(|best| best.cost <= remoteness || distance > FAR) {
                break;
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
                    && is_allowed(&place)
                {
                    place.cost += self.confusion(node, &place, others.iter().map(|other| other.1));
                    best = if beats_best(&place) { Some(place) } else { best };
                }
            }
            distance *= 1.4;
        }
        best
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
