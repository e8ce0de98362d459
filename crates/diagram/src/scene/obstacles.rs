//! The boxes that a label must not cover, in a grid for quick look-up.

use rustc_hash::FxHashMap;

use crate::geometry::Rectangle;

const CELL: f64 = 64.0;

#[derive(Default)]
pub(super) struct Obstacles {
    boxes: Vec<Option<Rectangle>>,
    cells: FxHashMap<(i64, i64), Vec<usize>>,
}

impl Obstacles {
    /// Returns a number by which the box can be removed.
    pub(super) fn insert(&mut self, obstacle: Rectangle) -> usize {
        let number = self.boxes.len();
        self.boxes.push(Some(obstacle));
        cells(obstacle).for_each(|cell| self.cells.entry(cell).or_default().push(number));
        number
    }

    pub(super) fn remove(&mut self, number: usize) {
        self.boxes[number] = None;
    }

    pub(super) fn is_free(&self, area: Rectangle) -> bool {
        self.within(area).next().is_none()
    }

    /// The boxes that overlap `area`, each once for every cell that it shares with it.
    pub(super) fn within(&self, area: Rectangle) -> impl Iterator<Item = Rectangle> {
        let nearby = cells(area).filter_map(|cell| self.cells.get(&cell)).flatten();
        nearby.filter_map(|&number| self.boxes[number]).filter(move |near| near.overlaps(area))
    }
}

fn cells(area: Rectangle) -> impl Iterator<Item = (i64, i64)> {
    let span = |min: f64, max: f64| (min / CELL).floor() as i64..=(max / CELL).floor() as i64;
    span(area.min.x, area.max.x)
        .flat_map(move |x| span(area.min.y, area.max.y).map(move |y| (x, y)))
}
