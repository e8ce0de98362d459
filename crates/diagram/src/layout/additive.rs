//! Additive line diagrams (Ganter and Wille): each irreducible element has a vector, and a node
//! lies at the sum of the vectors of the irreducible elements above it. The vectors are searched for.

use super::grid::{COLUMN, ROW};
use crate::annealing::{Allowance, Random, cheapest};
use crate::geometry::Point;
use crate::order::Order;

/// The best layouts found from the attributes and, when there is a bottom, from the objects.
pub(super) fn layouts(
    order: &Order,
    allowance: Allowance,
    cost: &impl Fn(&[Point]) -> f64,
) -> Vec<Vec<Point>> {
    let mut summands = vec![Summands::new(order, -1.0)];
    let dual = order.dual();
    if dual.greatest().is_some() {
        summands.push(Summands::new(&dual, 1.0));
    }
    let step_cost = order.covers.len() * (order.covers.len() + order.len());
    let best_of = |summands: &Summands| {
        let steps = allowance.steps(30 * summands.count * summands.count, 3_000_000, step_cost);
        let runs = [Heights::Ranks, Heights::Sums, Heights::Ranks, Heights::Sums];
        let runs = runs.into_iter().enumerate();
        cheapest(runs.map(|(seed, heights)| summands.search(heights, seed, steps, allowance, cost)))
    };
    summands.iter().filter_map(best_of).map(|(_, points)| points).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Heights {
    /// Add the vectors in both coordinates.
    Sums,
    /// Add them sideways only, which keeps a lattice with many irreducible elements compact.
    Ranks,
}

struct Summands {
    count: usize,
    /// For each node, the irreducible elements at or above it.
    above: Vec<Vec<usize>>,
    ranks: Vec<usize>,
    bottom: Option<usize>,
    /// The sign of y going away from the top.
    downward: f64,
}

impl Summands {
    fn new(order: &Order, downward: f64) -> Self {
        let mut above = vec![Vec::new(); order.len()];
        let mut count = 0;
        for &node in &order.descending {
            let mut own: Vec<usize> =
                order.upper[node].iter().flat_map(|&up| &above[up]).copied().collect();
            own.sort_unstable();
            own.dedup();
            // Outside a lattice, what is above a node need not tell it from another.
            let is_ambiguous = match order.upper[node].len() {
                0 => order.greatest().is_none(),
                _ => above.contains(&own),
            };
            if order.upper[node].len() == 1 || is_ambiguous {
                own.push(count);
                count += 1;
            }
            above[node] = own;
        }
        let bottom = order.dual().greatest();
        Self { count, above, ranks: order.balanced_depths(), bottom, downward }
    }

    fn search(
        &self,
        heights: Heights,
        seed: usize,
        steps: usize,
        allowance: Allowance,
        cost_of: &impl Fn(&[Point]) -> f64,
    ) -> (f64, Vec<Point>) {
        let mut random = Random::new(seed);
        let reach = self.count.min(8);
        let mut vectors: Vec<Point> =
            (0..self.count).map(|_| Point::new(random.within(reach), 2.0)).collect();
        let points = self.positions(&vectors, heights);
        let mut cost = cost_of(&points);
        let mut best = (cost, points);
        for temperature in
            allowance.cooling(2.0 * self.above.len() as f64, steps * self.count.min(1))
        {
            let mut changed = vectors.clone();
            let (one, other) = (random.below(self.count), random.below(self.count));
            match random.below(7) {
                0 => changed.swap(one, other),
                1 => changed[one].x = random.within(reach),
                2 => changed[one] = Point::new(-changed[other].x, changed[other].y),
                3 if heights == Heights::Sums => changed[one].y = 3.0 + random.within(1),
                4 => {
                    let shift = random.within(2);
                    changed[one].x += shift;
                    changed[other].x -= shift;
                }
                5 => {
                    let shear = random.within(1);
                    changed.iter_mut().for_each(|vector| vector.x += shear);
                }
                _ => changed[one].x += random.within(2),
            }
            if changed == vectors {
                continue;
            }
            let points = self.positions(&changed, heights);
            let new_cost = cost_of(&points);
            if new_cost <= cost + random.tolerance(temperature) {
                (vectors, cost) = (changed, new_cost);
                if cost < best.0 {
                    best = (cost, points);
                }
            }
        }
        best
    }

    fn positions(&self, vectors: &[Point], heights: Heights) -> Vec<Point> {
        let sum =
            |above: &Vec<usize>| above.iter().fold(Point::default(), |sum, &i| sum + vectors[i]);
        let mut cells: Vec<Point> = self.above.iter().map(sum).collect();
        if heights == Heights::Ranks {
            cells.iter_mut().zip(&self.ranks).for_each(|(cell, &rank)| cell.y = rank as f64);
        }
        // The sum of all vectors may lie far from every other node; textbooks pull it in.
        if let Some(bottom) = self.bottom
            && !self.above.iter().any(|above| above.len() + 1 == self.count)
        {
            cells[bottom] = Point::default();
            cells[bottom].y = 2.0 + cells.iter().map(|cell| cell.y).fold(0.0, f64::max);
        }
        cells.iter().map(|cell| Point::new(cell.x * COLUMN, cell.y * ROW * self.downward)).collect()
    }
}
