//! Turns lists of names into blocks of text of known size.

mod names;
mod widths;

use std::sync::Arc;

use crate::geometry::Point;
pub(crate) use names::braced;
use names::shortened;
pub(crate) use widths::width;

pub(crate) const FONT_SIZE: f64 = 12.0;
pub(crate) const LINE_HEIGHT: f64 = 14.0;

/// A wider word is broken after its punctuation.
const WIDEST_WORD: f64 = 140.0;

/// Lines of printable characters.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    pub(crate) lines: Vec<String>,
    /// The names in it that are not ASCII, and so may be beyond a font.
    pub(crate) foreign_names: Arc<[String]>,
}

impl Text {
    pub(crate) fn line(line: impl Into<String>) -> Self {
        Self { lines: vec![line.into()], foreign_names: Arc::default() }
    }

    /// At most `most` names, separated by commas, and then the number left out: once for each way
    /// of breaking that at one of the `line_widths`, and never for no names.
    pub(crate) fn shapes(names: &[&str], most: usize, line_widths: &[f64]) -> Vec<Self> {
        let items = shortened(names, most);
        let foreign = names.iter().take(most).filter(|name| !name.is_ascii());
        let foreign_names: Arc<[String]> = foreign.map(|name| names::printable(name)).collect();
        let shape = |&line_width: &f64| Self {
            lines: Self::list(&items, line_width),
            foreign_names: foreign_names.clone(),
        };
        let mut shapes: Vec<Self> = line_widths.iter().map(shape).collect();
        shapes.retain(|shape| !shape.lines.is_empty());
        shapes.dedup();
        shapes
    }

    fn list(items: &[String], line_width: f64) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        let mut is_line_open = false;
        for (index, item) in items.iter().enumerate() {
            let item = if index + 1 < items.len() { format!("{item},") } else { item.clone() };
            let pieces =
                if item.starts_with('…') { vec![item.clone()] } else { wrap(&item, line_width) };
            match lines.last_mut() {
                Some(line) if is_line_open && width(line) + width(&item) < line_width => {
                    line.push(' ');
                    line.push_str(&item);
                }
                _ => lines.extend_from_slice(&pieces),
            }
            is_line_open = pieces.len() == 1;
        }
        lines
    }

    pub(crate) fn size(&self) -> Point {
        let widest = self.lines.iter().map(|line| width(line)).fold(0.0, f64::max);
        Point::new(widest, LINE_HEIGHT * self.lines.len() as f64)
    }

    /// The width in the widest font that a viewer may fall back on.
    pub(crate) fn widest(&self) -> f64 {
        self.lines.iter().map(|line| widths::widest(line)).fold(0.0, f64::max)
    }
}

/// Breaks at spaces and within very wide words, into lines of about equal width.
fn wrap(item: &str, line_width: f64) -> Vec<String> {
    let target = width(item) / (width(item) / (1.15 * line_width)).ceil().max(1.0);
    let mut lines: Vec<String> = Vec::new();
    for word in item.split(' ').filter(|word| !word.is_empty()) {
        let is_wide = width(word) > WIDEST_WORD;
        let parts = word.split_inclusive(|character| is_wide && "_-/.:=".contains(character));
        for (index, part) in parts.enumerate() {
            match lines.last_mut() {
                Some(line)
                    if width(line) + width(part) / 2.0 < target
                        || width(part) < 1.5 * FONT_SIZE =>
                {
                    line.push_str(if index == 0 { " " } else { "" });
                    line.push_str(part);
                }
                _ => lines.push(part.to_owned()),
            }
        }
    }
    lines
}
