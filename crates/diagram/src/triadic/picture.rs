//! Assembles the triangle, its three families of lines and the three side diagrams.

use rayon::prelude::*;

use super::connector::connector;
use super::coordinates::{Coordinates, Shape};
use super::frame::Frame;
use super::sets::Sets;
use super::side::{self, SideDiagram};
use crate::annealing::{Allowance, cheapest};
use crate::geometry::{Point, Segment};
use crate::note::off_line_legend;
use crate::scene::{LabelRequest, Node, Pen, Scene, Subject};
use crate::{Options, print_size};

/// The most triconcepts that can be read in one diagram.
pub(super) const READABLE: usize = 80;

/// The magnifications that are tried, to make room for labels.
const SCALES: [f64; 5] = [1.0, 1.15, 1.3, 1.6, 2.0];
/// How often a crowded picture is laid out again, larger.
const ENLARGEMENTS: usize = 5;
/// The mean confusion of the labels, on the scale of the clutter in the side diagrams.
const LABEL_WEIGHT: f64 = 150.0;

pub(super) struct Picture {
    pub(super) coordinates: Coordinates,
    pub(super) scene: Scene,
    /// Whether its nodes keep clear of foreign edges, lines and labels.
    pub(super) is_clear: bool,
}

/// The picture of the drawing that looks best with its labels. `None` if it was stopped.
pub(super) fn best(
    shape: &Shape,
    drawings: Vec<Coordinates>,
    sets: &Sets,
    options: Options,
    allowance: Allowance,
) -> Option<Picture> {
    let requests = [0, 1, 2].map(|d| side::requests(d, &shape.orders[d], sets, options));
    let pictures =
        drawings.into_par_iter().map(|drawing| picture(shape, drawing, &requests, allowance));
    cheapest(pictures.collect::<Option<Vec<_>>>()?).map(|(_, picture)| picture)
}

/// With its cost.
fn picture(
    shape: &Shape,
    coordinates: Coordinates,
    requests: &[Vec<LabelRequest>; 3],
    allowance: Allowance,
) -> Option<(f64, Picture)> {
    if shape.classes.is_empty() {
        let scene = Scene::of_remark("no triconcepts");
        return Some((0.0, Picture { coordinates, scene, is_clear: true }));
    }
    let lay_out_sides = |height: f64| {
        let (drawing, frame) = ((shape, &coordinates), Frame { height });
        let sides =
            [0, 1, 2].map(|d| SideDiagram::new(d, drawing, requests[d].clone(), frame, allowance));
        allowance.progress.go_on().map(|()| sides)
    };
    let is_readable = shape.classes.len() <= READABLE;
    let mut height = Frame::around(shape, &coordinates).height;
    let mut sides = lay_out_sides(height)?;
    for _ in 0..ENLARGEMENTS {
        if is_readable && !sides.iter().all(|side| side.is_clear) {
            height *= 1.25;
            sides = lay_out_sides(height)?;
        }
    }
    let scales = if is_readable { &SCALES[..] } else { &SCALES[..1] };
    let candidates = scales.iter().map_while(|&scale| {
        let frame = Frame { height: height * scale };
        let mut scene = triconcepts(shape, &coordinates, frame);
        let requests: Vec<LabelRequest> =
            sides.iter().flat_map(|side| side.add_to(&mut scene, frame, scale)).collect();
        add_connectors(&mut scene, shape, &coordinates, frame);
        let confusion = scene.add_labels(&requests, allowance.progress)?;
        Some((confusion + 0.5 * scale * scale + 2.0 * print_size::shrinkage(&scene), scene))
    });
    let (cost, mut scene) = cheapest(candidates)?;
    if coordinates.off_line_count() > 0 {
        scene.add_remark(format!("Not exact: {}.", off_line_legend(coordinates.off_line_count())));
    }
    let is_clear = sides.iter().all(|side| side.is_clear) && !scene.has_misleading_label;
    let unevenness = coordinates.sketch.as_ref().map_or(0.0, |sketch| sketch.unevenness);
    let cost =
        LABEL_WEIGHT * cost + unevenness + sides.iter().map(|side| side.clutter).sum::<f64>();
    Some((cost, Picture { coordinates, scene, is_clear }))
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
