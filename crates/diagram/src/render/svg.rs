//! SVG. Looks are set by attributes on groups, so any style sheet overrides them, and there are no
//! ids, so a page can hold many diagrams. Classes and `data-` attributes say what each element is.

use std::fmt::{self, Display, Formatter};

use super::notation::{DIMENSION_NAMES, Length};
use crate::geometry::{NODE_RADIUS, Point, Rectangle};
use crate::scene::{Alignment, Label, Pen, Role, Scene, Subject};
use crate::text::FONT_SIZE;

pub(crate) struct Svg<'a> {
    pub(crate) scene: &'a Scene,
    /// The class of the root element.
    pub(crate) kind: &'a str,
    /// The text that pointing at a node shows.
    pub(crate) tooltip: &'a dyn Fn(Subject) -> Option<String>,
}

impl Display for Svg<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let bounds = self.scene.bounds();
        let (width, height) = (bounds.size().x.ceil(), bounds.size().y.ceil());
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="{}" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#,
            self.kind
        )?;
        writeln!(
            out,
            r##"<rect class="background" width="{width}" height="{height}" fill="#fff"/>"##
        )?;
        for pen in Pen::ALL.into_iter().filter(|&pen| self.scene.strokes_of(pen).next().is_some()) {
            self.write_strokes(out, pen, bounds)?;
        }
        // The white outline keeps a label legible where a line runs behind it.
        writeln!(
            out,
            r##"<g class="labels" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="{FONT_SIZE}" fill="#000" stroke="#fff" stroke-width="3.5" stroke-linejoin="round" paint-order="stroke">"##
        )?;
        self.scene.labels.iter().try_for_each(|label| write_label(out, label, bounds))?;
        writeln!(out, "</g>")?;
        self.write_nodes(out, bounds)?;
        writeln!(out, "</svg>")
    }
}

impl Svg<'_> {
    fn write_strokes(&self, out: &mut Formatter<'_>, pen: Pen, bounds: Rectangle) -> fmt::Result {
        let ink = pen.ink();
        let (name, grey) = (ink.name, 255 * (100 - ink.percent_black) / 100);
        write!(
            out,
            r##"<g class="{name}s" stroke="#{grey:02x}{grey:02x}{grey:02x}" stroke-width="{}""##,
            ink.width
        )?;
        if let Some((dash, gap)) = ink.dashes {
            write!(out, r#" stroke-dasharray="{dash} {gap}""#)?;
        }
        writeln!(out, ">")?;
        for stroke in self.scene.strokes_of(pen) {
            let (x1, y1) = on_page(stroke.segment.from, bounds);
            let (x2, y2) = on_page(stroke.segment.to, bounds);
            let data = Data(stroke.subject);
            writeln!(
                out,
                r#"<line class="{name}"{data} x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>"#
            )?;
        }
        writeln!(out, "</g>")
    }

    fn write_nodes(&self, out: &mut Formatter<'_>, bounds: Rectangle) -> fmt::Result {
        writeln!(out, r##"<g class="nodes" fill="#fff" stroke="#000" stroke-width="1.2">"##)?;
        for node in &self.scene.nodes {
            let kind = match node.subject {
                Subject::Concept(_) => "concept",
                Subject::Triconcept { .. } => "triconcept",
                _ => "side",
            };
            let (mark, fill) =
                if node.is_off_line { (" off-line", r##" fill="#000""##) } else { ("", "") };
            let ((x, y), data) = (on_page(node.centre, bounds), Data(node.subject));
            write!(
                out,
                r#"<circle class="node {kind}{mark}"{data} cx="{x}" cy="{y}" r="{NODE_RADIUS}"{fill}"#
            )?;
            match (self.tooltip)(node.subject) {
                Some(tooltip) => writeln!(out, "><title>{}</title></circle>", Escaped(&tooltip))?,
                None => writeln!(out, "/>")?,
            }
        }
        writeln!(out, "</g>")
    }
}

fn write_label(out: &mut Formatter<'_>, label: &Label, bounds: Rectangle) -> fmt::Result {
    let (class, face) = match label.role {
        Role::Objects => ("label objects", r#" font-style="italic""#),
        Role::Attributes => ("label attributes", ""),
        Role::Conditions => ("label conditions", ""),
        Role::Caption => ("caption", r#" font-weight="bold""#),
        Role::Remark => ("remark", ""),
    };
    let anchor = match label.alignment {
        Alignment::Left => "start",
        Alignment::Centre => "middle",
        Alignment::Right => "end",
    };
    write!(out, r#"<text class="{class}"{} text-anchor="{anchor}"{face}>"#, Data(label.subject))?;
    for (anchor, line) in label.lines() {
        let (x, y) = on_page(anchor, bounds);
        write!(out, r#"<tspan x="{x}" y="{y}">{}</tspan>"#, Escaped(line))?;
    }
    writeln!(out, "</text>")
}

fn on_page(point: Point, bounds: Rectangle) -> (Length, Length) {
    (Length(point.x - bounds.min.x), Length(bounds.max.y - point.y))
}

/// The `data-` attributes of an element, each after a space.
struct Data(Subject);

impl Display for Data {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Subject::Concept(index) => write!(out, r#" data-node="{index}""#),
            Subject::Cover { lower, upper } => {
                write!(out, r#" data-lower="{lower}" data-upper="{upper}""#)
            }
            Subject::Triconcept { index, classes: [extent, intent, modus] } => write!(
                out,
                r#" data-node="{index}" data-extent="{extent}" data-intent="{intent}" data-modus="{modus}""#
            ),
            Subject::Class { dimension, class } => {
                write!(
                    out,
                    r#" data-dimension="{}" data-class="{class}""#,
                    DIMENSION_NAMES[dimension]
                )
            }
            Subject::ClassCover { dimension, lower, upper } => {
                let cover = Data(Subject::Cover { lower, upper });
                write!(out, r#" data-dimension="{}"{cover}"#, DIMENSION_NAMES[dimension])
            }
            Subject::Picture => Ok(()),
        }
    }
}

struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            _ => write!(out, "{character}"),
        })
    }
}
