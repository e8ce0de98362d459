//! The glyphs of one font that a PDF uses, with the text that each stands for.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Finish, Name, Rect, Ref, Str};
use read_fonts::{FontRef, TableProvider, types::Tag};
use rustc_hash::FxBuildHasher;
use subsetter::GlyphRemapper;

use super::file::File;
use crate::print::face::Face;

const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
/// PDF measures glyphs in thousandths of an em.
pub(super) const PER_EM: f32 = 1000.0;

pub(super) struct Subset<'a> {
    face: &'a Face,
    /// From a glyph of the face to its code in the PDF.
    codes: GlyphRemapper,
    meanings: BTreeMap<u16, String>,
    program: Vec<u8>,
}

impl<'a> Subset<'a> {
    /// `None` if the font may not be embedded, or cannot be.
    pub(super) fn new(face: &'a Face, glyphs: &[u16]) -> Option<Self> {
        if face.has_images() || !face.may_be_embedded() {
            return None;
        }
        let codes = GlyphRemapper::new_from_glyphs_sorted(glyphs);
        let program = subsetter::subset(&face.file.0, face.file.1, &codes).ok()?;
        Some(Self { face, codes, meanings: BTreeMap::new(), program })
    }

    pub(super) fn code(&self, glyph: u16) -> [u8; 2] {
        self.codes.get(glyph).unwrap_or(0).to_be_bytes()
    }

    /// Lets the glyph stand for `text`, unless it stands for another already. Says whether it does.
    pub(super) fn claim(&mut self, glyph: u16, text: &str) -> bool {
        let Some(code) = self.codes.get(glyph).filter(|&code| code != 0) else { return false };
        self.meanings.entry(code).or_insert_with(|| text.to_owned()) == text
    }

    pub(super) fn embed(&self, file: &mut File) -> Ref {
        let name = self.name();
        let name = Name(name.as_bytes());
        let cff =
            FontRef::new(&self.program).ok().and_then(|font| font.data_for_tag(Tag::new(b"CFF ")));
        let program = match cff {
            Some(table) => file.stream(table.as_bytes(), |stream| {
                stream.pair(Name(b"Subtype"), Name(b"CIDFontType0C"));
            }),
            None => file.stream(&self.program, |stream| {
                stream.pair(Name(b"Length1"), self.program.len() as i32);
            }),
        };
        let mut meanings = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        for (&code, text) in &self.meanings {
            meanings.pair_with_multiple(code, text.chars());
        }
        let meanings = file.stream(&meanings.finish(), |_| {});
        let (font, glyphs, descriptor) = (file.next(), file.next(), file.next());

        let mut writer = file.pdf.type0_font(font);
        writer.base_font(name).encoding_predefined(Name(b"Identity-H"));
        writer.descendant_font(glyphs).to_unicode(meanings);
        writer.finish();

        let mut writer = file.pdf.cid_font(glyphs);
        writer.base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
        match cff {
            Some(_) => writer.subtype(CidFontType::Type0),
            None => writer.subtype(CidFontType::Type2).cid_to_gid_map_predefined(Name(b"Identity")),
        };
        let widths = self.codes.remapped_gids().map(|glyph| self.face.advance(glyph) * PER_EM);
        writer.widths().consecutive(0, widths);
        writer.finish();

        // The last four are required, but serve only to imitate a font that is not embedded.
        let mut writer = file.pdf.font_descriptor(descriptor);
        writer.name(name).flags(FontFlags::SYMBOLIC).bbox(self.bounds()).italic_angle(0.0);
        writer.ascent(760.0).descent(-240.0).cap_height(730.0).stem_v(80.0);
        match cff {
            Some(_) => writer.font_file3(program),
            None => writer.font_file2(program),
        };
        font
    }

    /// The name of a subset starts with six capitals that tell it from other subsets of its font.
    fn name(&self) -> String {
        let hash = FxBuildHasher.hash_one(&self.program).to_le_bytes();
        let tag: String = hash[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect();
        format!("{tag}+{}", self.face.name)
    }

    fn bounds(&self) -> Rect {
        let head = self.face.font.tables().head();
        let corners = head.map_or([0; 4], |it| [it.x_min(), it.y_min(), it.x_max(), it.y_max()]);
        let [x1, y1, x2, y2] = corners.map(|units| f32::from(units) * self.face.unit() * PER_EM);
        Rect::new(x1, y1, x2, y2)
    }
}
