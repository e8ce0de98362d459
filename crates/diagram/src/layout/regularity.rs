//! What makes a line diagram look as in a textbook: parallelograms, few slopes, and symmetry.

use super::{COLUMN, ROW};
use crate::geometry::Point;
use crate::order::Order;

pub(super) struct Regularity<'a> {
    order: &'a Order,
    /// The intervals of four elements, as [top, left, right, bottom].
    diamonds: Vec<[usize; 4]>,
}

impl<'a> Regularity<'a> {
    pub(super) fn new(order: &'a Order) -> Self {
        let mut diamonds = Vec::new();
        for (bottom, middles) in order.upper.iter().enumerate() {
            let mut paths: Vec<(usize, usize)> = middles
                .iter()
                .flat_map(|&middle| order.upper[middle].iter().map(move |&top| (top, middle)))
                .collect();
            paths.sort_unstable();
            for to_one_top in paths.chunk_by(|a, b| a.0 == b.0) {
                if let &[(top, left), (_, right)] = to_one_top {
                    diamonds.push([top, left, right, bottom]);
                }
            }
        }
        Self { order, diamonds }
    }

    /// What a layout on the grid lacks in regularity, on the scale of one crossing.
    pub(super) fn cost(&self, points: &[Point]) -> f64 {
        let is_skew = |&&[top, left, right, bottom]: &&[usize; 4]| {
            points[top] + points[bottom] != points[left] + points[right]
        };
        let skew = self.diamonds.iter().filter(is_skew).count();
        let edges = self.order.covers.iter().map(|&(low, high)| cell(points[high] - points[low]));
        let rows = points.iter().map(|&point| cell(point).1);
        2.5 * skew as f64
            + 0.5 * distinct(edges).len() as f64
            + 0.5 * distinct(rows).len() as f64
            + self.asymmetry(points)
    }

    fn asymmetry(&self, points: &[Point]) -> f64 {
        let descending = &self.order.descending;
        let (Some(&top), Some(&bottom)) = (descending.first(), descending.last()) else {
            return 0.0;
        };
        let cells = distinct(points.iter().map(|&point| cell(point - points[top])));
        let unmatched =
            cells.iter().filter(|&&(x, y)| cells.binary_search(&(-x, y)).is_err()).count();
        let imbalance = cells.iter().map(|cell| cell.0).sum::<i32>().abs();
        let has_bottom = self.order.lower.iter().filter(|lower| lower.is_empty()).count() == 1;
        let lean = if has_bottom { cell(points[bottom] - points[top]).0.abs() } else { 0 };
        0.25 * unmatched as f64
            + f64::from(unmatched > 0)
            + 1.5 * f64::from(imbalance) / cells.len() as f64
            + 0.8 * f64::from(lean)
    }
}

fn cell(point: Point) -> (i32, i32) {
    ((point.x / COLUMN) as i32, (point.y / ROW) as i32)
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items
}
