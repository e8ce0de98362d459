//! What all diagrams on the page have in common.

use crate::{render::Svg, scene::Scene};

/// Labels are short, since pointing at a node shows all its names.
pub(super) const NAMES_PER_LABEL: usize = 4;

/// A diagram without tooltips, since the page itself shows the names of a node.
pub(super) fn svg(scene: &Scene, kind: &str) -> String {
    Svg { scene, kind, tooltip: &|_| None }.to_string()
}
