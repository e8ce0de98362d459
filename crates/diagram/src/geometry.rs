//! Points, segments and boxes in the plane. The unit is one SVG pixel, and y grows upward.

use std::ops::{Add, Mul, Sub};

/// The radius of every circle in a diagram.
pub(crate) const NODE_RADIUS: f64 = 4.5;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Point {
    pub(crate) const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Segment {
    pub(crate) from: Point,
    pub(crate) to: Point,
}

impl Segment {
    pub(crate) fn new(from: Point, to: Point) -> Self {
        Self { from, to }
    }

    /// The distance to `point`, if it is less than `reach`.
    #[inline]
    pub(crate) fn distance_within(self, point: Point, reach: f64) -> Option<f64> {
        let (along, offset) = (self.to - self.from, point - self.from);
        let (across, squared_length) = (along.cross(offset), along.dot(along));
        // Most points are beside the segment or beyond an end. One branch for both is well predicted.
        let (ahead, overhang) = (offset.dot(along), reach * (along.x.abs() + along.y.abs()));
        let is_beside = across * across > reach * reach * squared_length;
        if is_beside | ((2.0 * ahead - squared_length).abs() > squared_length + 2.0 * overhang) {
            return None;
        }
        let share = ahead / squared_length.max(f64::MIN_POSITIVE);
        let gap = offset - along * share.clamp(0.0, 1.0);
        (gap.dot(gap) < reach * reach).then(|| gap.length())
    }

    /// Whether the two cross. Segments that only share an end do not.
    pub(crate) fn crosses(self, other: Self) -> bool {
        self.separates(other) && other.separates(self)
    }

    /// Whether the ends of `other` are on different sides of this one's line.
    #[inline]
    pub(crate) fn separates(self, other: Self) -> bool {
        self.side_of(other.from) * self.side_of(other.to) < 0.0
    }

    /// Positive on the left of the line, and negative on its right.
    #[inline]
    pub(crate) fn side_of(self, point: Point) -> f64 {
        (self.to - self.from).cross(point - self.from)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rectangle {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

impl Rectangle {
    pub(crate) fn centred(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// A box of this size, `distance` from the origin in a direction of length 1.
    pub(crate) fn beside(size: Point, direction: Point, distance: f64) -> Self {
        let across = if direction.x == 0.0 { 0.0 } else { 0.5 * direction.x.signum() };
        // Near the horizontal, the box slides past the origin's level instead of jumping over it.
        let up = (1.3 * direction.y).clamp(-0.5, 0.5);
        Self::centred(direction * distance + Point::new(across * size.x, up * size.y), size)
    }

    pub(crate) fn at(point: Point) -> Self {
        Self { min: point, max: point }
    }

    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().map(Self::at).reduce(Self::union).unwrap_or_default()
    }

    pub(crate) fn size(self) -> Point {
        self.max - self.min
    }

    pub(crate) fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub(crate) fn moved(self, shift: Point) -> Self {
        Self { min: self.min + shift, max: self.max + shift }
    }

    pub(crate) fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        // A branch that cannot be predicted costs more than all four tests.
        (self.min.x < other.max.x)
            & (other.min.x < self.max.x)
            & (self.min.y < other.max.y)
            & (other.min.y < self.max.y)
    }

    pub(crate) fn nearest_to(self, point: Point) -> Point {
        Point::new(point.x.max(self.min.x).min(self.max.x), point.y.max(self.min.y).min(self.max.y))
    }

    pub(crate) fn distance_to(self, point: Point) -> f64 {
        (self.nearest_to(point) - point).length()
    }

    pub(crate) fn is_cut_by(self, segment: Segment) -> bool {
        let (along, half) = (segment.to - segment.from, self.size() * 0.5);
        self.overlaps(Self::at(segment.from).union(Self::at(segment.to)))
            && along.cross(self.centre() - segment.from).abs()
                < half.x * along.y.abs() + half.y * along.x.abs()
    }
}

/// The half-plane of the points p with p · normal ≤ offset.
#[derive(Clone, Copy)]
pub(crate) struct Fence {
    pub(crate) normal: Point,
    pub(crate) offset: f64,
}

impl Fence {
    /// How far the box reaches beyond the fence, in lengths of the normal; 0 if it does not.
    pub(crate) fn trespass(self, Rectangle { min, max }: Rectangle) -> f64 {
        let Point { x, y } = self.normal;
        ((x * min.x).max(x * max.x) + (y * min.y).max(y * max.y) - self.offset).max(0.0)
    }
}
