//! What all diagrams on the page have in common.

use serde::Serialize;

use crate::{
    Labelling,
    render::Svg,
    scene::{Alignment, Pen, Role, Scene, Subject},
};

/// Labels are short, since pointing at a node shows all its names.
pub(super) const NAMES_PER_LABEL: usize = 4;
/// The labels of the largest diagram could not hold more objects than this.
const NAMED_OBJECTS: usize = 600;

/// Objects are counted where names would say little: a part of a diagram would have most of them at
/// several nodes, and of very many only a chance few would be seen.
pub(super) fn labelling(is_whole: bool, objects: usize) -> Labelling {
    if is_whole && objects <= NAMED_OBJECTS { Labelling::Reduced } else { Labelling::Counts }
}

/// A diagram without tooltips, since the page itself shows the names of a node.
pub(super) fn svg(scene: &Scene, kind: &str) -> String {
    Svg { scene, kind, tooltip: &|_| None }.to_string()
}

/// A label as the page moves it: its node, its role, the way from the node to its anchor, its size,
/// its alignment, whether it has a leader, and its lines.
#[derive(Serialize)]
pub(super) struct PlacedLabel(
    usize,
    &'static str,
    [f64; 2],
    [f64; 2],
    Alignment,
    bool,
    Vec<String>,
);

/// The labels of a line diagram's nodes.
pub(super) fn placed_labels(scene: &Scene) -> Vec<PlacedLabel> {
    let placed = scene.labels.iter().filter_map(|label| {
        let Subject::Concept(node) = label.subject else { return None };
        let role = if label.role == Role::Objects { "objects" } else { "attributes" };
        let [offset, size] = [label.anchor() - scene.nodes[node].centre, label.frame.size()]
            .map(|point| [point.x, point.y].map(|pixels| (pixels * 100.0).round() / 100.0));
        let has_leader = scene.strokes_of(Pen::Leader).any(|leader| {
            leader.subject == label.subject && label.frame.distance_to(leader.segment.to) < 0.5
        });
        Some(PlacedLabel(
            node,
            role,
            offset,
            size,
            label.alignment,
            has_leader,
            label.text.lines.clone(),
        ))
    });
    placed.collect()
}
