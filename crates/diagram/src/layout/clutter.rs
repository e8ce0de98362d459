//! How hard a line diagram is to read: crossings, near misses, and long or flat edges.

use crate::geometry::{Point, Segment};
use crate::order::Order;

/// An edge is flat if it is more than this many times as wide as high.
const FLAT: f64 = 2.5;

#[derive(Clone, Copy)]
pub(super) struct Clutter<'a> {
    pub(super) order: &'a Order,
    /// Nodes closer than this crowd each other.
    pub(super) node_room: f64,
    /// An edge closer than this to a foreign node distracts from it.
    pub(super) edge_room: f64,
    /// The length of an edge that costs 1.
    pub(super) long_edge: f64,
    /// The cost of a crossing.
    pub(super) crossing: f64,
    /// The cost of each unit by which an edge is flatter than [`FLAT`].
    pub(super) flat_edge: f64,
}

impl<'a> Clutter<'a> {
    pub(super) fn new(order: &'a Order, node_room: f64, edge_room: f64, long_edge: f64) -> Self {
        // One crossing stands out in a small diagram, and is lost in a large one.
        let crossing = 1.0 + 24.0 / order.len() as f64;
        Self { order, node_room, edge_room, long_edge, crossing, flat_edge: 1.0 }
    }

    pub(super) fn total(&self, points: &[Point]) -> f64 {
        let mut cost = 0.0;
        for (node, &point) in points.iter().enumerate() {
            cost += points[..node].iter().map(|&other| self.crowding(point, other)).sum::<f64>();
        }
        let covers = &self.order.covers;
        for (index, &cover) in covers.iter().enumerate() {
            let crosses = |&&other: &&_| segment(points, cover).crosses(segment(points, other));
            let crossings = covers[..index].iter().filter(crosses).count();
            cost += self.edge_cost(points, cover) + crossings as f64 * self.crossing;
        }
        cost
    }

    /// The part of the total that depends on where `node` is. Once that is known to be above `limit`,
    /// any number above it is returned.
    pub(super) fn at(&self, points: &[Point], node: usize, limit: f64) -> f64 {
        let (order, point) = (self.order, points[node]);
        let others = points[..node].iter().chain(&points[node + 1..]);
        let mut cost: f64 = others.map(|&other| self.crowding(point, other)).sum();
        for end in order.neighbours(node) {
            if cost > limit {
                return cost;
            }
            cost += self.edge_cost(points, (node, end));
            cost += self.crossings(points, segment(points, (node, end))) as f64 * self.crossing;
        }
        if cost > limit {
            return cost;
        }
        let foreign = order.covers.iter().filter(|cover| cover.0 != node && cover.1 != node);
        cost + foreign.map(|&cover| self.near_miss(segment(points, cover), point)).sum::<f64>()
    }

    fn edge_cost(&self, points: &[Point], ends: (usize, usize)) -> f64 {
        let edge = segment(points, ends);
        let along = edge.to - edge.from;
        let foreign =
            points.iter().enumerate().filter(|&(node, _)| node != ends.0 && node != ends.1);
        let near_misses: f64 = foreign.map(|(_, &point)| self.near_miss(edge, point)).sum();
        let slope = along.x.abs() / along.y.abs().max(1.0);
        let flatness = self.flat_edge * (slope - FLAT).clamp(0.0, 10.0);
        along.dot(along) / (self.long_edge * self.long_edge) + flatness + near_misses
    }

    /// How many edges cross this one. Searches ask this most, so each node's side of it is found once,
    /// and only the few edges with an end on either side are looked at.
    fn crossings(&self, points: &[Point], edge: Segment) -> usize {
        let mut count = 0;
        for (covers, words) in self.order.incidence() {
            let (mut left, mut right) = (0, 0);
            for (&point, &word) in points.iter().zip(words) {
                let side = edge.side_of(point);
                left |= if side > 0.0 { word } else { 0 };
                right |= if side < 0.0 { word } else { 0 };
            }
            let mut straddling: u64 = left & right;
            while straddling != 0 {
                let other = segment(points, covers[straddling.trailing_zeros() as usize]);
                count += usize::from(other.separates(edge));
                straddling &= straddling - 1;
            }
        }
        count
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::annealing::Random;

    #[test]
    fn the_cost_at_a_node_changes_as_the_total_does() {
        // More covers than one word holds, on a grid so coarse that many nodes are in line.
        let covers = (0..12).flat_map(|lower| (12..24).map(move |upper| (lower, upper)));
        let order = Order::new(24, covers.collect());
        let (clutter, mut random) = (Clutter::new(&order, 55.0, 24.0, 125.0), Random::new(0));
        let mut place = || Point::new(random.within(5), random.within(5)) * 30.0;
        let mut points: Vec<Point> = (0..order.len()).map(|_| place()).collect();
        for node in 0..order.len() {
            let rest =
                |points: &[Point]| clutter.total(points) - clutter.at(points, node, f64::MAX);
            let before = rest(&points);
            points[node] = place();
            assert!((rest(&points) - before).abs() < 1e-6);
        }
    }
}
