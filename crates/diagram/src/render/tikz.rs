//! A LaTeX document of one page, cut to the size of its `tikzpicture`. The picture needs nothing
//! from the preamble but TikZ, so it can be pasted into a paper as it is, and it shrinks to fit
//! the line there.

use std::fmt::{self, Display, Formatter};

use super::notation::Length;
use super::tex::{self, Escaped};
use crate::geometry::{NODE_RADIUS, Point};
use crate::print_size::{POINTS, TEXT_WIDTH};
use crate::scene::{Alignment, Label, Pen, Role, Scene};

/// TeX knows no length beyond 16,383 points, so a larger picture than this is scaled down.
const LARGEST: f64 = 12_000.0;

const OPENING: &str = r"\usepackage{tikz}
\newsavebox{\diagram}
\begin{document}
\begin{lrbox}{\diagram}%
% Copy from here to the end of the tikzpicture. For another width, edit the next line.
\resizebox{\ifdim\width>\linewidth \linewidth \else \width \fi}{!}{%
";

const CLOSING: &str = r"\end{tikzpicture}}%
\end{lrbox}
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\wd\diagram \pdfpageheight=\ht\diagram \hoffset=-1in \voffset=-1in
\shipout\box\diagram
\end{document}
";

pub(crate) struct Tikz<'a>(pub(crate) &'a Scene);

impl Display for Tikz<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (scene, bounds) = (self.0, self.0.bounds());
        let scale = (LARGEST / bounds.size().x.max(bounds.size().y)).min(1.0);
        let at = |point: Point| Coordinate((point - bounds.min) * scale);
        writeln!(out, r"\documentclass{{article}}")?;
        writeln!(out, r"\setlength{{\textwidth}}{{{TEXT_WIDTH}cm}}")?;
        out.write_str(OPENING)?;
        self.write_styles(out, scale)?;
        let mut characters =
            scene.labels.iter().flat_map(|label| &label.text.lines).flat_map(|l| l.chars());
        if characters.any(tex::needs_unicode_engine) {
            out.write_str(tex::UNICODE_MACRO)?;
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
        out.write_str(CLOSING)
    }
}

impl Tikz<'_> {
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
