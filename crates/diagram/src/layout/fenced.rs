//! A side diagram that must keep within fences, and whose heights a search may still change.

use super::clearance;
use super::clutter::Clutter;
use super::room::LabelRoom;
use super::tidying::Tidying;
use crate::annealing::{Allowance, Random};
use crate::geometry::{Fence, Point, Rectangle};
use crate::order::Order;

/// Sideways positions are multiples of this, so that nodes line up.
pub(crate) const STEP: f64 = 6.0;

pub(crate) struct FencedSide<'a> {
    tidying: Tidying<'a>,
    /// For each node, the diamonds that it is part of.
    diamonds: Vec<Vec<[usize; 4]>>,
    fences: Vec<Fence>,
    /// The top and the bottom, if there are both.
    ends: Option<[usize; 2]>,
    /// With no top or bottom the order may fall into parts, and no edge would keep those near.
    may_fall_apart: bool,
}

impl<'a> FencedSide<'a> {
    /// `height` is that of the triangle.
    pub(crate) fn new(
        order: &'a Order,
        height: f64,
        fences: Vec<Fence>,
        allowance: Allowance<'a>,
    ) -> Self {
        // The fewer the nodes, the more room each can have.
        let room = (height / (order.len() as f64).sqrt()).min(120.0);
        let clutter = Clutter {
            order,
            node_room: 0.75 * room,
            edge_room: 0.36 * room,
            long_edge: 1.9 * room,
            crossing: 13.0,
            flat_edge: 4.0,
        };
        let mut diamonds = vec![Vec::new(); order.len()];
        for diamond in order.diamonds() {
            diamond.iter().for_each(|&node| diamonds[node].push(diamond));
        }
        let (step, reach) = (Point::new(STEP, 0.0), (0.8 * height / STEP) as usize);
        let (top, bottom) = (order.greatest(), order.dual().greatest());
        let (ends, may_fall_apart) = (top.zip(bottom).map(Into::into), top.or(bottom).is_none());
        Self {
            tidying: Tidying { order, clutter, step, reach, allowance },
            diamonds,
            fences,
            ends,
            may_fall_apart,
        }
    }

    pub(crate) fn total(&self, points: &[Point]) -> f64 {
        self.tidying.clutter.total(points) + self.irregularity(points)
    }

    /// The part of the total that depends on where `node` is, or any number above `limit` if that is.
    pub(crate) fn at(&self, points: &[Point], node: usize, limit: f64) -> f64 {
        let cheap = self.skew(points, node) + self.lean(points, node) + self.straying(points[node]);
        if cheap > limit {
            cheap
        } else {
            cheap + self.tidying.clutter.at(points, node, limit - cheap)
        }
    }

    /// New places for some nodes, at the heights that they have.
    pub(crate) fn random_move(&self, points: &[Point], random: &mut Random) -> Vec<(usize, Point)> {
        self.tidying.random_move(points, random)
    }

    /// Tries a few places for one node. Its cost where it stands is the dearest part, and serves all.
    pub(crate) fn slide(&self, points: &mut [Point], temperature: f64, random: &mut Random) {
        let (node, reach) = (random.below(points.len()), self.tidying.reach);
        let mut cost = self.at(points, node, f64::INFINITY);
        // Far jumps get it past other nodes, and short ones settle it.
        for reach in [reach, reach, reach / 3, reach / 3, 3] {
            let (before, limit) = (points[node], cost + random.tolerance(temperature));
            points[node].x += random.within(reach) * STEP;
            match self.at(points, node, limit) {
                new_cost if new_cost <= limit => cost = new_cost,
                _ => points[node] = before,
            }
        }
    }

    /// Makes room for the labels, and parts the nodes from the edges that still touch them.
    pub(crate) fn finish(&self, points: Vec<Point>, room: &LabelRoom) -> Vec<Point> {
        let Tidying { order, allowance, .. } = self.tidying;
        let with_labels =
            |points: &[Point]| self.irregularity(points) + 18.0 * room.cost(order, points);
        let steps = allowance.steps(
            25 * order.len() * order.len(),
            4_000_000,
            room.tests(order).max(order.covers.len()),
        );
        // The second run makes the small gains that a hot one passes over.
        let (mut points, mut random) = (points, Random::new(0));
        for (reach, temperature) in [(24, 18.0), (8, 5.0)] {
            let tidying = Tidying { reach, ..self.tidying };
            (_, points) = tidying.run(points, (temperature, steps), &mut random, &with_labels);
        }
        clearance::clear(order, &mut points, Point::new(1.05, 1.0), allowance.progress);
        points
    }

    /// A diamond is met at each of its four nodes, and the lean at both ends.
    fn irregularity(&self, points: &[Point]) -> f64 {
        (0..points.len())
            .map(|node| {
                self.skew(points, node) / 4.0
                    + self.lean(points, node) / 2.0
                    + self.straying(points[node])
            })
            .sum()
    }

    /// How far the node's diamonds are from being parallelograms.
    fn skew(&self, points: &[Point], node: usize) -> f64 {
        let skew = |&[top, left, right, bottom]: &[usize; 4]| {
            (points[top] + points[bottom] - points[left] - points[right]).length()
        };
        self.diamonds[node].iter().map(|diamond| 0.02 * skew(diamond).min(60.0)).sum()
    }

    /// How far the top is from standing right above the bottom, if the node is one of them.
    fn lean(&self, points: &[Point], node: usize) -> f64 {
        let ends = self.ends.filter(|ends| ends.contains(&node));
        ends.map_or(0.0, |[top, bottom]| 0.05 * (points[top].x - points[bottom].x).abs())
    }

    /// How far the point is beyond the fences, and a slight pull toward the triangle.
    fn straying(&self, point: Point) -> f64 {
        let pull = if self.may_fall_apart { 0.015 } else { 0.001 };
        self.fences.iter().map(|fence| fence.trespass(Rectangle::at(point))).sum::<f64>()
            + pull * point.x
    }
}
