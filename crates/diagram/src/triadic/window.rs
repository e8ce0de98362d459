//! The room that the side diagrams have around the triangle, if the picture is to fit a page.

use super::coordinates::Shape;
use super::frame::{Frame, GROWTH, OUTWARD, SIDE_GAP};
use crate::geometry::{Fence, Point, Rectangle};
use crate::print_size::FIT;

/// What is kept free for the margins, and for labels in a wider font.
const MARGINS: Point = Point::new(36.0, 70.0);

/// How far the nodes keep from the right side of the window, for their labels' sake.
const LABEL_ROOM: f64 = 24.0;

pub(super) struct Window {
    frame: Frame,
    area: Rectangle,
}

impl Window {
    /// It is the page, unless the triangle would leave too little of that.
    pub(super) fn new(shape: &Shape, frame: Frame) -> Self {
        let [extents, intents, modi] = shape.orders.each_ref().map(|order| order.len() as f64);
        let triangle = Rectangle::around(
            [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]].map(|at| frame.point(at)),
        );
        let spare = FIT - MARGINS - triangle.size();
        let spare = Point::new(spare.x.max(0.9 * frame.height), spare.y.max(1.8 * frame.height));
        // The extents need more of the width, since the other two can also spread up and down.
        let on_left = 0.36 * intents.max(modi);
        let left = (on_left / (on_left + extents)).clamp(0.25, 0.45);
        let below = (intents / (intents + modi)).clamp(0.4, 0.6);
        let min = triangle.min - Point::new(left * spare.x, below * spare.y);
        Self { frame, area: Rectangle { min, max: min + triangle.size() + spare } }
    }

    /// Where the labels of a side diagram may be, on the page.
    pub(super) fn for_labels(&self, dimension: usize) -> Vec<Fence> {
        self.fences(dimension, 2.0, 0.0).to_vec()
    }

    /// Where its nodes may be, as (along its lines, level).
    pub(super) fn for_nodes(&self, dimension: usize) -> Vec<Fence> {
        let turned = |Fence { normal, offset }| {
            let normal = Point::new(normal.dot(OUTWARD[dimension]), normal.dot(GROWTH[dimension]));
            Fence { normal, offset }
        };
        self.fences(dimension, SIDE_GAP, LABEL_ROOM).map(turned).to_vec()
    }

    /// They keep `gap` from the triangle, along the lines, and `inset` from the left and the right.
    fn fences(&self, dimension: usize, gap: f64, inset: f64) -> [Fence; 5] {
        let Self { frame, area } = *self;
        // The normal of the side of the triangle through which these lines leave it.
        let inward =
            GROWTH[dimension] * (frame.half_chord(1.0) / frame.height) - OUTWARD[dimension];
        let fences = [
            (inward, -frame.half_chord(2.0 / 3.0) - gap),
            (Point::new(1.0, 0.0), area.max.x - inset),
            (Point::new(-1.0, 0.0), -area.min.x - inset / 2.0),
            (Point::new(0.0, 1.0), area.max.y),
            (Point::new(0.0, -1.0), -area.min.y),
        ];
        fences.map(|(normal, offset)| Fence { normal, offset })
    }
}
