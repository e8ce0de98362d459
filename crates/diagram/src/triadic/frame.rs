//! From triangular coordinates to the plane. The triangle points down and has its centre at 0.

use crate::geometry::Point;

const HALF_ROOT_3: f64 = 0.866_025_403_784_438_6;

/// The direction in which the sets of each dimension grow: up, to the lower right, to the lower left.
pub(super) const GROWTH: [Point; 3] =
    [Point::new(0.0, 1.0), Point::new(HALF_ROOT_3, -0.5), Point::new(-HALF_ROOT_3, -0.5)];

/// The direction in which the lines of each dimension run out to their side diagram.
pub(super) const OUTWARD: [Point; 3] =
    [Point::new(1.0, 0.0), Point::new(-0.5, -HALF_ROOT_3), Point::new(-0.5, HALF_ROOT_3)];

#[derive(Clone, Copy)]
pub(super) struct Frame {
    /// The height of the triangle in pixels.
    pub(super) height: f64,
}

impl Frame {
    pub(super) fn point(self, position: [f64; 3]) -> Point {
        let weighted = GROWTH.iter().zip(position).map(|(&growth, x)| growth * x);
        weighted.fold(Point::default(), |sum, term| sum + term) * (self.height * 2.0 / 3.0)
    }

    /// The point of the line at `x` that is `along` pixels outward from its middle.
    pub(super) fn on_line(self, dimension: usize, x: f64, along: f64) -> Point {
        GROWTH[dimension] * ((x - 2.0 / 3.0) * self.height) + OUTWARD[dimension] * along
    }

    /// Half the length that the line at `x` has inside the triangle.
    pub(super) fn half_chord(self, x: f64) -> f64 {
        x * self.height / (2.0 * HALF_ROOT_3)
    }
}
