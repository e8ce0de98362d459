//! Lays a lattice out, puts the names on it, and stretches it as far as they need.

use rustc_hash::FxHashSet;
use triadica_dyadic::{AttributeSet, Concept, ObjectSet, Progress};

use crate::annealing::{Allowance, Effort, cheapest};
use crate::geometry::{Point, Rectangle};
use crate::layout::{self, LabelRoom};
use crate::order::Order;
use crate::print_size::{self, PAGE};
use crate::scene::{LabelRequest, Node, Pen, Role, Scene, Sector, Subject};
use crate::text::Text;
use crate::{Labelling, Labels, Options};

/// The most concepts that can be read in one diagram.
pub(super) const READABLE: usize = 150;

/// The factors for x and y that are tried. None is below 1, so no edge comes closer to a node.
const STRETCHES: [(f64, f64); 15] = [
    (1.0, 1.0),
    (1.0, 1.25),
    (1.0, 1.6),
    (1.25, 2.0),
    (1.6, 2.0),
    (1.25, 1.0),
    (1.25, 1.25),
    (1.6, 1.0),
    (1.6, 1.25),
    (1.6, 1.6),
    (1.25, 1.6),
    (2.0, 1.5),
    (2.0, 2.0),
    (2.6, 2.0),
    (3.2, 2.8),
];
/// Those for a diagram that is wider than a page, which has room to spare in its height.
const SQUEEZES: [(f64, f64); 7] =
    [(0.8, 1.0), (0.8, 1.4), (0.65, 1.0), (0.65, 1.3), (0.65, 1.6), (0.5, 1.0), (0.5, 1.4)];
/// The widths at which labels may be broken, the best first. The last puts a word on each line.
const LINE_WIDTHS: [f64; 3] = [116.0, 58.0, 30.0];
/// The stretch that a layout expects its labels to get.
const USUAL_STRETCH: (f64, f64) = (1.25, 1.25);
/// The cost of a picture in which an edge touches a strange node.
const CROWDED: f64 = 100.0;

/// The scene, and whether its edges keep clear of foreign nodes. `None` if it was stopped.
pub(super) fn scene(
    concepts: &[Concept],
    order: &Order,
    labels: Labels,
    options: Options,
    progress: &Progress,
) -> Option<(Scene, bool)> {
    if concepts.is_empty() {
        return Some((Scene::of_remark("no concepts"), true));
    }
    let requests = requests(concepts, order, labels, options, progress)?;
    let allowance = Allowance { effort: options.effort, progress };
    let axes = [Point::new(USUAL_STRETCH.0, 0.0), Point::new(0.0, USUAL_STRETCH.1)];
    let points = layout::line_diagram(order, &LabelRoom::new(&requests, axes), allowance);
    progress.go_on()?;
    let size = Rectangle::around(points.iter().copied()).size();
    let sign = reading_direction(concepts, order, &points);
    let stretches = match options.effort {
        _ if order.len() > READABLE => &[USUAL_STRETCH][..],
        Effort::Draft if order.len() > 12 => &[USUAL_STRETCH, (2.0, 2.0)],
        _ => &STRETCHES,
    };
    let is_wide = |&&(x, _): &&(f64, f64)| order.len() <= READABLE && x * size.x > 0.7 * PAGE.x;
    let squeezes = SQUEEZES.iter().filter(is_wide);
    let candidates = stretches.iter().chain(squeezes).map_while(|&(x, y)| {
        let mut points: Vec<Point> =
            points.iter().map(|point| Point::new(sign * point.x * x, point.y * y)).collect();
        if x < 1.0 {
            layout::clear(order, &mut points, Point::new(1.08, 1.0), progress);
        }
        let is_clear = layout::is_clear(order, &points);
        let mut scene = unlabelled(order, points.into_iter());
        let flatness = (size.x * x / (size.y * y).max(1.0) - 1.5).max(0.0);
        let confusion = scene.add_labels(&requests, progress)? + CROWDED * f64::from(!is_clear);
        let cost =
            confusion + 0.22 * x.max(1.0 / x) * y + 0.6 * flatness + print_size::shrinkage(&scene);
        let is_clear = is_clear && !scene.has_misleading_label;
        Some((cost, (scene, is_clear)))
    });
    let (_, best) = cheapest(candidates)?;
    progress.go_on().map(|()| best)
}

