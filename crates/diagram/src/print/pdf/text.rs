//! Labels as text that can be searched and copied.
//!
//! A glyph that stands for some characters by itself says so in its font. Any other cluster is
//! marked with its actual text. Where a font cannot be embedded, its glyphs are painted as shapes or
//! images, with invisible text to hold that mark.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use pdf_writer::types::TextRenderingMode;
use pdf_writer::{Content, Name, Ref, Str, TextStr};
use tiny_skia::{Path, PathSegment, Point, Transform};

use super::file::File;
use super::font::{PER_EM, Subset};
use crate::print::Sheet;
use crate::print::face::{Art, Face, Image};
use crate::print::fonts::REGULAR;
use crate::print::typeset::{Cluster, Glyph, Line};

/// The forms of a ligature that Arabic cannot do without.
const LAM_ALEF: RangeInclusive<char> = '\u{fef5}'..='\u{fefc}';

/// The fonts or the images of a page, by the names that its content calls them.
type Resources = Vec<(String, Ref)>;

pub(super) struct Lettering<'a> {
    faces: &'a [Face],
    /// By face.
    subsets: Vec<Option<Subset<'a>>>,
    images: BTreeMap<String, Image>,
    /// The glyph that is set invisibly. It is an em wide, as most painted ones are.
    stand_in: u16,
}

impl<'a> Lettering<'a> {
    pub(super) fn new(sheet: &Sheet<'a>) -> Self {
        let stand_in = sheet.faces[REGULAR].glyph('\u{2003}').unwrap_or(0);
        let mut glyphs = vec![Vec::new(); sheet.faces.len()];
        glyphs[REGULAR].push(stand_in);
        for cluster in sheet.lines.iter().flat_map(|line| &line.clusters) {
            glyphs[cluster.face].extend(cluster.glyphs.iter().map(|glyph| glyph.id));
        }
        let subset = |(face, glyphs): (&'a Face, Vec<u16>)| {
            (!glyphs.is_empty()).then(|| Subset::new(face, &glyphs))?
        };
        let subsets = sheet.faces.iter().zip(glyphs).map(subset).collect();
        Self { faces: sheet.faces, subsets, images: BTreeMap::new(), stand_in }
    }

    pub(super) fn write(&mut self, content: &mut Content, line: &Line) {
        let clusters: Vec<(&Cluster, bool)> = line
            .clusters
            .iter()
            .map(|cluster| (cluster, self.speaks_for_itself(cluster)))
            .collect();
        for run in clusters.chunk_by(|a, b| a.1 && b.1 && a.0.face == b.0.face) {
            let (first, speaks_for_itself) = run[0];
            let glyphs: Vec<Glyph> = run.iter().flat_map(|it| &it.0.glyphs).copied().collect();
            if !speaks_for_itself {
                let mut mark = content.begin_marked_content_with_properties(Name(b"Span"));
                mark.properties().actual_text(TextStr(&first.text));
            }
            if self.subsets[first.face].is_some() {
                self.set(content, line, first.face, &glyphs);
            } else {
                glyphs.iter().for_each(|&glyph| self.paint(content, line, first.face, glyph));
                content.save_state().set_text_rendering_mode(TextRenderingMode::Invisible);
                self.set(content, line, REGULAR, &[Glyph { id: self.stand_in, ..glyphs[0] }]);
                content.restore_state();
            }
            if !speaks_for_itself {
                content.end_marked_content();
            }
        }
    }

    fn speaks_for_itself(&mut self, cluster: &Cluster) -> bool {
        match (&mut self.subsets[cluster.face], &cluster.glyphs[..]) {
            (Some(subset), [glyph]) => {
                // Viewers disagree on the order of the two letters in lam-alef, but know its own code.
                let is_its = |&form: &char| self.faces[cluster.face].glyph(form) == Some(glyph.id);
                let ligature =
                    cluster.text.starts_with('ل').then(|| LAM_ALEF.into_iter().find(is_its));
                subset
                    .claim(glyph.id, &ligature.flatten().map_or(cluster.text.clone(), String::from))
            }
            _ => false,
        }
    }

    fn set(&self, content: &mut Content, line: &Line, face: usize, glyphs: &[Glyph]) {
        let Some(subset) = &self.subsets[face] else { return };
        let size = crate::text::FONT_SIZE as f32;
        content.begin_text().set_font(Name(font_name(face).as_bytes()), size);
        for level in glyphs.chunk_by(|a, b| a.y == b.y) {
            let place = line.place(level[0], false).pre_scale(1.0 / size, 1.0 / size);
            let mut shown = content.set_text_matrix(matrix(place)).show_positioned();
            let (mut items, mut pen) = (shown.items(), level[0].x);
            for glyph in level {
                // Kerning, in the sign that PDF gives it.
                let back = ((pen - glyph.x) * PER_EM).round();
                if back != 0.0 {
                    items.adjust(back);
                }
                items.show(Str(&subset.code(glyph.id)));
                pen += self.faces[face].advance(glyph.id) - back / PER_EM;
            }
        }
        content.end_text();
    }

    fn paint(&mut self, content: &mut Content, line: &Line, face: usize, glyph: Glyph) {
        content.save_state();
        match self.faces[face].art(glyph.id) {
            Some(Art::Outline(path)) => {
                fill(content.transform(matrix(line.place(glyph, false))), &path)
            }
            Some(Art::Image(image)) => {
                let (name, frame) = (format!("I{face}-{}", glyph.id), image.frame);
                let place = line.place(glyph, true).pre_translate(frame.x(), frame.y());
                content.transform(matrix(place.pre_scale(frame.width(), frame.height())));
                content.x_object(Name(name.as_bytes()));
                self.images.insert(name, image);
            }
            None => {}
        }
        content.restore_state();
    }

    /// Writes the fonts and the images.
    pub(super) fn embed(self, file: &mut File) -> (Resources, Resources) {
        let subsets = self.subsets.iter().enumerate();
        let fonts =
            subsets.filter_map(|(face, it)| Some((font_name(face), it.as_ref()?.embed(file))));
        let fonts = fonts.collect();
        (fonts, self.images.into_iter().map(|(name, image)| (name, file.image(&image))).collect())
    }
}

fn font_name(face: usize) -> String {
    format!("F{face}")
}

fn matrix(Transform { sx, ky, kx, sy, tx, ty }: Transform) -> [f32; 6] {
    [sx, ky, kx, sy, tx, ty]
}

fn fill(content: &mut Content, path: &Path) {
    let mut pen = Point::zero();
    for segment in path.segments() {
        match segment {
            PathSegment::MoveTo(to) => content.move_to(to.x, to.y),
            PathSegment::LineTo(to) => content.line_to(to.x, to.y),
            // PDF has only cubic curves.
            PathSegment::QuadTo(via, to) => {
                let handle =
                    |end: Point| [(end.x + 2.0 * via.x) / 3.0, (end.y + 2.0 * via.y) / 3.0];
                let ([x1, y1], [x2, y2]) = (handle(pen), handle(to));
                content.cubic_to(x1, y1, x2, y2, to.x, to.y)
            }
            PathSegment::CubicTo(a, b, to) => content.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y),
            PathSegment::Close => content.close_path(),
        };
        if let PathSegment::MoveTo(to)
        | PathSegment::LineTo(to)
        | PathSegment::QuadTo(_, to)
        | PathSegment::CubicTo(_, _, to) = segment
        {
            pen = to;
        }
    }
    content.fill_nonzero();
}
