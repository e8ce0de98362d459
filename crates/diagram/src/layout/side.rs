//! The line diagrams beside the triangle, whose heights are dictated by the triangle's lines.

use super::clutter::{clutter, clutter_at};
use super::{TIDYING_LIMIT, clearance, layered};
use crate::geometry::{Point, Rectangle};
use crate::order::Order;
use crate::search::{Random, cheapest, cooling};

/// Sideways positions are multiples of this, so that nodes line up.
const STEP: f64 = 12.0;

/// Positions with the given heights as y.
pub(crate) fn side_diagram(order: &Order, heights: &[f64]) -> Vec<Point> {
    let layers = layered::layout(order);
    let width = Rectangle::around(layers.iter().copied()).size().x;
    let squeeze = (heights.iter().copied().fold(0.0, f64::max) / width.max(1.0)).min(1.0);
    let mut points: Vec<Point> =
        layers.iter().zip(heights).map(|(point, &y)| Point::new(point.x * squeeze, y)).collect();
    if (2..=TIDYING_LIMIT).contains(&order.len()) {
        let runs = if order.len() <= 40 { 4 } else { 1 };
        let tidied = (0..runs).map(|seed| tidy(order, points.clone(), seed));
        points = cheapest(tidied).map(|(_, points)| points).unwrap_or_default();
        clearance::clear(order, &mut points, Point::new(1.05, 1.0));
    }
    points
}

fn tidy(order: &Order, mut points: Vec<Point>, seed: usize) -> (f64, Vec<Point>) {
    let mut random = Random::new(seed);
    for point in &mut points {
        point.x = (point.x / STEP).round() * STEP;
    }
    let steps = (25 * order.len() * order.len()).min(500_000 / (order.covers.len() + 1));
    for temperature in cooling(12.0, steps) {
        let node = random.below(order.len());
        let (old, before) = (points[node].x, clutter_at(order, &points, node));
        let reach = if random.below(2) == 0 { 2 } else { 10 + order.len() / 2 };
        points[node].x += random.within(reach) * STEP;
        if !random.accepts(clutter_at(order, &points, node) - before, temperature) {
            points[node].x = old;
        }
    }
    (clutter(order, &points), points)
}