/// -1 if the mirror image has the attributes more nearly in their input order from left to right.
fn reading_direction(concepts: &[Concept], order: &Order, points: &[Point]) -> f64 {
    let introduced = |number: usize| {
        let &[upper] = &order.upper[number][..] else { return None };
        let attribute = concepts[number].intent().difference(concepts[upper].intent()).first()?;
        Some((attribute, points[number].x))
    };
    let mut places: Vec<_> = (0..concepts.len()).filter_map(introduced).collect();
    places.sort_by_key(|place| place.0);
    let middle = (places.len() as f64 - 1.0) / 2.0;
    let trend: f64 =
        places.iter().enumerate().map(|(rank, place)| (rank as f64 - middle) * place.1).sum();
    if trend < 0.0 { -1.0 } else { 1.0 }
}

pub(super) fn unlabelled(order: &Order, points: impl Iterator<Item = Point>) -> Scene {
    let mut scene = Scene::default();
    for (number, centre) in points.enumerate() {
        scene.nodes.push(Node { centre, subject: Subject::Concept(number), is_off_line: false });
    }
    for &(lower, upper) in &order.covers {
        let [from, to] = [lower, upper].map(|number| scene.nodes[number].centre);
        scene.add_stroke(from, to, Pen::Edge, Subject::Cover { lower, upper });
    }
    scene
}

/// Where concepts are left out, an object may have several smallest concepts and an attribute several
/// largest ones. It is written at each, so that reading along the edges still gives every set.
pub(super) fn requests(
    concepts: &[Concept],
    order: &Order,
    labels: Labels,
    options: Options,
    progress: &Progress,
) -> Option<Vec<LabelRequest>> {
    let mut requests = Vec::new();
    for (node, concept) in concepts.iter().enumerate() {
        progress.go_on()?;
        let (objects, attributes) = match options.labelling {
            Labelling::Full => (concept.extent().clone(), concept.intent().clone()),
            _ => reduced(concepts, order, node),
        };
        let above =
            Text::shapes(&labels.names(1, attributes.iter()), options.max_names, &LINE_WIDTHS);
        let below = match options.labelling {
            Labelling::Counts => vec![Text::line(concept.extent().len().to_string())],
            _ => Text::shapes(&labels.names(0, objects.iter()), options.max_names, &LINE_WIDTHS),
        };
        // Where a fan of edges leaves on a label's side and none on the other, there is room beside
        // the node.
        let (uppers, lowers) = (order.upper[node].len(), order.lower[node].len());
        for (shapes, role, up, is_at_end) in [
            (above, Role::Attributes, 1.0, lowers == 0 && uppers > 1),
            (below, Role::Objects, -1.0, uppers == 0 && lowers > 1),
        ] {
            if !shapes.is_empty() {
                let direction = Point::new(0.0, up);
                let sector = if is_at_end { Sector::PastLevel } else { Sector::Level };
                requests.push(LabelRequest { shapes, role, node, direction, sector });
            }
        }
    }
    // These choose first, or the other label of their node could take the room beside it.
    requests.sort_by_key(|request| request.sector != Sector::PastLevel);
    Some(requests)
}

/// The objects that no node below this one has, and the attributes that none above it has.
fn reduced(concepts: &[Concept], order: &Order, node: usize) -> (ObjectSet, AttributeSet) {
    let (mut objects, mut attributes) =
        (concepts[node].extent().clone(), concepts[node].intent().clone());
    for &lower in &order.lower[node] {
        objects = objects.difference(concepts[lower].extent());
    }
    for &upper in &order.upper[node] {
        attributes = attributes.difference(concepts[upper].intent());
    }
    (objects, attributes)
}

/// Full labels do not count, since they repeat names whatever is left out.
pub(super) fn repeats_a_name(
    concepts: &[Concept],
    order: &Order,
    Options { labelling, max_names, .. }: Options,
    progress: &Progress,
) -> Option<bool> {
    let (mut seen_objects, mut seen_attributes) = (FxHashSet::default(), FxHashSet::default());
    let most_objects = if labelling == Labelling::Counts { 0 } else { max_names };
    for node in (0..concepts.len()).filter(|_| labelling != Labelling::Full) {
        progress.go_on()?;
        let (objects, attributes) = reduced(concepts, order, node);
        if objects.iter().take(most_objects).any(|object| !seen_objects.insert(object))
            || attributes.iter().take(max_names).any(|attribute| !seen_attributes.insert(attribute))
        {
            return Some(true);
        }
    }
    Some(false)
}
