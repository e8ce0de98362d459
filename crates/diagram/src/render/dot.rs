//! Graphviz DOT for a line diagram, with every node and label pinned where the layout put it.

use std::fmt::{self, Display, Formatter};

use super::notation::Length;
use crate::geometry::{NODE_RADIUS, Point};
use crate::scene::{Alignment, Pen, Role, Scene, Subject};
use crate::text::FONT_SIZE;

pub(crate) struct Dot<'a>(pub(crate) &'a Scene);

impl Display for Dot<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (scene, origin) = (self.0, self.0.bounds().min);
        let pinned = |point: Point| {
            format!(r#"pos="{},{}!""#, Length(point.x - origin.x), Length(point.y - origin.y))
        };
        writeln!(out, "digraph lattice {{")?;
        writeln!(
            out,
            "  graph [layout=neato, inputscale=72, splines=false, outputorder=edgesfirst];"
        )?;
        writeln!(out, "  edge [dir=none];")?;
        let inches = 2.0 * NODE_RADIUS / 72.0;
        writeln!(
            out,
            r#"  node [shape=circle, width={inches}, label="", style=filled, fillcolor=white];"#
        )?;
        for (index, node) in scene.nodes.iter().enumerate() {
            writeln!(out, "  c{index} [{}];", pinned(node.centre))?;
        }
        for stroke in &scene.strokes {
            if let Subject::Cover { lower, upper } = stroke.subject {
                writeln!(out, "  c{lower} -> c{upper};")?;
            }
        }
        writeln!(out, r#"  node [shape=plain, style="", fontname=Arial, fontsize={FONT_SIZE}];"#)?;
        for (index, label) in scene.labels.iter().enumerate() {
            let line_end = match label.alignment {
                Alignment::Left => r"\l",
                Alignment::Centre => r"\n",
                Alignment::Right => r"\r",
            };
            let text: String =
                label.text.lines.iter().map(|line| escaped(line) + line_end).collect();
            let face =
                if label.role == Role::Objects { r#", fontname="Arial Italic""# } else { "" };
            writeln!(
                out,
                r#"  label{index} [{}, label="{text}"{face}];"#,
                pinned(label.frame.centre())
            )?;
        }
        for (index, stroke) in scene.strokes_of(Pen::Leader).enumerate() {
            if let Subject::Concept(concept) = stroke.subject {
                writeln!(out, "  leader{index} [{}];", pinned(stroke.segment.to))?;
                writeln!(out, "  c{concept} -> leader{index} [style=dotted];")?;
            }
        }
        writeln!(out, "}}")
    }
}

/// Graphviz reads backslash escapes and HTML entities even inside quotes.
fn escaped(line: &str) -> String {
    line.replace('\\', r"\\").replace('"', r#"\""#).replace('&', "&amp;")
}
