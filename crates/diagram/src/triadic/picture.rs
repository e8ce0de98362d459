//! Assembles the triangle, its three families of lines and the three side diagrams.

use super::READABLE;
use super::frame::{Frame, GROWTH, OUTWARD};
use super::sets::Sets;
use crate::geometry::Point;
use crate::note::off_line_legend;
use crate::scene::{LabelRequest, Node, Pen, Role, Scene, Subject};
use crate::search::cheapest;
use crate::text::Text;
use crate::triangle::{Coordinates, Shape, least_gap};
use crate::{Options, layout};

/// The triangle is made large enough for parallel lines to be this far apart.
const LINE_GAP: f64 = 13.0;
const LEAST_HEIGHT: f64 = 190.0;
/// How far a side diagram stays from the triangle, along the lines.
const SIDE_GAP: f64 = 48.0;
/// The factors that are tried: for the whole picture, and for the width of the side diagrams.
const STRETCHES: [(f64, f64); 6] =
    [(1.0, 1.0), (1.0, 1.4), (1.2, 1.2), (1.2, 1.7), (1.5, 1.4), (1.9, 1.4)];

const ROLES: [Role; 3] = [Role::Objects, Role::Attributes, Role::Conditions];
const CAPTIONS: [&str; 3] = ["extents", "intents", "modi"];

/// The scene, and whether the edges of the side diagrams keep clear of foreign nodes.
pub(super) fn scene(
    shape: &Shape,
    coordinates: &Coordinates,
    sets: &Sets,
    options: Options,
) -> (Scene, bool) {
    if shape.classes.is_empty() {
        let mut scene = Scene::default();
        scene.add_remark("no triconcepts".to_owned());
        return (scene, true);
    }
    let height = height(coordinates);
    let sides = [0, 1, 2].map(|dimension| {
        let heights: Vec<f64> = coordinates.lines[dimension].iter().map(|x| x * height).collect();
        layout::side_diagram(&shape.orders[dimension], &heights)
    });
    let is_clear =
        shape.orders.iter().zip(&sides).all(|(order, side)| layout::is_clear(order, side));
    let texts = [0, 1, 2].map(|dimension| {
        let lower = shape.orders[dimension].lower.iter().enumerate();
        lower.map(|(class, lower)| sets.label(dimension, class, lower, options)).collect()
    });
    let parts = Parts { shape, coordinates, sides, texts };
    let stretches = if shape.classes.len() <= READABLE { &STRETCHES[..] } else { &STRETCHES[..1] };
    let candidates = stretches.iter().map(|&(scale, widening)| {
        let (cost, scene) = parts.assemble(Frame { height: height * scale }, scale * widening);
        (cost + 0.6 * scale * scale * (1.0 + widening) / 2.0, scene)
    });
    let mut scene = cheapest(candidates).map(|(_, scene)| scene).unwrap_or_default();
    if coordinates.off_line_count() > 0 {
        scene.add_remark(format!("Not exact: {}.", off_line_legend(coordinates.off_line_count())));
    }
    (scene, is_clear)
}

fn height(coordinates: &Coordinates) -> f64 {
    let gap = coordinates.lines.iter().map(|lines| least_gap(lines)).fold(1.0, f64::min);
    let most_lines = coordinates.lines.iter().map(Vec::len).max().unwrap_or(0) as f64;
    let greatest = (3.0 * LINE_GAP * most_lines).min(2_000.0 + most_lines / 2.0);
    (LINE_GAP / gap).min(greatest).max(LEAST_HEIGHT)
}

struct Parts<'a> {
    shape: &'a Shape,
    coordinates: &'a Coordinates,
    /// By dimension and class: the node in an upright side diagram, and its label.
    sides: [Vec<Point>; 3],
    texts: [Vec<Option<Text>>; 3],
}

impl Parts<'_> {
    /// The scene, with the mean cost of its labels.
    fn assemble(&self, frame: Frame, widening: f64) -> (f64, Scene) {
        let mut scene = Scene::default();
        self.add_triconcepts(&mut scene, frame);
        let requests: Vec<LabelRequest> = (0..3)
            .flat_map(|dimension| self.add_side(&mut scene, frame, dimension, widening))
            .collect();
        (scene.add_labels(&requests) / requests.len() as f64, scene)
    }

    fn add_triconcepts(&self, scene: &mut Scene, frame: Frame) {
        let Coordinates { lines, positions, off_line, .. } = self.coordinates;
        for (index, &classes) in self.shape.classes.iter().enumerate() {
            let (centre, subject) =
                (frame.point(positions[index]), Subject::Triconcept { index, classes });
            scene.nodes.push(Node { centre, subject, is_off_line: off_line[index].is_some() });
            if let Some(dimension) = off_line[index] {
                let miss = lines[dimension][classes[dimension]] - positions[index][dimension];
                let foot = centre + GROWTH[dimension] * (miss * frame.height);
                scene.add_stroke(centre, foot, Pen::Connector, subject);
            }
        }
    }

    /// Adds one family of lines and the diagram that they lead to. Returns the labels to be placed.
    fn add_side(
        &self,
        scene: &mut Scene,
        frame: Frame,
        dimension: usize,
        widening: f64,
    ) -> Vec<LabelRequest> {
        let lines = &self.coordinates.lines[dimension];
        let nodes =
            || lines.iter().zip(&self.sides[dimension]).map(|(&x, point)| (x, point.x * widening));
        let shift = nodes()
            .map(|(x, along)| frame.half_chord(x) + SIDE_GAP - along)
            .fold(f64::MIN, f64::max);
        let centres: Vec<Point> =
            nodes().map(|(x, along)| frame.on_line(dimension, x, along + shift)).collect();

        let mut requests = Vec::new();
        for (class, (&x, &centre)) in lines.iter().zip(&centres).enumerate() {
            let subject = Subject::Class { dimension, class };
            let [entry, exit] =
                [-1.0, 1.0].map(|sign| frame.on_line(dimension, x, sign * frame.half_chord(x)));
            scene.add_stroke(entry, exit, Pen::Line, subject);
            scene.add_stroke(exit, centre, Pen::Extension, subject);
            scene.nodes.push(Node { centre, subject, is_off_line: false });
            requests.extend(self.texts[dimension][class].clone().map(|text| LabelRequest {
                text,
                role: ROLES[dimension],
                subject,
                node: centre,
                direction: OUTWARD[dimension],
                is_one_sided: false,
            }));
        }
        for &(lower, upper) in &self.shape.orders[dimension].covers {
            let subject = Subject::ClassCover { dimension, lower, upper };
            scene.add_stroke(centres[lower], centres[upper], Pen::Edge, subject);
        }
        let highest = cheapest(lines.iter().map(|x| -x).zip(&centres));
        requests.extend(highest.map(|(_, &centre)| LabelRequest {
            text: Text::line(CAPTIONS[dimension]),
            role: Role::Caption,
            subject: Subject::Picture,
            node: centre + GROWTH[dimension] * 10.0,
            direction: GROWTH[dimension],
            is_one_sided: true,
        }));
        requests
    }
}
