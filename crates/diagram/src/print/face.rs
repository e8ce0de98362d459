//! One font, and what its glyphs look like. All lengths are in ems, and y grows upward.

use std::io::Cursor;

use png::{ColorType, Decoder, Transformations};
use read_fonts::TableProvider;
use read_fonts::model::glyph::bitmap::{Origin, Pixels};
use read_fonts::model::glyph::outline::{DrawMemory, DrawOptions, PathElement};
use read_fonts::model::{Blob, Font};
use read_fonts::types::GlyphId;
use tiny_skia::{Path, PathBuilder, Rect, Transform};

/// Pictures of glyphs are wanted with this many pixels to an em, which is over 1,000 to an inch.
const IMAGE_SIZE: f32 = 128.0;

pub(super) struct Face {
    pub(super) font: Font,
    /// Its file, and its place among the fonts in that.
    pub(super) file: (Blob, u32),
    /// Its PostScript name.
    pub(super) name: String,
}

pub(super) enum Art {
    Outline(Path),
    Image(Image),
}

/// A glyph in colour, as emoji are.
pub(super) struct Image {
    pub(super) width: u32,
    pub(super) height: u32,
    /// Red, green, blue and opacity, from the top row down.
    pub(super) pixels: Vec<[u8; 4]>,
    pub(super) frame: Rect,
}

impl Face {
    pub(super) fn new(data: impl Into<Blob>, index: u32, name: &str) -> Option<Self> {
        let data: Blob = data.into();
        let font = Font::new(data.clone(), index)?;
        Some(Self { font, file: (data, index), name: name.to_owned() })
    }

    /// The size of the unit that the font measures in.
    pub(super) fn unit(&self) -> f32 {
        1.0 / f32::from(self.font.units_per_em().max(1))
    }

    pub(super) fn glyph(&self, character: char) -> Option<u16> {
        let glyph = self.font.charmap().map_unicode(character)?;
        u16::try_from(glyph.to_u32()).ok().filter(|&glyph| glyph != 0)
    }

    pub(super) fn advance(&self, glyph: u16) -> f32 {
        self.font.glyph_metrics().h_advance(glyph.into()) * self.unit()
    }

    pub(super) fn has_images(&self) -> bool {
        self.font.tables().cbdt().is_ok() || self.font.tables().sbix().is_ok()
    }

    /// Whether its licence bits let a document carry a part of it.
    pub(super) fn may_be_embedded(&self) -> bool {
        const RESTRICTED: u16 = 0x0002;
        const WHOLE_OR_BITMAPS_ONLY: u16 = 0x0300;
        let bits = self.font.tables().os2().map_or(0, |table| table.fs_type());
        bits & 0xf != RESTRICTED && bits & WHOLE_OR_BITMAPS_ONLY == 0
    }

    /// There is none for a space, nor for a glyph that is painted in ways that we do not know.
    pub(super) fn art(&self, glyph: u16) -> Option<Art> {
        let glyph = GlyphId::from(glyph);
        self.image(glyph).map(Art::Image).or_else(|| self.outline(glyph).map(Art::Outline))
    }

    fn outline(&self, glyph: GlyphId) -> Option<Path> {
        let mut elements: Vec<PathElement> = Vec::new();
        let outline = self.font.outline_glyphs().get(glyph)?;
        outline.draw(&DrawOptions::new(), DrawMemory::default(), &mut elements).ok()?;
        let mut path = PathBuilder::new();
        for element in elements {
            match element {
                PathElement::MoveTo { x, y } => path.move_to(x, y),
                PathElement::LineTo { x, y } => path.line_to(x, y),
                PathElement::QuadTo { cx0, cy0, x, y } => path.quad_to(cx0, cy0, x, y),
                PathElement::CurveTo { cx0, cy0, cx1, cy1, x, y } => {
                    path.cubic_to(cx0, cy0, cx1, cy1, x, y);
                }
                PathElement::Close => path.close(),
            }
        }
        path.finish()?.transform(Transform::from_scale(self.unit(), self.unit()))
    }

    fn image(&self, glyph: GlyphId) -> Option<Image> {
        let bitmap = self.font.bitmap_strikes().select_bitmap(glyph, Some(IMAGE_SIZE))?;
        let Pixels::Png(file) = bitmap.pixels() else { return None };
        let (width, height, pixels) = decoded(file)?;
        let pixel = 1.0 / f32::from(bitmap.ppem());
        let left =
            bitmap.x_bearing() as f32 * self.unit() + bitmap.inner_x_bearing() as f32 * pixel;
        let y = bitmap.y_bearing() as f32 * self.unit() + bitmap.inner_y_bearing() as f32 * pixel;
        let bottom = if bitmap.origin() == Origin::TopLeft { y - height as f32 * pixel } else { y };
        let frame = Rect::from_xywh(left, bottom, width as f32 * pixel, height as f32 * pixel)?;
        Some(Image { width, height, pixels, frame })
    }
}

fn decoded(file: &[u8]) -> Option<(u32, u32, Vec<[u8; 4]>)> {
    let mut decoder = Decoder::new(Cursor::new(file));
    decoder.set_transformations(Transformations::ALPHA | Transformations::STRIP_16);
    let mut reader = decoder.read_info().ok()?;
    let mut bytes = vec![0; reader.output_buffer_size().filter(|&size| size < 1 << 24)?];
    let frame = reader.next_frame(&mut bytes).ok()?;
    let pixels = match frame.color_type {
        ColorType::Rgba => bytes.as_chunks().0.to_vec(),
        ColorType::GrayscaleAlpha => {
            bytes.as_chunks().0.iter().map(|&[grey, alpha]| [grey, grey, grey, alpha]).collect()
        }
        _ => return None,
    };
    Some((frame.width, frame.height, pixels))
}
