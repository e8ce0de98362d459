//! The bar that ties a triconcept to a line that it is not on.

use super::frame::{Frame, GROWTH, OUTWARD};
use crate::annealing::cheapest;
use crate::geometry::{Point, Segment};

/// How far the foot of a connector reaches along its line, each way.
const FOOT: f64 = 5.0;
/// How far a connector stays from other nodes, and its foot from other lines, if it can.
const ROOM: f64 = 12.0;

/// The bar from `node` to the line at `x`, and its foot on that line. It leans as far as it must
/// to avoid the `nodes` and the `lines`, lest it seem to end at one of them.
pub(super) fn connector(
    frame: Frame,
    node: Point,
    (dimension, x): (usize, f64),
    nodes: &[Point],
    lines: &[Segment],
) -> [Segment; 2] {
    let (straight, half_chord) =
        (node.dot(OUTWARD[dimension]), (frame.half_chord(x) - FOOT).max(0.0));
    let intrusion = |distance: Option<f64>| distance.map_or(0.0, |distance| ROOM - distance);
    let candidates = (-16..=16).map(|step| {
        let along = (straight + 3.0 * f64::from(step)).clamp(-half_chord, half_chord);
        let bar = Segment::new(node, frame.on_line(dimension, x, along));
        let others = nodes.iter().filter(|&&other| other != node);
        let crossing =
            lines.iter().filter(|line| (line.to - line.from).dot(GROWTH[dimension]).abs() > 1e-6);
        let cost = (along - straight).abs() / 4.0
            + others.map(|&other| 3.0 * intrusion(bar.distance_within(other, ROOM))).sum::<f64>()
            + crossing
                .map(|line| intrusion(line.distance_within(bar.to, ROOM)))
                .fold(0.0, f64::max);
        (cost, bar.to)
    });
    let end = cheapest(candidates).map_or(node, |(_, end)| end);
    let foot = OUTWARD[dimension] * FOOT;
    [Segment::new(node, end), Segment::new(end - foot, end + foot)]
}
