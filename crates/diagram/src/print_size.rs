//! How a picture fares on a printed page.

use crate::geometry::Point;
use crate::scene::Scene;
use crate::text::FONT_SIZE;

/// TeX points to a pixel.
pub(crate) const POINTS: f64 = 0.75;
/// The width and the height of the text on a page, in centimetres.
pub(crate) const TEXT_WIDTH: f64 = 16.0;
const TEXT_HEIGHT: f64 = 22.0;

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

/// The width in centimetres, if the text could not be read once the picture is shrunk to a page.
pub(crate) fn unreadable_width(scene: &Scene) -> Option<usize> {
    let width = scene.bounds().size().x * CENTIMETRES_PER_PIXEL;
    (text_size(width) < SMALLEST_TEXT).then_some(width.ceil() as usize)
}

/// The size in points of the text, when a picture this many centimetres wide is set at page width.
pub(crate) fn text_size(width: f64) -> f64 {
    FONT_SIZE * POINTS * TEXT_WIDTH / width
}
