//! Assembles the triangle, its three families of lines and the three side diagrams.

use super::connector::connector;
use super::coordinates::{Coordinates, Shape, least_gap};
use super::frame::{Frame, GROWTH, OUTWARD};
use super::sets::Sets;
use crate::Options;
use crate::annealing::{Allowance, cheapest};
use crate::geometry::{NODE_RADIUS, Point, Segment};
use crate::layout::{self, LabelRoom};
use crate::note::off_line_legend;
use crate::order::Order;
use crate::scene::{LabelRequest, Node, Pen, Role, Scene, Sector, Subject};
use crate::text::Text;

/// The most triconcepts that can be read in one diagram.
pub(super) const READABLE: usize = 80;

/// The triangle is made large enough for parallel lines to be this far apart.
const LINE_GAP: f64 = 11.0;
/// And for the edges of the longest chain to be this high on average.
const EDGE_HEIGHT: f64 = 60.0;
const LEAST_HEIGHT: f64 = 252.0;
/// How far a side diagram stays from the triangle, along the lines.
const SIDE_GAP: f64 = 44.0;
/// The magnifications that are tried, to make room for labels.
const SCALES: [f64; 5] = [1.0, 1.15, 1.3, 1.6, 2.0];

/// How often a crowded picture is laid out again, larger.
const ENLARGEMENTS: usize = 3;

const ROLES: [Role; 3] = [Role::Objects, Role::Attributes, Role::Conditions];
const CAPTIONS: [&str; 3] = ["extents", "intents", "modi"];

/// The scene, and whether its nodes keep clear of foreign edges and lines. `None` if it was
/// stopped.
pub(super) fn scene(
    shape: &Shape,
    coordinates: &Coordinates,
    sets: &Sets,
    options: Options,
    allowance: Allowance,
) -> Option<(Scene, bool)> {
    if shape.classes.is_empty() {
        return Some((Scene::of_remark("no triconcepts"), true));
    }
    let is_readable = shape.classes.len() <= READABLE;
    let mut height = height(shape, coordinates);
    let mut sides = lay_out_sides(shape, coordinates, sets, options, allowance, height);
    allowance.progress.go_on()?;
    for _ in 0..ENLARGEMENTS {
        if is_readable && !sides.iter().all(|side| side.is_clear) {
            height *= 1.4;
            sides = lay_out_sides(shape, coordinates, sets, options, allowance, height);
            allowance.progress.go_on()?;
        }
    }
    let scales = if is_readable { &SCALES[..] } else { &SCALES[..1] };
    let candidates = scales.iter().map_while(|&scale| {
        let frame = Frame { height: height * scale };
        let mut scene = triconcepts(shape, coordinates, frame);
        let requests: Vec<LabelRequest> =
            sides.iter().flat_map(|side| side.add_to(&mut scene, frame, scale)).collect();
        add_connectors(&mut scene, shape, coordinates, frame);
        Some((scene.add_labels(&requests, allowance.progress)? + 0.5 * scale * scale, scene))
    });
    let (_, mut scene) = cheapest(candidates)?;
    if coordinates.off_line_count() > 0 {
        scene.add_remark(format!("Not exact: {}.", off_line_legend(coordinates.off_line_count())));
    }
    let is_clear = sides.iter().all(|side| side.is_clear) && !scene.has_misleading_label;
    Some((scene, is_clear))
}

fn lay_out_sides<'a>(
    shape: &'a Shape,
    coordinates: &'a Coordinates,
    sets: &Sets,
    options: Options,
    allowance: Allowance,
    height: f64,
) -> [SideDiagram<'a>; 3] {
    [0, 1, 2].map(|dimension| {
        let (order, lines) = (&shape.orders[dimension], &coordinates.lines[dimension][..]);
        let requests = requests(dimension, order, sets, options);
        let room = LabelRoom::new(&requests, [OUTWARD[dimension], GROWTH[dimension]]);
        let heights: Vec<f64> = lines.iter().map(|x| x * height).collect();
        let upright = layout::side_diagram(order, &heights, &room, allowance);
        let is_clear = least_gap(&heights) > NODE_RADIUS + 1.0 && layout::is_clear(order, &upright);
        SideDiagram { dimension, order, lines, upright, requests, is_clear }
    })
}

fn height(shape: &Shape, coordinates: &Coordinates) -> f64 {
    let gap = coordinates.lines.iter().map(|lines| least_gap(lines)).fold(1.0, f64::min);
    let most_lines = coordinates.lines.iter().map(Vec::len).max().unwrap_or(0) as f64;
    let greatest = (4.0 * LINE_GAP * most_lines).min(2_000.0 + most_lines / 2.0);
    let longest_chain = shape.orders.iter().flat_map(Order::depths).max().unwrap_or(0);
    (LINE_GAP / gap).max(EDGE_HEIGHT * longest_chain as f64).min(greatest).max(LEAST_HEIGHT)
}

/// The labels of one side diagram, whose nodes are numbered by class.
fn requests(dimension: usize, order: &Order, sets: &Sets, options: Options) -> Vec<LabelRequest> {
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

fn triconcepts(shape: &Shape, coordinates: &Coordinates, frame: Frame) -> Scene {
    let node = |(index, &classes): (usize, &[usize; 3])| Node {
        centre: frame.point(coordinates.positions[index]),
        subject: Subject::Triconcept { index, classes },
        is_off_line: coordinates.off_line[index].is_some(),
    };
    Scene { nodes: shape.classes.iter().enumerate().map(node).collect(), ..Scene::default() }
}

fn add_connectors(scene: &mut Scene, shape: &Shape, coordinates: &Coordinates, frame: Frame) {
    let (mut nodes, mut lines): (Vec<Point>, Vec<Segment>) = Default::default();
    if shape.classes.len() <= READABLE {
        nodes.extend(scene.nodes.iter().map(|node| node.centre));
        lines.extend(scene.strokes_of(Pen::Line).map(|stroke| stroke.segment));
    }
    for (index, classes) in shape.classes.iter().enumerate() {
        let Some(dimension) = coordinates.off_line[index] else { continue };
        let Node { centre, subject, .. } = scene.nodes[index];
        let line = (dimension, coordinates.lines[dimension][classes[dimension]]);
        for Segment { from, to } in connector(frame, centre, line, &nodes, &lines) {
            scene.add_stroke(from, to, Pen::Connector, subject);
        }
    }
}

/// One family of lines and the diagram that they lead to.
struct SideDiagram<'a> {
    dimension: usize,
    order: &'a Order,
    lines: &'a [f64],
    /// The nodes before the diagram is turned to face its lines.
    upright: Vec<Point>,
    requests: Vec<LabelRequest>,
    /// Whether no node touches a foreign edge or line.
    is_clear: bool,
}

impl SideDiagram<'_> {
    /// Returns the labels that are still to be placed.
    fn add_to(&self, scene: &mut Scene, frame: Frame, scale: f64) -> Vec<LabelRequest> {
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
