//! The layout of a concept lattice: the best of the additive and the layered ones, each tidied.

use super::clutter::Clutter;
use super::grid::{COLUMN, ROW};
use super::regularity::Regularity;
use super::room::LabelRoom;
use super::tidying::{TIDYING_LIMIT, Tidying};
use super::{additive, clearance, layered};
use crate::annealing::{Allowance, Random, cheapest};
use crate::geometry::{Point, Rectangle};
use crate::order::Order;

/// The most nodes for which additive layouts are tried.
const ADDITIVE_LIMIT: usize = 64;

/// Positions for a lattice, or for any part of one.
pub(crate) fn line_diagram(order: &Order, room: &LabelRoom, allowance: Allowance) -> Vec<Point> {
    let mut points = layered::layout(order, allowance.progress);
    if (2..=TIDYING_LIMIT).contains(&order.len()) {
        points = search(order, points, room, allowance);
    }
    heighten_if_flat(&mut points);
    clearance::clear(order, &mut points, Point::new(1.15, 1.15), allowance.progress);
    points
}

fn search(
    order: &Order,
    layered: Vec<Point>,
    room: &LabelRoom,
    allowance: Allowance,
) -> Vec<Point> {
    let clutter = Clutter::new(order, 55.0, 24.0, 125.0);
    let tidying = Tidying { order, clutter, step: Point::new(COLUMN, ROW), reach: 8, allowance };
    let regularity = Regularity::new(order);
    let irregularity = |points: &[Point]| regularity.cost(points);
    let with_labels = |points: &[Point]| regularity.cost(points) + 1.5 * room.cost(order, points);

    let mut starts = Vec::new();
    if order.len() <= ADDITIVE_LIMIT {
        starts = additive::layouts(order, allowance, &|points| {
            clutter.total(points) + irregularity(points)
        });
    }
    starts.push(layered);
    // A layout with no rivals gets their share of the work.
    let work = if starts.len() == 1 { 2_000_000 } else { 300_000 };
    let steps = allowance.steps(20 * order.len() * order.len(), work, order.covers.len());
    let label_steps = allowance.steps(steps / 4, 1_000_000, room.tests(order));
    let mut random = Random::new(0);
    let tidied = starts.into_iter().map(|start| {
        let (_, points) = tidying.run(start, (8.0, steps), &mut random, &irregularity);
        tidying.run(points, (2.0, label_steps), &mut random, &with_labels)
    });
    cheapest(tidied).map(|(_, points)| points).unwrap_or_default()
}

/// Edges that are nearly level cannot be told apart, so a wide diagram gets taller rows.
fn heighten_if_flat(points: &mut [Point]) {
    let size = Rectangle::around(points.iter().copied()).size();
    let factor = (0.4 * size.x / size.y.max(ROW)).max(1.0);
    for point in points {
        point.y *= factor;
    }
}
