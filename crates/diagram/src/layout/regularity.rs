//! What makes a line diagram look as in a textbook: parallelograms, few slopes, and symmetry.

use super::grid::{COLUMN, ROW};
use crate::geometry::Point;
use crate::order::Order;

pub(super) struct Regularity<'a> {
    order: &'a Order,
    /// Each with what it costs when it is no parallelogram.
    diamonds: Vec<([usize; 4], f64)>,
    /// The nodes with one edge up and one down, as [upper, node, lower].
    links: Vec<[usize; 3]>,
    top: usize,
    bottom: Option<usize>,
}

impl<'a> Regularity<'a> {
    pub(super) fn new(order: &'a Order) -> Self {
        let link = |node: usize| match (&order.upper[node][..], &order.lower[node][..]) {
            (&[upper], &[lower]) => Some([upper, node, lower]),
            _ => None,
        };
        let links = (0..order.len()).filter_map(link).collect();
        let (top, bottom) = (order.greatest().unwrap_or(0), order.dual().greatest());
        Self { order, diamonds: weighted_diamonds(order), links, top, bottom }
    }

    /// What a layout on the grid lacks in regularity, on the scale of its clutter.
    pub(super) fn cost(&self, points: &[Point]) -> f64 {
        let is_skew = |&&([top, left, right, bottom], _): &&([usize; 4], f64)| {
            points[top] + points[bottom] != points[left] + points[right]
        };
        let off_middle = |&[upper, node, lower]: &[usize; 3]| {
            (points[upper].y + points[lower].y - 2.0 * points[node].y).abs() / ROW
        };
        let cells: Vec<[i32; 2]> =
            points.iter().map(|&point| cell(point - points[self.top])).collect();
        let slopes = self.order.covers.iter().map(|&(low, high)| {
            [(cells[high][0] - cells[low][0]).abs(), cells[high][1] - cells[low][1]]
        });
        self.diamonds.iter().filter(is_skew).map(|(_, weight)| weight).sum::<f64>()
            + 0.7 * distinct(slopes).len() as f64
            + 0.4 * distinct(cells.iter().map(|cell| cell[1])).len() as f64
            + 0.3 * self.links.iter().map(off_middle).sum::<f64>()
            + self.asymmetry(&cells)
    }

    fn asymmetry(&self, cells: &[[i32; 2]]) -> f64 {
        let edges =
            distinct(self.order.covers.iter().map(|&(low, high)| [cells[low], cells[high]]));
        let lacks_mirror =
            |edge: &&[[i32; 2]; 2]| edges.binary_search(&edge.map(|[x, y]| [-x, y])).is_err();
        let unmatched = edges.iter().filter(lacks_mirror).count();
        let imbalance = cells.iter().map(|cell| cell[0]).sum::<i32>().abs();
        let columns = || cells.iter().map(|cell| cell[0]);
        let overhang = (columns().min().unwrap_or(0) + columns().max().unwrap_or(0)).abs();
        0.25 * unmatched as f64
            + 0.3 * f64::from(overhang)
            + f64::from(unmatched > 0)
            + f64::from(imbalance) / cells.len() as f64
            + 1.5 * f64::from(self.bottom.map_or(0, |bottom| cells[bottom][0].abs()))
    }
}

/// The top and the bottom often fan out to many nodes that form few diamonds. Those few matter
/// less: making them parallelograms would bend the rest.
fn weighted_diamonds(order: &Order) -> Vec<([usize; 4], f64)> {
    let diamonds = order.diamonds();
    let share = |end: Option<usize>, fans: &[Vec<usize>]| {
        let Some(end) = end else { return 1.0 };
        let pairs = fans[end].len() * fans[end].len().saturating_sub(1) / 2;
        diamonds.iter().filter(|diamond| diamond.contains(&end)).count() as f64
            / pairs.max(1) as f64
    };
    let (top, bottom) = (order.greatest(), order.dual().greatest());
    let (top_share, bottom_share) = (share(top, &order.lower), share(bottom, &order.upper));
    let weighted = |diamond: [usize; 4]| {
        let share = match diamond {
            [.., lowest] if Some(lowest) == bottom => bottom_share,
            [highest, ..] if Some(highest) == top => top_share,
            _ => 1.0,
        };
        (diamond, 6.0 * share * share)
    };
    diamonds.into_iter().map(weighted).collect()
}

fn cell(point: Point) -> [i32; 2] {
    [(point.x / COLUMN) as i32, (point.y / ROW) as i32]
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items
}
