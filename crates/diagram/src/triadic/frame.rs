//! From triangular coordinates to the plane. The triangle points down and has its centre at 0.

use super::coordinates::{Coordinates, Shape, least_gap};
use crate::geometry::Point;
use crate::order::Order;

const HALF_ROOT_3: f64 = 0.866_025_403_784_438_6;

/// The direction in which the sets of each dimension grow: up, to the lower right, to the lower left.
pub(super) const GROWTH: [Point; 3] =
    [Point::new(0.0, 1.0), Point::new(HALF_ROOT_3, -0.5), Point::new(-HALF_ROOT_3, -0.5)];

/// The direction in which the lines of each dimension run out to their side diagram.
pub(super) const OUTWARD: [Point; 3] =
    [Point::new(1.0, 0.0), Point::new(-0.5, -HALF_ROOT_3), Point::new(-0.5, HALF_ROOT_3)];

/// The triangle is made large enough for parallel lines to be this far apart, at least and on average.
const LEAST_GAP: f64 = 6.0;
const MEAN_GAP: f64 = 12.0;
/// And for the centres of two triconcepts to be this far apart.
const LEAST_DISTANCE: f64 = 10.5;
/// And for the edges of the longest chain to be this high on average.
const EDGE_HEIGHT: f64 = 44.0;
const LEAST_HEIGHT: f64 = 252.0;
/// How far a side diagram stays from the triangle, along the lines.
pub(super) const SIDE_GAP: f64 = 32.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    /// The height of the triangle in pixels.
    pub(super) height: f64,
}

impl Frame {
    /// A triangle that is large enough for these lines, were they evenly spread.
    pub(super) fn for_even_lines(shape: &Shape) -> Self {
        let most_lines = shape.orders.iter().map(Order::len).max().unwrap_or(0) as f64;
        let longest_chain = shape.orders.iter().flat_map(Order::depths).max().unwrap_or(0) as f64;
        Self { height: (MEAN_GAP * most_lines).max(EDGE_HEIGHT * longest_chain).max(LEAST_HEIGHT) }
    }

    /// And for them as they are, within reason.
    pub(super) fn around(shape: &Shape, coordinates: &Coordinates) -> Self {
        let gap = coordinates.lines.iter().map(|lines| least_gap(lines)).fold(1.0, f64::min);
        let most_lines = coordinates.lines.iter().map(Vec::len).max().unwrap_or(0) as f64;
        let greatest = (4.0 * MEAN_GAP * most_lines).min(2_000.0 + most_lines / 2.0);
        // The joint search has kept the circles apart, so its lines may come closer than those.
        let wanted = match coordinates.sketch {
            Some(_) => {
                (LEAST_GAP / gap).max(LEAST_DISTANCE / least_distance(&coordinates.positions))
            }
            None => LEAST_DISTANCE / gap,
        };
        Self {
            height: wanted.max(Self::for_even_lines(shape).height).min(greatest).max(LEAST_HEIGHT),
        }
    }

    pub(super) fn point(self, position: [f64; 3]) -> Point {
        let weighted = GROWTH.iter().zip(position).map(|(&growth, x)| growth * x);
        weighted.fold(Point::default(), |sum, term| sum + term) * (self.height * 2.0 / 3.0)
    }

    /// The point of the line at `x` that is `along` pixels outward from its middle.
    pub(super) fn on_line(self, dimension: usize, x: f64, along: f64) -> Point {
        GROWTH[dimension] * self.level(x) + OUTWARD[dimension] * along
    }

    /// How far the line at `x` is from the centre, in the direction in which its sets grow.
    pub(super) fn level(self, x: f64) -> f64 {
        (x - 2.0 / 3.0) * self.height
    }

    /// Half the length that the line at `x` has inside the triangle.
    pub(super) fn half_chord(self, x: f64) -> f64 {
        x * self.height / (2.0 * HALF_ROOT_3)
    }
}

/// Between two of the positions, in a triangle of height 1.
fn least_distance(positions: &[[f64; 3]]) -> f64 {
    let points: Vec<Point> = positions.iter().map(|&at| Frame { height: 1.0 }.point(at)).collect();
    let to_earlier =
        |(index, &a): (usize, &Point)| points[..index].iter().map(move |&b| (a - b).length());
    points.iter().enumerate().flat_map(to_earlier).fold(1.0, f64::min)
}
