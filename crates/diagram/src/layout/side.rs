//! The line diagrams beside the triangle, whose heights are dictated by the triangle's lines.

use super::clutter::Clutter;
use super::room::LabelRoom;
use super::tidying::{TIDYING_LIMIT, Tidying};
use super::{clearance, layered};
use crate::annealing::{Allowance, Random, cheapest};
use crate::geometry::{Point, Rectangle};
use crate::order::Order;

/// Sideways positions are multiples of this, so that nodes line up.
const STEP: f64 = 12.0;
/// The cost of each step between a node and the middle of a diagram that may fall into parts.
const PULL: f64 = 0.2;

/// Positions with the given heights as y.
pub(crate) fn side_diagram(
    order: &Order,
    heights: &[f64],
    room: &LabelRoom,
    allowance: Allowance,
) -> Vec<Point> {
    let mut points = unsearched(order, heights, allowance);
    if (2..=TIDYING_LIMIT).contains(&order.len()) {
        points.iter_mut().for_each(|point| point.x = (point.x / STEP).round() * STEP);
        points = search(order, &points, room, allowance);
        clearance::clear(order, &mut points, Point::new(1.05, 1.0), allowance.progress);
    }
    points
}

/// The layered layout at the given heights, no wider than it is high.
pub(crate) fn unsearched(order: &Order, heights: &[f64], allowance: Allowance) -> Vec<Point> {
    let layers = layered::layout(order, allowance.progress);
    let width = Rectangle::around(layers.iter().copied()).size().x;
    let squeeze = (heights.iter().copied().fold(0.0, f64::max) / width.max(1.0)).min(1.0);
    layers.iter().zip(heights).map(|(point, &y)| Point::new(point.x * squeeze, y)).collect()
}

fn search(order: &Order, start: &[Point], room: &LabelRoom, allowance: Allowance) -> Vec<Point> {
    // A diagram of few nodes beside a large triangle spreads out, or it would be a sliver.
    let height = Rectangle::around(start.iter().copied()).size().y;
    let scale = (height / (85.0 * (order.len() as f64).sqrt())).clamp(1.0, 2.0);
    let clutter = Clutter::new(order, 46.0 * scale, 28.0 * scale, 130.0 * scale);
    let tidying = Tidying {
        order,
        clutter,
        step: Point::new(STEP, 0.0),
        reach: 10 + order.len() / 2,
        allowance,
    };
    let diamonds = order.diamonds();
    let ends = order.greatest().zip(order.dual().greatest());
    // With no top or bottom the order may fall into parts, and no edge would keep those together.
    let may_fall_apart = order.greatest().or(order.dual().greatest()).is_none();
    let pull = if may_fall_apart { PULL } else { 0.0 };
    // Parallelograms, and a top right above the bottom with as much to its left as to its right.
    let irregularity = |points: &[Point]| {
        let x = |node: usize| points[node].x / STEP;
        let skew = |&[top, left, right, bottom]: &[usize; 4]| {
            (x(top) + x(bottom) - x(left) - x(right)).abs()
        };
        let mean = (0..points.len()).map(x).sum::<f64>() / points.len() as f64;
        let lean =
            ends.map_or(0.0, |(top, bottom)| (x(top) - mean).abs() + (x(bottom) - mean).abs());
        let scatter: f64 = (0..points.len()).map(|node| (x(node) - mean).abs()).sum();
        let skew: f64 = diamonds.iter().map(|diamond| 0.3 * skew(diamond).min(5.0)).sum();
        skew + 0.5 * lean + pull * scatter
    };
    let with_labels = |points: &[Point]| irregularity(points) + 2.5 * room.cost(order, points);

    let runs = if order.len() <= 40 { allowance.runs(4) } else { 1 };
    let steps = allowance.steps(25 * order.len() * order.len(), 400_000, order.covers.len());
    let label_steps = allowance.steps(steps / 2, 2_000_000, room.tests(order));
    let mut random = Random::new(0);
    let tidied = (0..runs).map(|_| {
        let (_, points) = tidying.run(start.to_vec(), (20.0, steps), &mut random, &irregularity);
        tidying.run(points, (4.0, label_steps), &mut random, &with_labels)
    });
    cheapest(tidied).map(|(_, points)| points).unwrap_or_default()
}
