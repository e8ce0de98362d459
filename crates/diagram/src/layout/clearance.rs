//! Keeps every edge away from the nodes that it does not end at.

use triadica_dyadic::Progress;

use crate::geometry::{NODE_RADIUS, Point, Segment};
use crate::order::Order;

/// The least distance from the centre of a node to a foreign edge.
const EDGE_CLEARANCE: f64 = NODE_RADIUS + 2.0;
/// The least distance between the centres of two nodes.
const NODE_CLEARANCE: f64 = 4.0 * NODE_RADIUS;
/// The most nodes for which clearance is attempted; the work grows with nodes × edges.
const LIMIT: usize = 400;
const ROUNDS: usize = 16;
const NUDGE: f64 = 3.0;

/// Nudges nodes sideways, and grows the diagram by `growth` whenever that leaves some node no room.
/// A diagram that is clear already stays as it is.
pub(crate) fn clear(order: &Order, points: &mut [Point], growth: Point, progress: &Progress) {
    if order.len() > LIMIT {
        return;
    }
    let mut start = points.to_vec();
    for round in (0..ROUNDS).take_while(|_| !progress.is_stopped()) {
        let mut nudged = start.clone();
        if place_in_turn(order, &mut nudged, 8 + 8 * round) {
            points.copy_from_slice(&nudged);
            return;
        }
        for point in &mut start {
            *point = Point::new(point.x * growth.x, point.y * growth.y);
        }
    }
}

/// Whether no node touches another node or a foreign edge.
pub(crate) fn is_clear(order: &Order, points: &[Point]) -> bool {
    order.len() <= LIMIT && place_in_turn(order, &mut points.to_vec(), 0)
}

/// From the top down, gives each node the nearest place that suits the nodes before it.
fn place_in_turn(order: &Order, points: &mut [Point], most_nudges: usize) -> bool {
    let mut edges: Vec<Segment> = Vec::new();
    for (done, &node) in order.descending.iter().enumerate() {
        let placed = &order.descending[..done];
        let is_free = |&point: &Point| {
            let misses_nodes = |&end: &usize| {
                let edge = Segment::new(point, points[end]);
                placed.iter().all(|&other| other == end || misses(edge, points[other]))
            };
            placed.iter().all(|&other| (points[other] - point).length() >= NODE_CLEARANCE)
                && order.upper[node].iter().all(misses_nodes)
                && edges.iter().all(|&edge| misses(edge, point))
        };
        let shifts = (0..=most_nudges).flat_map(|n| [NUDGE * n as f64, -NUDGE * n as f64]).skip(1);
        let Some(point) = shifts.map(|x| points[node] + Point::new(x, 0.0)).find(is_free) else {
            return false;
        };
        points[node] = point;
        edges.extend(order.upper[node].iter().map(|&end| Segment::new(point, points[end])));
    }
    true
}

fn misses(edge: Segment, point: Point) -> bool {
    edge.distance_within(point, EDGE_CLEARANCE).is_none()
}
