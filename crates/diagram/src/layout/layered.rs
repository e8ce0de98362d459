//! Layered layout for orders of any size, with crossings reduced by the barycentre method.

use triadica_dyadic::Progress;

use super::grid::{COLUMN, ROW};
use crate::geometry::Point;
use crate::order::Order;

const SWEEPS: usize = 12;

/// Each layer is centred on the axis, with its nodes two columns apart.
pub(super) fn layout(order: &Order, progress: &Progress) -> Vec<Point> {
    let depths = order.balanced_depths();
    let mut layers = vec![Vec::new(); depths.iter().max().map_or(0, |deepest| deepest / 2 + 1)];
    for &node in &order.descending {
        layers[depths[node] / 2].push(node);
    }
    // Places run from -1 to 1 in every layer, so that wide and narrow layers pull alike.
    let mut places = vec![0.0; order.len()];
    for sweep in (0..SWEEPS).take_while(|_| !progress.is_stopped()) {
        let mut sort = |layer: &mut Vec<usize>| sort_layer(order, layer, &mut places);
        if sweep % 2 == 0 {
            layers.iter_mut().for_each(&mut sort);
        } else {
            layers.iter_mut().rev().for_each(&mut sort);
        }
    }
    let mut points = vec![Point::default(); order.len()];
    for (depth, layer) in layers.iter().enumerate() {
        for (index, &node) in layer.iter().enumerate() {
            let column = (2 * index + 1) as f64 - layer.len() as f64;
            points[node] = Point::new(column * COLUMN, -2.0 * ROW * depth as f64);
        }
    }
    points
}

fn sort_layer(order: &Order, layer: &mut [usize], places: &mut [f64]) {
    for &node in layer.iter() {
        let degree = order.neighbours(node).count().max(1);
        places[node] =
            order.neighbours(node).map(|other| places[other]).sum::<f64>() / degree as f64;
    }
    layer.sort_by(|&a, &b| places[a].total_cmp(&places[b]));
    for (index, &node) in layer.iter().enumerate() {
        places[node] = (2 * index + 1) as f64 / layer.len() as f64 - 1.0;
    }
}
