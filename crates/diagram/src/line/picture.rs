//! Puts names on a laid-out lattice, and stretches it as far as they need.

use triadica_dyadic::Concept;

use super::READABLE;
use crate::geometry::Point;
use crate::order::Order;
use crate::scene::{LabelRequest, Node, Pen, Role, Scene, Subject};
use crate::search::cheapest;
use crate::text::Text;
use crate::{Labelling, Labels, Options};

/// The factors for x and y that are tried. None is below 1, so no edge comes closer to a node.
const STRETCHES: [(f64, f64); 9] = [
    (1.0, 1.0),
    (1.25, 1.0),
    (1.25, 1.25),
    (1.6, 1.25),
    (1.6, 1.6),
    (2.0, 1.5),
    (2.0, 2.0),
    (2.6, 2.0),
    (3.2, 2.8),
];

pub(super) fn scene(
    concepts: &[Concept],
    order: &Order,
    points: &[Point],
    labels: Labels,
    options: Options,
) -> Scene {
    let texts = texts(concepts, order, labels, options);
    let stretches = if order.len() <= READABLE { &STRETCHES[..] } else { &STRETCHES[2..3] };
    let candidates = stretches.iter().map(|&(x, y)| {
        let points: Vec<Point> =
            points.iter().map(|point| Point::new(point.x * x, point.y * y)).collect();
        let (cost, scene) = labelled(order, &points, &texts);
        (cost / texts.len().max(1) as f64 + 0.3 * x * y, scene)
    });
    let mut scene = cheapest(candidates).map(|(_, scene)| scene).unwrap_or_default();
    if concepts.is_empty() {
        scene.add_remark("no concepts".to_owned());
    }
    scene
}

fn labelled(order: &Order, points: &[Point], texts: &[(usize, Role, Text)]) -> (f64, Scene) {
    let mut scene = Scene::default();
    for (number, &centre) in points.iter().enumerate() {
        scene.nodes.push(Node { centre, subject: Subject::Concept(number), is_off_line: false });
    }
    for &(lower, upper) in &order.covers {
        scene.add_stroke(points[lower], points[upper], Pen::Edge, Subject::Cover { lower, upper });
    }
    let request = |(number, role, text): &(usize, Role, Text)| LabelRequest {
        text: text.clone(),
        role: *role,
        subject: Subject::Concept(*number),
        node: points[*number],
        direction: Point::new(0.0, if *role == Role::Objects { -1.0 } else { 1.0 }),
        is_one_sided: true,
    };
    let cost = scene.add_labels(&texts.iter().map(request).collect::<Vec<_>>());
    (cost, scene)
}

/// The labels, each with its concept. In an iceberg an object may have several smallest concepts,
/// and is written at each.
fn texts(
    concepts: &[Concept],
    order: &Order,
    labels: Labels,
    options: Options,
) -> Vec<(usize, Role, Text)> {
    let mut texts = Vec::new();
    for (number, concept) in concepts.iter().enumerate() {
        let (mut objects, mut attributes) = (concept.extent().clone(), concept.intent().clone());
        if options.labelling != Labelling::Full {
            for &lower in &order.lower[number] {
                objects = objects.difference(concepts[lower].extent());
            }
            for &upper in &order.upper[number] {
                attributes = attributes.difference(concepts[upper].intent());
            }
        }
        let above = Text::list(&labels.names(1, attributes.iter()), options.max_names);
        let below = match options.labelling {
            Labelling::Counts => Some(Text::line(concept.extent().len().to_string())),
            _ => Text::list(&labels.names(0, objects.iter()), options.max_names),
        };
        texts.extend(above.map(|text| (number, Role::Attributes, text)));
        texts.extend(below.map(|text| (number, Role::Objects, text)));
    }
    texts
}
