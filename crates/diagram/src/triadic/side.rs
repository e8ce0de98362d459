//! A side diagram with its lines and its labels.

use super::coordinates::{Coordinates, Shape, least_gap};
use super::frame::{Frame, GROWTH, OUTWARD, SIDE_GAP};
use super::sets::Sets;
use super::window::Window;
use crate::Options;
use crate::annealing::{Allowance, cheapest};
use crate::geometry::{NODE_RADIUS, Point};
use crate::layout::{self, FencedSide, LabelRoom};
use crate::order::Order;
use crate::scene::{LabelRequest, Node, Pen, Role, Scene, Sector, Subject};
use crate::text::Text;

const ROLES: [Role; 3] = [Role::Objects, Role::Attributes, Role::Conditions];
const CAPTIONS: [&str; 3] = ["extents", "intents", "modi"];

/// One family of lines and the diagram that they lead to.
pub(super) struct SideDiagram<'a> {
    dimension: usize,
    order: &'a Order,
    lines: &'a [f64],
    /// The nodes before the diagram is turned to face its lines.
    upright: Vec<Point>,
    requests: Vec<LabelRequest>,
    /// Whether no node touches a foreign edge or line.
    pub(super) is_clear: bool,
    /// How hard it is to read, if there are other drawings to compare it with.
    pub(super) clutter: f64,
}

impl<'a> SideDiagram<'a> {
    pub(super) fn new(
        dimension: usize,
        (shape, coordinates): (&'a Shape, &'a Coordinates),
        requests: Vec<LabelRequest>,
        frame: Frame,
        allowance: Allowance,
    ) -> Self {
        let (order, lines) = (&shape.orders[dimension], &coordinates.lines[dimension][..]);
        let room = LabelRoom::new(&requests, [OUTWARD[dimension], GROWTH[dimension]]);
        let heights: Vec<f64> = lines.iter().map(|x| x * frame.height).collect();
        let (upright, clutter) = match &coordinates.sketch {
            None => (layout::side_diagram(order, &heights, &room, allowance), 0.0),
            Some(sketch) => {
                let (window, scale) =
                    (Window::new(shape, frame), frame.height / sketch.frame.height);
                let points = sketch.sides[dimension].iter().map(|&point| point * scale).collect();
                let side =
                    FencedSide::new(order, frame.height, window.for_nodes(dimension), allowance);
                let points = side.finish(points, &room.within(window.for_labels(dimension)));
                let clutter = side.total(&points);
                (points, clutter)
            }
        };
        let is_clear = least_gap(&heights) > NODE_RADIUS + 1.0 && layout::is_clear(order, &upright);
        Self { dimension, order, lines, upright, requests, is_clear, clutter }
    }

    /// Returns the labels that are still to be placed.
    pub(super) fn add_to(&self, scene: &mut Scene, frame: Frame, scale: f64) -> Vec<LabelRequest> {
        let Self { dimension, order, lines, .. } = *self;
        let nodes = || lines.iter().zip(&self.upright).map(|(&x, point)| (x, point.x * scale));
        let shift = nodes()
            .map(|(x, along)| frame.half_chord(x) + SIDE_GAP - along)
            .fold(f64::MIN, f64::max);
        let centres: Vec<Point> =
            nodes().map(|(x, along)| frame.on_line(dimension, x, along + shift)).collect();

        let first_node = scene.nodes.len();
        for (class, (&x, &centre)) in lines.iter().zip(&centres).enumerate() {
            let subject = Subject::Class { dimension, class };
            let [entry, exit] =
                [-1.0, 1.0].map(|sign| frame.on_line(dimension, x, sign * frame.half_chord(x)));
            scene.add_stroke(entry, exit, Pen::Line, subject);
            scene.add_stroke(exit, centre, Pen::Extension, subject);
            scene.nodes.push(Node { centre, subject, is_off_line: false });
        }
        for &(lower, upper) in &order.covers {
            let subject = Subject::ClassCover { dimension, lower, upper };
            scene.add_stroke(centres[lower], centres[upper], Pen::Edge, subject);
        }
        let caption =
            cheapest(lines.iter().map(|x| -x).zip(0..)).map(|(_, highest)| LabelRequest {
                shapes: vec![Text::line(CAPTIONS[dimension])],
                role: Role::Caption,
                node: highest,
                direction: GROWTH[dimension],
                sector: Sector::Ahead,
            });
        let requests = self.requests.iter().cloned().chain(caption);
        requests
            .map(|request| LabelRequest { node: first_node + request.node, ..request })
            .collect()
    }
}

/// The labels of one side diagram, whose nodes are numbered by class.
pub(super) fn requests(
    dimension: usize,
    order: &Order,
    sets: &Sets,
    options: Options,
) -> Vec<LabelRequest> {
    let request = |(class, lower): (usize, &Vec<usize>)| LabelRequest {
        shapes: sets.label(dimension, class, lower, options),
        role: ROLES[dimension],
        node: class,
        direction: OUTWARD[dimension],
        sector: Sector::AllRound,
    };
    order
        .lower
        .iter()
        .enumerate()
        .map(request)
        .filter(|request| !request.shapes.is_empty())
        .collect()
}
