//! Improves a layout by simulated annealing, moving one or two nodes at a time.

use super::clutter::Clutter;
use crate::annealing::{Allowance, Random};
use crate::geometry::Point;
use crate::order::Order;

/// The most nodes that are moved one by one to tidy a diagram.
pub(super) const TIDYING_LIMIT: usize = 200;

pub(super) struct Tidying<'a> {
    pub(super) order: &'a Order,
    pub(super) clutter: Clutter<'a>,
    /// Nodes move by multiples of this. With a y of 0 they keep their heights.
    pub(super) step: Point,
    /// The longest sideways move, in steps.
    pub(super) reach: usize,
    pub(super) allowance: Allowance<'a>,
}

impl Tidying<'_> {
    /// Lowers the clutter plus `other_cost`. Returns the best layout met, with its cost.
    pub(super) fn run(
        &self,
        mut points: Vec<Point>,
        (temperature, steps): (f64, usize),
        random: &mut Random,
        other_cost: &dyn Fn(&[Point]) -> f64,
    ) -> (f64, Vec<Point>) {
        let (mut clutter, mut other) = (self.clutter.total(&points), other_cost(&points));
        let mut best = (clutter + other, points.clone());
        for temperature in self.allowance.cooling(temperature, steps) {
            let moves = self.random_move(&points, random);
            let limit = clutter + other + random.tolerance(temperature);
            if moves.iter().all(|&(node, point)| points[node] == point) {
                continue;
            }
            // The other cost is the dearer to compute, and is seldom needed to refuse a move.
            let most_gained = self.clutter.crossing.max(4.0);
            let most_clutter = limit.min(clutter + most_gained + temperature);
            let (mut moved, mut new_clutter) = (points.clone(), clutter);
            for (index, &(node, point)) in moves.iter().enumerate() {
                new_clutter -= self.clutter.at(&moved, node, f64::INFINITY);
                moved[node] = point;
                let is_last = index + 1 == moves.len();
                let left = if is_last { most_clutter - new_clutter + 1e-6 } else { f64::INFINITY };
                new_clutter += self.clutter.at(&moved, node, left);
            }
            if new_clutter > most_clutter {
                continue;
            }
            let new_other = other_cost(&moved);
            if new_clutter + new_other <= limit {
                (points, clutter, other) = (moved, new_clutter, new_other);
                if clutter + other < best.0 - 1e-6 {
                    best = (clutter + other, points.clone());
                }
            }
        }
        best
    }

    /// New places for some nodes.
    pub(super) fn random_move(&self, points: &[Point], random: &mut Random) -> Vec<(usize, Point)> {
        let (node, other) = (random.below(points.len()), random.below(points.len()));
        let reach = if random.below(2) == 0 { 2 } else { self.reach };
        let shift = Point::new(random.within(reach) * self.step.x, 0.0);
        match random.below(8) {
            0 => [(node, other), (other, node)]
                .map(|(a, b)| (a, Point::new(points[b].x, points[a].y)))
                .to_vec(),
            1 | 2 => {
                let degree = self.order.neighbours(node).count();
                let neighbour = self.order.neighbours(node).nth(random.below(degree));
                neighbour
                    .into_iter()
                    .chain([node])
                    .map(|node| (node, points[node] + shift))
                    .collect()
            }
            3 | 4 if self.step.y > 0.0 => {
                let point = points[node] + shift + Point::new(0.0, random.within(2) * self.step.y);
                let is_ordered = |low: Point, high: Point| high.y - low.y >= 2.0 * self.step.y;
                let fits = self.order.upper[node].iter().all(|&up| is_ordered(point, points[up]))
                    && self.order.lower[node].iter().all(|&down| is_ordered(points[down], point));
                if fits { vec![(node, point)] } else { Vec::new() }
            }
            _ => vec![(node, points[node] + shift)],
        }
    }
}
