//! What the search for coordinates is given, and what it finds.

use crate::geometry::Point;
use crate::order::Order;
use crate::triadic::frame::Frame;

/// The shape of a triadic structure. Dimensions are 0 for extents, 1 for intents and 2 for modi.
#[derive(Clone, Debug)]
pub(crate) struct Shape {
    /// The three ordered sets of classes.
    pub(crate) orders: [Order; 3],
    /// The three classes of each triconcept.
    pub(crate) classes: Vec<[usize; 3]>,
    /// The class of the empty set, in each dimension that has one.
    pub(crate) empty: [Option<usize>; 3],
    /// The triconcept that would best stand right above the lowest corner.
    pub(crate) keystone: Option<usize>,
}

/// A drawing in the triangle, with each x in [0, 1].
#[derive(Clone, Debug)]
pub(crate) struct Coordinates {
    /// The x of each class, by dimension.
    pub(crate) lines: [Vec<f64>; 3],
    /// Where each triconcept is drawn. The three add up to 2.
    pub(crate) positions: Vec<[f64; 3]>,
    /// For each triconcept, the dimension whose line it misses.
    pub(crate) off_line: Vec<Option<usize>>,
    /// Whether it is known that the drawing is exact if any is.
    pub(crate) is_settled: bool,
    /// The side diagrams, if they were searched together with the lines.
    pub(crate) sketch: Option<Sketch>,
}

/// Side diagrams that have made no room for their labels yet.
#[derive(Clone, Debug)]
pub(crate) struct Sketch {
    pub(crate) frame: Frame,
    /// By dimension, each node as (along its line, level).
    pub(crate) sides: [Vec<Point>; 3],
    /// That of the lines, on the scale of the clutter in the side diagrams.
    pub(crate) unevenness: f64,
}

impl Shape {
    /// Whether a triconcept with these classes has an empty part.
    pub(crate) fn is_corner(&self, classes: &[usize; 3]) -> bool {
        classes.iter().zip(self.empty).any(|(&class, empty)| Some(class) == empty)
    }
}

impl Coordinates {
    pub(crate) fn off_line_count(&self) -> usize {
        self.off_line.iter().flatten().count()
    }
}
