//! How hard a line diagram is to read: crossings, near misses, and long or flat edges.

use crate::geometry::{Point, Segment};
use crate::order::Order;

#[derive(Clone, Copy)]
pub(super) struct Clutter<'a> {
    pub(super) order: &'a Order,
    /// Nodes closer than this crowd each other.
    pub(super) node_room: f64,
    /// An edge closer than this to a foreign node distracts from it.
    pub(super) edge_room: f64,
    /// The length of an edge that costs 1.
    pub(super) long_edge: f64,
}

impl Clutter<'_> {
    pub(super) fn total(&self, points: &[Point]) -> f64 {
        let edges: Vec<Segment> =
            self.order.covers.iter().map(|&cover| segment(points, cover)).collect();
        let mut cost = 0.0;
        for (node, &point) in points.iter().enumerate() {
            cost += points[..node].iter().map(|&other| self.crowding(point, other)).sum::<f64>();
        }
        for (index, (&cover, &edge)) in self.order.covers.iter().zip(&edges).enumerate() {
            cost += self.edge_cost(points, cover) + self.crossings(edge, &edges[..index]);
        }
        cost
    }

    /// The part of the total that depends on where `node` is.
    pub(super) fn at(&self, points: &[Point], node: usize) -> f64 {
        let (order, point) = (self.order, points[node]);
        let others = points[..node].iter().chain(&points[node + 1..]);
        let mut cost: f64 = others.map(|&other| self.crowding(point, other)).sum();
        cost += order.neighbours(node).map(|end| self.edge_cost(points, (node, end))).sum::<f64>();
        let own: Vec<Segment> =
            order.neighbours(node).map(|end| segment(points, (node, end))).collect();
        for &cover in order.covers.iter().filter(|cover| cover.0 != node && cover.1 != node) {
            let edge = segment(points, cover);
            cost += self.near_miss(edge, point) + self.crossings(edge, &own);
        }
        cost
    }

    fn edge_cost(&self, points: &[Point], ends: (usize, usize)) -> f64 {
        let edge = segment(points, ends);
        let along = edge.to - edge.from;
        let foreign =
            points.iter().enumerate().filter(|&(node, _)| node != ends.0 && node != ends.1);
        let near_misses: f64 = foreign.map(|(_, &point)| self.near_miss(edge, point)).sum();
        let flatness = (along.x.abs() / along.y.abs().max(1.0) - 2.5).clamp(0.0, 6.0);
        along.dot(along) / (self.long_edge * self.long_edge) + flatness + near_misses
    }

    /// One crossing stands out in a small diagram, and is lost in a large one.
    fn crossings(&self, edge: Segment, others: &[Segment]) -> f64 {
        let count = others.iter().filter(|other| other.crosses(edge)).count();
        count as f64 * (1.0 + 24.0 / self.order.len() as f64)
    }

    fn crowding(&self, a: Point, b: Point) -> f64 {
        let gap = a - b;
        if gap.dot(gap) >= self.node_room * self.node_room {
            return 0.0;
        }
        let intrusion = 1.0 - gap.length() / self.node_room;
        60.0 * intrusion * intrusion
    }

    fn near_miss(&self, edge: Segment, point: Point) -> f64 {
        edge.distance_within(point, self.edge_room).map_or(0.0, |distance| {
            let intrusion = 1.0 - distance / self.edge_room;
            40.0 * intrusion * intrusion * intrusion
        })
    }
}

fn segment(points: &[Point], (from, to): (usize, usize)) -> Segment {
    Segment::new(points[from], points[to])
}
