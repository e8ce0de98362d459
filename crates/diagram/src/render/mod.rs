//! Writes a [`Scene`](crate::scene::Scene) in each picture format.

mod dot;
mod svg;
mod tex;
mod tikz;

use std::fmt;

pub(crate) use dot::Dot;
pub(crate) use svg::Svg;
pub(crate) use tikz::Tikz;

/// The sets of the three dimensions, as they are called in attributes and keys.
pub(crate) const DIMENSION_NAMES: [&str; 3] = ["extent", "intent", "modus"];

/// The most names of one set that a tooltip shows.
pub(crate) const TOOLTIP_NAMES: usize = 12;

/// A layout document as one line of JSON.
pub(crate) fn json(document: &impl serde::Serialize) -> String {
    // Only a map with keys that are not strings could fail, and the documents have none.
    serde_json::to_string(document).unwrap_or_default() + "\n"
}

/// A length, written with at most two decimals.
struct Length(f64);

impl fmt::Display for Length {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        write!(out, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}
