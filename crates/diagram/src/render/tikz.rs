//! A LaTeX document with one `tikzpicture`. The picture needs nothing from the preamble but TikZ, so
//! it can go into a paper or a beamer frame as it is.

use std::fmt::{self, Display, Formatter};

use triadica_tex::{Document, Escaped, FOREIGN_MACRO, is_foreign};

use super::notation::Length;
use crate::Note;
use crate::geometry::{NODE_RADIUS, Point};
use crate::print_size::POINTS;
use crate::scene::{Alignment, Label, Pen, Role, Scene};

/// TeX knows no length beyond 16,383 points, so a larger picture than this is scaled down.
const LARGEST: f64 = 12_000.0;

pub(crate) struct Tikz<'a>(pub(crate) &'a Scene);

impl Tikz<'_> {
    /// The way in which the picture may fall short of its diagram.
    pub(crate) fn note(&self) -> Option<Note> {
        let names = self.0.names_with(is_foreign);
        (!names.is_empty()).then_some(Note::NoTexFont { names })
    }
}

impl Display for Tikz<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Document { package: "tikz", body: Picture(self.0) }.fmt(out)
    }
}

struct Picture<'a>(&'a Scene);

impl Display for Picture<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (scene, bounds) = (self.0, self.0.bounds());
        let scale = (LARGEST / bounds.size().x.max(bounds.size().y)).min(1.0);
        let at = |point: Point| Coordinate((point - bounds.min) * scale);
        self.write_styles(out, scale)?;
        if scene.labels.iter().flat_map(|label| &label.text.lines).any(|line| is_foreign(line)) {
            out.write_str(FOREIGN_MACRO)?;
        }
        writeln!(out, r"\useasboundingbox (0,0) rectangle {};", at(bounds.max))?;
        for pen in Pen::ALL {
            for stroke in scene.strokes_of(pen) {
                let (from, to) = (at(stroke.segment.from), at(stroke.segment.to));
                writeln!(out, r"\draw[fca {}] {from} -- {to};", pen.ink().name)?;
            }
        }
        for label in &scene.labels {
            write_label(out, label, at(label.anchor()))?;
        }
        for node in &scene.nodes {
            let fill = if node.is_off_line { ", fill=black" } else { "" };
            writeln!(out, r"\draw[fca node{fill}] {} circle;", at(node.centre))?;
        }
        out.write_str(r"\end{tikzpicture}")
    }
}

impl Picture<'_> {
    fn write_styles(&self, out: &mut Formatter<'_>, scale: f64) -> fmt::Result {
        let points = |pixels: f64| Length(pixels * POINTS * scale);
        writeln!(out, r"\begin{{tikzpicture}}[x={POINTS}pt, y={POINTS}pt,")?;
        for pen in Pen::ALL.into_iter().filter(|&pen| self.0.strokes_of(pen).next().is_some()) {
            let ink = pen.ink();
            let (name, black, width) = (ink.name, ink.percent_black, points(ink.width));
            write!(out, "  fca {name}/.style={{black!{black}, line width={width}pt")?;
            if let Some((dash, gap)) = ink.dashes {
                write!(
                    out,
                    ", dash pattern=on {}pt off {}pt",
                    Length(dash * POINTS),
                    Length(gap * POINTS)
                )?;
            }
            writeln!(out, "}},")?;
        }
        let (radius, width) = (points(NODE_RADIUS), points(1.2));
        writeln!(
            out,
            "  fca node/.style={{fill=white, line width={width}pt, radius={radius}pt}},"
        )?;
        writeln!(
            out,
            r"  fca label/.style={{font=\sffamily\fontsize{{9}}{{10.5}}\selectfont, scale={scale:.3},"
        )?;
        writeln!(
            out,
            "    inner sep=0.5pt, outer sep=0pt, fill=white, fill opacity=0.8, text opacity=1}}]"
        )
    }
}

fn write_label(out: &mut Formatter<'_>, label: &Label, at: Coordinate) -> fmt::Result {
    let alignment = match label.alignment {
        Alignment::Left => "anchor=west, align=left",
        Alignment::Centre => "align=center",
        Alignment::Right => "anchor=east, align=right",
    };
    let face = match label.role {
        Role::Objects => r"\slshape ",
        Role::Caption => r"\bfseries ",
        _ => "",
    };
    let lines: Vec<String> =
        label.text.lines.iter().map(|line| format!("{{{face}{}}}", Escaped(line))).collect();
    writeln!(out, r"\node[fca label, {alignment}] at {at} {{{}}};", lines.join(r"\\"))
}

struct Coordinate(Point);

impl Display for Coordinate {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "({},{})", Length(self.0.x), Length(self.0.y))
    }
}
