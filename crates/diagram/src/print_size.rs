//! How a picture fares on a printed page.

use crate::Note;
use crate::geometry::Point;
use crate::scene::Scene;
use crate::text::FONT_SIZE;

/// TeX points to a pixel.
pub(crate) const POINTS: f64 = 0.75;
/// The width and the height of the text on a page, in centimetres.
pub(crate) const TEXT_WIDTH: f64 = 16.0;
pub(crate) const TEXT_HEIGHT: f64 = 22.0;

const CENTIMETRES_PER_PIXEL: f64 = POINTS * 2.54 / 72.27;
/// The same in pixels.
pub(crate) const PAGE: Point =
    Point::new(TEXT_WIDTH / CENTIMETRES_PER_PIXEL, TEXT_HEIGHT / CENTIMETRES_PER_PIXEL);
/// The size in points of the smallest text that can be read in print.
const SMALLEST_TEXT: f64 = 5.0;

/// The page on which the text would come out at 7 points, the least that publishers ask for.
pub(crate) const FIT: Point = Point::new(PAGE.x * 9.0 / 7.0, PAGE.y * 9.0 / 7.0);

/// The cost of the smaller text that a picture gets when it is shrunk to a page; 0 if it fits.
pub(crate) fn shrinkage(scene: &Scene) -> f64 {
    let size = scene.bounds().size();
    let excess = |page: Point| (size.x / page.x).max(size.y / page.y).max(1.0).ln();
    2.5 * excess(PAGE) + 4.0 * excess(FIT) + 0.5 * f64::from(size.x > FIT.x)
}

/// Names the worse side, if the text could not be read once the picture is shrunk to a page.
pub(crate) fn unreadable(scene: &Scene) -> Option<Note> {
    let size = scene.bounds().size() * CENTIMETRES_PER_PIXEL;
    let (by_width, by_height) = (text_size(size.x, TEXT_WIDTH), text_size(size.y, TEXT_HEIGHT));
    (by_width.min(by_height) < SMALLEST_TEXT).then(|| match by_width <= by_height {
        true => Note::TooWide { centimetres: size.x.ceil() as usize },
        false => Note::TooTall { centimetres: size.y.ceil() as usize },
    })
}

/// The size in points of the text, when a picture's `length` is shrunk to the `room` on a page.
pub(crate) fn text_size(length: f64, room: f64) -> f64 {
    FONT_SIZE * POINTS * room / length
}
