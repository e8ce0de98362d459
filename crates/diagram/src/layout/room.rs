//! A quick estimate of how well labels would fit, so that a layout can make room for them.

use crate::geometry::{Fence, Point, Rectangle, Segment};
use crate::order::Order;
use crate::scene::{BESIDE, LabelRequest};

/// The places tried around a node.
const DIRECTIONS: [Point; 8] = [
    Point::new(0.0, 1.0),
    Point::new(0.0, -1.0),
    Point::new(0.8, 0.6),
    Point::new(-0.8, 0.6),
    Point::new(0.8, -0.6),
    Point::new(-0.8, -0.6),
    Point::new(1.0, 0.0),
    Point::new(-1.0, 0.0),
];

pub(crate) struct LabelRoom {
    /// For each label: its node, the frames that it could have around a node at the origin, and the
    /// box around those.
    labels: Vec<(usize, Vec<Rectangle>, Rectangle)>,
    /// Where the layout's x and y point on the page.
    axes: [Point; 2],
    /// What labels should keep within, on the page.
    fences: Vec<Fence>,
}

impl LabelRoom {
    pub(crate) fn new(requests: &[LabelRequest], axes: [Point; 2]) -> Self {
        let frames = |request: &LabelRequest| {
            let directions = DIRECTIONS.into_iter().filter(|&direction| request.allows(direction));
            let sizes: Vec<Point> = request.shapes.iter().map(|text| text.size()).collect();
            let frames = directions.flat_map(|direction| {
                sizes.iter().map(move |&size| Rectangle::beside(size, direction, BESIDE).grown(0.5))
            });
            let frames: Vec<Rectangle> = frames.collect();
            let reach = frames.iter().copied().reduce(Rectangle::union).unwrap_or_default();
            (request.node, frames, reach)
        };
        Self { labels: requests.iter().map(frames).collect(), axes, fences: Vec::new() }
    }

    pub(crate) fn within(self, fences: Vec<Fence>) -> Self {
        Self { fences, ..self }
    }

    /// About how many tests one call of [`cost`](Self::cost) makes.
    pub(super) fn tests(&self, order: &Order) -> usize {
        self.labels.len() * (order.covers.len() + order.len())
    }

    /// How many edges, nodes and earlier labels the labels would cover, each in its best frame.
    pub(super) fn cost(&self, order: &Order, points: &[Point]) -> f64 {
        let page: Vec<Point> =
            points.iter().map(|p| self.axes[0] * p.x + self.axes[1] * p.y).collect();
        let mut taken: Vec<Rectangle> =
            page.iter().map(|&node| Rectangle::at(node).grown(BESIDE + 2.0)).collect();
        let edge = |&(a, b): &(usize, usize)| {
            (Segment::new(page[a], page[b]), Rectangle::at(page[a]).union(Rectangle::at(page[b])))
        };
        let edges: Vec<(Segment, Rectangle)> = order.covers.iter().map(edge).collect();
        let (mut near_boxes, mut near_edges) = (Vec::<Rectangle>::new(), Vec::<Segment>::new());
        let mut cost = 0;
        for &(node, ref frames, reach) in &self.labels {
            // What no frame can reach is set aside once for all of them.
            let reach = reach.moved(page[node]);
            let others = taken[..node].iter().chain(&taken[node + 1..]);
            near_boxes.clear();
            near_boxes.extend(others.filter(|other| reach.overlaps(**other)));
            near_edges.clear();
            near_edges
                .extend(edges.iter().filter(|edge| reach.overlaps(edge.1)).map(|edge| edge.0));
            let mut best = (usize::MAX, Rectangle::default());
            for frame in frames.iter().map(|frame| frame.moved(page[node])) {
                let covered = near_boxes.iter().filter(|other| frame.overlaps(**other));
                let cutting = near_edges.iter().filter(|edge| frame.is_cut_by(**edge));
                let is_outside = self.fences.iter().any(|fence| fence.trespass(frame) > 0.0);
                let conflicts = match is_outside {
                    true => 2,
                    false => covered.map(drop).chain(cutting.map(drop)).take(best.0.min(2)).count(),
                };
                if conflicts < best.0 {
                    best = (conflicts, frame);
                }
                if conflicts == 0 {
                    break;
                }
            }
            cost += best.0.min(2);
            taken.push(best.1);
        }
        cost as f64
    }
}
