//! How a picture fares on a printed page.

use crate::scene::Scene;
use crate::text::FONT_SIZE;

/// TeX points to a pixel.
pub(crate) const POINTS: f64 = 0.75;
/// The width and the height of the text on a page, in centimetres.
pub(crate) const TEXT_WIDTH: f64 = 16.0;
const TEXT_HEIGHT: f64 = 22.0;

const CENTIMETRES_PER_PIXEL: f64 = POINTS * 2.54 / 72.27;
/// The size in points of the smallest text that can be read in print.
const SMALLEST_TEXT: f64 = 5.0;

/// How many times too wide or too high for a page the picture is; 1 if it fits.
pub(crate) fn excess(scene: &Scene) -> f64 {
    let size = scene.bounds().size() * CENTIMETRES_PER_PIXEL;
    (size.x / TEXT_WIDTH).max(size.y / TEXT_HEIGHT).max(1.0)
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
