//! Where the nodes of a line diagram go. Everything here works on an [`Order`] and knows no names.

mod additive;
mod clearance;
mod clutter;
mod layered;
mod regularity;
mod side;

pub(crate) use clearance::is_clear;
pub(crate) use side::side_diagram;

use crate::geometry::{Point, Rectangle};
use crate::order::Order;
use crate::search::{Random, cheapest, cooling};
use clutter::{clutter, clutter_at};
use regularity::Regularity;

/// The grid that small diagrams are drawn on. Neighbours in a row are two columns apart,
/// and the ends of an edge at least two rows.
const COLUMN: f64 = 32.0;
const ROW: f64 = 28.0;

/// The most nodes for which additive layouts are tried.
const ADDITIVE_LIMIT: usize = 64;
/// The most nodes that are moved one by one to tidy a diagram.
const TIDYING_LIMIT: usize = 200;

/// Positions for a lattice, or for the upper part of one.
pub(crate) fn line_diagram(order: &Order) -> Vec<Point> {
    let mut points = layered::layout(order);
    if (2..=TIDYING_LIMIT).contains(&order.len()) {
        let regularity = Regularity::new(order);
        let mut starts = Vec::new();
        if order.len() <= ADDITIVE_LIMIT {
            starts = additive::layouts(order, &regularity);
        }
        starts.push(points);
        let tidied = starts.into_iter().map(|start| tidy(order, &regularity, start));
        points = cheapest(tidied).map(|(_, points)| points).unwrap_or_default();
    }
    heighten_if_flat(&mut points);
    clearance::clear(order, &mut points, Point::new(1.15, 1.15));
    points
}

/// Moves single nodes on the grid while that helps. Returns the best layout met, with its cost.
fn tidy(order: &Order, regularity: &Regularity, mut points: Vec<Point>) -> (f64, Vec<Point>) {
    let mut random = Random::new(0);
    let mut irregularity = regularity.cost(&points);
    let mut cost = clutter(order, &points) + irregularity;
    let mut best = (cost, points.clone());
    let steps = (12 * order.len() * order.len()).min(500_000 / (order.covers.len() + 1));
    for temperature in cooling(3.0, steps) {
        let node = random.below(order.len());
        let old = points[node];
        let rise = if random.below(4) == 0 { random.within(2) } else { 0.0 };
        let new = old + Point::new(random.within(4) * COLUMN, rise * ROW);
        let is_ordered = order.upper[node].iter().all(|&up| points[up].y >= new.y + 2.0 * ROW)
            && order.lower[node].iter().all(|&down| points[down].y <= new.y - 2.0 * ROW);
        if new == old || !is_ordered {
            continue;
        }
        let before = clutter_at(order, &points, node) + irregularity;
        points[node] = new;
        let new_irregularity = regularity.cost(&points);
        let change = clutter_at(order, &points, node) + new_irregularity - before;
        if random.accepts(change, temperature) {
            (cost, irregularity) = (cost + change, new_irregularity);
            if cost < best.0 - 1e-6 {
                best = (cost, points.clone());
            }
        } else {
            points[node] = old;
        }
    }
    best
}

/// Edges that are nearly level cannot be told apart, so a wide diagram gets taller rows.
fn heighten_if_flat(points: &mut [Point]) {
    let size = Rectangle::around(points.iter().copied()).size();
    let factor = (0.45 * size.x / size.y.max(ROW)).max(1.0);
    for point in points {
        point.y *= factor;
    }
}
