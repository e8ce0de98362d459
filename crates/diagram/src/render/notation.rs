//! How lengths and dimensions are written in every format.

use std::fmt;

/// The sets of the three dimensions, as they are called in attributes and keys.
pub(crate) const DIMENSION_NAMES: [&str; 3] = ["extent", "intent", "modus"];

/// A length, written with at most two decimals.
pub(super) struct Length(pub(super) f64);

impl fmt::Display for Length {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        write!(out, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}
