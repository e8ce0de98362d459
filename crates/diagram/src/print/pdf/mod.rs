//! The picture as a PDF of one page. It has no date, so one diagram always gives the same file.

mod file;
mod font;
mod text;

use pdf_writer::{Content, Finish, Name, Rect};
use triadica_dyadic::Progress;

use super::{BACKING_OPACITY, OUTLINE, Print, Sheet};
use crate::geometry::{NODE_RADIUS, Point};
use crate::print_size::POINTS;
use crate::scene::{Pen, Scene};
use file::File;
use text::Lettering;

/// Viewers refuse a page with a longer side, in points. A larger picture is scaled down.
const LONGEST_SIDE: f64 = 14_400.0;
/// The graphics state in which backings are painted.
const TRANSLUCENT: Name = Name(b"Backing");

pub(super) fn paint(sheet: &Sheet, progress: &Progress) -> Option<Print> {
    let bounds = sheet.scene.bounds();
    let size = bounds.size();
    let scale = POINTS.min(LONGEST_SIDE / size.x.max(size.y));
    let [scale, left, bottom, width, height] =
        [1.0, bounds.min.x, bounds.min.y, size.x, size.y].map(|length| (length * scale) as f32);

    let (mut file, mut content) = (File::new(), Content::new());
    content.transform([scale, 0.0, 0.0, scale, -left, -bottom]);
    strokes(&mut content, sheet.scene);
    backings(&mut content, sheet);
    let mut lettering = Lettering::new(sheet);
    for line in sheet.lines {
        progress.go_on()?;
        lettering.write(&mut content, line);
    }
    nodes(&mut content, sheet.scene);

    let (fonts, images) = lettering.embed(&mut file);
    let (catalog, tree, page) = (file.next(), file.next(), file.next());
    let contents = file.stream(&content.finish(), |_| {});
    file.pdf.catalog(catalog).pages(tree);
    file.pdf.pages(tree).kids([page]).count(1);
    let mut page = file.pdf.page(page);
    page.parent(tree).media_box(Rect::new(0.0, 0.0, width, height)).contents(contents);
    let mut resources = page.resources();
    resources.fonts().pairs(fonts.iter().map(|(name, font)| (Name(name.as_bytes()), *font)));
    resources.x_objects().pairs(images.iter().map(|(name, image)| (Name(name.as_bytes()), *image)));
    resources.ext_g_states().insert(TRANSLUCENT).dict().pair(Name(b"ca"), BACKING_OPACITY);
    resources.finish();
    page.finish();
    Some(Print { bytes: file.pdf.finish(), notes: Vec::new() })
}

fn strokes(content: &mut Content, scene: &Scene) {
    for pen in Pen::ALL {
        let ink = pen.ink();
        let dashes = ink.dashes.into_iter().flat_map(|(on, off)| [on as f32, off as f32]);
        content.save_state().set_stroke_gray(ink.lightness()).set_line_width(ink.width as f32);
        content.set_dash_pattern(dashes, 0.0);
        for stroke in scene.strokes_of(pen) {
            let ([x1, y1], [x2, y2]) = (rounded(stroke.segment.from), rounded(stroke.segment.to));
            content.move_to(x1, y1).line_to(x2, y2).stroke();
        }
        content.restore_state();
    }
}

fn backings(content: &mut Content, sheet: &Sheet) {
    content.save_state().set_parameters(TRANSLUCENT).set_fill_gray(1.0);
    for line in sheet.lines {
        let ([x, y], [width, height]) = (rounded(line.backing.min), rounded(line.backing.size()));
        content.rect(x, y, width, height).fill_nonzero();
    }
    content.restore_state();
}

fn nodes(content: &mut Content, scene: &Scene) {
    /// With its handles this long, a cubic curve is very nearly a quarter of the unit circle.
    const HANDLE: f64 = 0.552_284_75;
    let compass = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0), (1.0, 0.0)];
    let compass = compass.map(|(x, y)| Point::new(x, y) * NODE_RADIUS);
    content.set_line_width(OUTLINE);
    for node in &scene.nodes {
        let [x, y] = rounded(node.centre + compass[0]);
        content.set_fill_gray(if node.is_off_line { 0.0 } else { 1.0 }).move_to(x, y);
        for &[from, to] in compass.array_windows() {
            let points = [from + to * HANDLE, to + from * HANDLE, to];
            let [[x1, y1], [x2, y2], [x3, y3]] = points.map(|point| rounded(node.centre + point));
            content.cubic_to(x1, y1, x2, y2, x3, y3);
        }
        content.close_fill_nonzero_and_stroke();
    }
}

fn rounded(point: Point) -> [f32; 2] {
    [point.x, point.y].map(|length| ((length * 100.0).round() / 100.0) as f32)
}
