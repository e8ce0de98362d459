//! How hard a line diagram is to read, counted in crossings: near misses and long edges add to them.

use crate::geometry::{Point, Segment};
use crate::order::Order;

/// Nodes closer than this crowd each other.
const NODE_ROOM: f64 = 55.0;
/// An edge closer than this to a foreign node distracts from it.
const EDGE_ROOM: f64 = 18.0;

pub(super) fn clutter(order: &Order, points: &[Point]) -> f64 {
    let edges: Vec<Segment> = order.covers.iter().map(|&cover| segment(points, cover)).collect();
    let mut cost = 0.0;
    for (node, &point) in points.iter().enumerate() {
        cost += points[..node].iter().map(|&other| crowding(point, other)).sum::<f64>();
    }
    for (index, (&cover, &edge)) in order.covers.iter().zip(&edges).enumerate() {
        cost += edge_cost(points, cover);
        cost += edges[..index].iter().filter(|&&other| edge.crosses(other)).count() as f64;
    }
    cost
}

/// The part of [`clutter`] that depends on where `node` is.
pub(super) fn clutter_at(order: &Order, points: &[Point], node: usize) -> f64 {
    let point = points[node];
    let others = points[..node].iter().chain(&points[node + 1..]);
    let mut cost: f64 = others.map(|&other| crowding(point, other)).sum();
    let own: Vec<Segment> =
        order.neighbours(node).map(|end| segment(points, (node, end))).collect();
    cost += order.neighbours(node).map(|end| edge_cost(points, (node, end))).sum::<f64>();
    for &cover in order.covers.iter().filter(|cover| cover.0 != node && cover.1 != node) {
        let edge = segment(points, cover);
        cost += near_miss(edge, point);
        cost += own.iter().filter(|other| other.crosses(edge)).count() as f64;
    }
    cost
}

fn segment(points: &[Point], (from, to): (usize, usize)) -> Segment {
    Segment::new(points[from], points[to])
}

fn edge_cost(points: &[Point], ends: (usize, usize)) -> f64 {
    let edge = segment(points, ends);
    let along = edge.to - edge.from;
    let foreign = points.iter().enumerate().filter(|&(node, _)| node != ends.0 && node != ends.1);
    along.dot(along) / 16_000.0 + foreign.map(|(_, &point)| near_miss(edge, point)).sum::<f64>()
}

fn crowding(a: Point, b: Point) -> f64 {
    let gap = a - b;
    if gap.dot(gap) >= NODE_ROOM * NODE_ROOM {
        return 0.0;
    }
    let intrusion = 1.0 - gap.length() / NODE_ROOM;
    60.0 * intrusion * intrusion
}

fn near_miss(edge: Segment, point: Point) -> f64 {
    edge.distance_within(point, EDGE_ROOM).map_or(0.0, |distance| {
        let intrusion = 1.0 - distance / EDGE_ROOM;
        25.0 * intrusion * intrusion
    })
}
