//! The picture as pixels.

use png::{BitDepth, ColorType, Compression, Encoder, PixelDimensions, Unit};
use rustc_hash::FxHashMap;
use tiny_skia::{
    Color, ColorU8, FillRule, FilterQuality, Paint, PathBuilder, Pixmap, PixmapPaint, Rect, Stroke,
    StrokeDash, Transform,
};
use triadica_dyadic::Progress;

use super::face::{Art, Image};
use super::{BACKING_OPACITY, OUTLINE, Print, Sheet};
use crate::Note;
use crate::geometry::{NODE_RADIUS, Point};
use crate::scene::Pen;

/// The pixels of a scene to an inch, and the dots that are wanted for print.
const PIXELS_PER_INCH: f64 = 96.0;
const DOTS_PER_INCH: f64 = 300.0;
/// A larger picture gets fewer dots to an inch. These take 128 MB while they are painted.
const MOST_DOTS: f64 = 32e6;
/// Viewers refuse a longer side.
const LONGEST_SIDE: f64 = 32_000.0;

pub(super) fn paint(sheet: &Sheet, progress: &Progress) -> Option<Print> {
    let bounds = sheet.scene.bounds();
    let (scale, [width, height]) = resolution(bounds.size());
    let mut dots = Pixmap::new(width, height)?;
    dots.fill(Color::WHITE);
    let to_dots = Transform::from_scale(scale as f32, -scale as f32)
        .pre_translate(-bounds.min.x as f32, -bounds.max.y as f32);
    let mut canvas = Canvas { dots, to_dots };
    canvas.strokes(sheet, progress)?;
    canvas.labels(sheet, progress)?;
    canvas.nodes(sheet, progress)?;

    let dots_per_inch = scale * PIXELS_PER_INCH;
    let coarse = Note::Coarse { dots_per_inch: dots_per_inch as usize };
    let notes = (dots_per_inch < DOTS_PER_INCH).then_some(coarse).into_iter().collect();
    // Only a size of zero or a failing writer could be refused, and there is neither.
    let bytes = encoded(canvas.dots, dots_per_inch).unwrap_or_default();
    Some(Print { bytes, notes })
}

/// The dots to a pixel, and the width and the height in dots, for a picture of this size.
fn resolution(size: Point) -> (f64, [u32; 2]) {
    let scale = (DOTS_PER_INCH / PIXELS_PER_INCH)
        .min((MOST_DOTS / (size.x * size.y)).sqrt())
        .min(LONGEST_SIDE / size.x.max(size.y));
    (scale, [size.x, size.y].map(|length| ((length * scale).ceil() as u32).max(1)))
}

struct Canvas {
    dots: Pixmap,
    to_dots: Transform,
}

impl Canvas {
    fn strokes(&mut self, sheet: &Sheet, progress: &Progress) -> Option<()> {
        for pen in Pen::ALL {
            let ink = pen.ink();
            // Dashes finer than a dot would cost much time, and only blur to grey.
            let dashes = ink.dashes.filter(|_| self.to_dots.sx >= 1.0);
            let dash =
                dashes.and_then(|(on, off)| StrokeDash::new(vec![on as f32, off as f32], 0.0));
            let style = Stroke { width: ink.width as f32, dash, ..Stroke::default() };
            let paint = grey(ink.lightness(), 1.0);
            for stroke in sheet.scene.strokes_of(pen) {
                progress.go_on()?;
                let mut path = PathBuilder::new();
                path.move_to(stroke.segment.from.x as f32, stroke.segment.from.y as f32);
                path.line_to(stroke.segment.to.x as f32, stroke.segment.to.y as f32);
                let Some(path) = path.finish() else { continue };
                self.dots.stroke_path(&path, &paint, &style, self.to_dots, None);
            }
        }
        Some(())
    }

    fn labels(&mut self, sheet: &Sheet, progress: &Progress) -> Option<()> {
        let (backing, black) = (grey(1.0, BACKING_OPACITY), grey(0.0, 1.0));
        for (min, max) in sheet.lines.iter().map(|line| (line.backing.min, line.backing.max)) {
            let area = Rect::from_ltrb(min.x as f32, min.y as f32, max.x as f32, max.y as f32);
            let Some(path) = area.map(PathBuilder::from_rect) else { continue };
            self.dots.fill_path(&path, &backing, FillRule::Winding, self.to_dots, None);
        }
        let mut arts = FxHashMap::default();
        for line in sheet.lines {
            progress.go_on()?;
            for cluster in &line.clusters {
                for &glyph in &cluster.glyphs {
                    let art = || sheet.faces[cluster.face].art(glyph.id);
                    let to_dots = self.to_dots;
                    let place = |is_picture| to_dots.pre_concat(line.place(glyph, is_picture));
                    match arts.entry((cluster.face, glyph.id)).or_insert_with(art) {
                        Some(Art::Outline(path)) => {
                            self.dots.fill_path(
                                path,
                                &black,
                                FillRule::Winding,
                                place(false),
                                None,
                            );
                        }
                        Some(Art::Image(image)) => self.image(image, place(true)),
                        None => {}
                    }
                }
            }
        }
        Some(())
    }

