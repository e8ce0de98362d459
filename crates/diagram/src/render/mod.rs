//! Writes a [`Scene`](crate::scene::Scene) in each picture format.

mod dot;
mod notation;
mod svg;
mod tikz;

pub(crate) use dot::Dot;
pub(crate) use notation::DIMENSION_NAMES;
pub(crate) use svg::Svg;
pub(crate) use tikz::Tikz;

/// The most names of one set that a tooltip shows.
pub(crate) const TOOLTIP_NAMES: usize = 12;

/// A layout document as one line of JSON.
pub(crate) fn json(document: &impl serde::Serialize) -> String {
    // Only a map with keys that are not strings could fail, and the documents have none.
    serde_json::to_string(document).unwrap_or_default() + "\n"
}