    fn image(&mut self, image: &Image, place: Transform) {
        let Some(mut source) = Pixmap::new(image.width, image.height) else { return };
        for (pixel, &[red, green, blue, alpha]) in source.pixels_mut().iter_mut().zip(&image.pixels)
        {
            *pixel = ColorU8::from_rgba(red, green, blue, alpha).premultiply();
        }
        let frame = image.frame;
        let place = place
            .pre_translate(frame.left(), frame.y() + frame.height())
            .pre_scale(frame.width() / image.width as f32, -frame.height() / image.height as f32);
        let paint = PixmapPaint { quality: FilterQuality::Bilinear, ..PixmapPaint::default() };
        self.dots.draw_pixmap(0, 0, source.as_ref(), &paint, place, None);
    }

    fn nodes(&mut self, sheet: &Sheet, progress: &Progress) -> Option<()> {
        let (black, white) = (grey(0.0, 1.0), grey(1.0, 1.0));
        let outline = Stroke { width: OUTLINE, ..Stroke::default() };
        for node in &sheet.scene.nodes {
            progress.go_on()?;
            let Point { x, y } = node.centre;
            let circle = PathBuilder::from_circle(x as f32, y as f32, NODE_RADIUS as f32);
            let Some(circle) = circle else { continue };
            let fill = if node.is_off_line { &black } else { &white };
            self.dots.fill_path(&circle, fill, FillRule::Winding, self.to_dots, None);
            self.dots.stroke_path(&circle, &black, &outline, self.to_dots, None);
        }
        Some(())
    }
}

fn grey(lightness: f32, opacity: f32) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(
        Color::from_rgba(lightness, lightness, lightness, opacity).unwrap_or(Color::BLACK),
    );
    paint
}

/// In shades of grey, unless there is an emoji.
fn encoded(dots: Pixmap, dots_per_inch: f64) -> Result<Vec<u8>, png::EncodingError> {
    let (width, height) = (dots.width(), dots.height());
    let pixels: &[[u8; 4]] = dots.data().as_chunks().0;
    let (colours, samples): (_, Vec<u8>) =
        match pixels.iter().all(|&[red, green, blue, _]| red == green && green == blue) {
            true => (ColorType::Grayscale, pixels.iter().map(|pixel| pixel[0]).collect()),
            false => (ColorType::Rgb, pixels.iter().flat_map(|&[r, g, b, _]| [r, g, b]).collect()),
        };
    let mut bytes = Vec::new();
    let mut encoder = Encoder::new(&mut bytes, width, height);
    encoder.set_color(colours);
    encoder.set_depth(BitDepth::Eight);
    encoder.set_compression(Compression::Balanced);
    let per_metre = (dots_per_inch / 0.0254).round() as u32;
    encoder.set_pixel_dims(Some(PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: Unit::Meter,
    }));
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&samples)?;
    writer.finish()?;
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::{Scene, Subject};

    #[test]
    fn no_picture_takes_more_than_140_megabytes() {
        let lengths = [20.0, 900.0, 5e3, 1e5, 1e9];
        for size in lengths.iter().flat_map(|&x| lengths.map(|y| Point::new(x, y))) {
            let (_, [width, height]) = resolution(size);
            assert!(4 * width * height < 140_000_000 && width.max(height) <= 32_001, "{size:?}");
        }
    }

    #[test]
    fn a_huge_picture_gets_fewer_dots_and_says_so() {
        let mut scene = Scene::default();
        scene.add_stroke(Point::default(), Point::new(1e5, 0.0), Pen::Edge, Subject::Picture);
        let png =
            paint(&Sheet { scene: &scene, faces: &[], lines: &[] }, &Progress::new()).unwrap();
        // 32,000 dots for 1,042 inches.
        assert_eq!(png.notes(), [Note::Coarse { dots_per_inch: 30 }]);
        assert!(png.bytes().starts_with(b"\x89PNG"));
    }
}
