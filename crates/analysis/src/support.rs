//! How many objects are enough.

use std::str::FromStr;

use crate::error::{Error, Result};

/// A number of objects, or a share of them. A `usize` converts into it, and so does parsed text.
///
/// ```
/// use triadica_analysis::Support;
///
/// assert_eq!(Support::from(5).among(200), 5);
/// assert_eq!("2.5%".parse::<Support>()?.among(41), 2);
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Support(Amount);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Amount {
    Count(usize),
    /// In billionths of a percent, so that 7% of 100 is exactly 7.
    Share(u128),
}

const WHOLE: u128 = 100_000_000_000;

impl Support {
    /// A share of the objects, from 0 to 100.
    pub fn percent(percent: f64) -> Result<Self> {
        match (0.0..=100.0).contains(&percent) {
            true => Ok(Self(Amount::Share(whole_parts(percent * 1e9) as u128))),
            false => Err(no_support()),
        }
    }

    /// The least number of objects, among so many, that reaches this support.
    pub fn among(self, objects: usize) -> usize {
        match self.0 {
            Amount::Count(count) => count,
            Amount::Share(share) => (share * objects as u128).div_ceil(WHOLE) as usize,
        }
    }
}

impl Default for Support {
    /// No objects at all, which everything reaches.
    fn default() -> Self {
        Self::from(0)
    }
}

impl From<usize> for Support {
    fn from(count: usize) -> Self {
        Self(Amount::Count(count))
    }
}

impl FromStr for Support {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().strip_suffix('%') {
            None => text.trim().parse::<usize>().map(Self::from).map_err(|_| no_support()),
            Some(percent) => Self::percent(percent.trim().parse().map_err(|_| no_support())?),
        }
    }
}

/// A threshold in whole parts. A decimal such as 0.07 is meant exactly, though its float is a little
/// off. Any other number is rounded down, so that 2/3 admits what is right two times of three.
pub(crate) fn whole_parts(parts: f64) -> f64 {
    let nearest = parts.round();
    if nearest - parts <= 2.0 * f64::EPSILON * parts { nearest } else { parts.floor() }
}

fn no_support() -> Error {
    Error::invalid(
        "expected a whole number of objects such as 5, or a share up to 100% such as 2.5%",
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_percentage_rounds_up_and_never_drifts() {
        let among = |text: &str, objects| Some(text.parse::<Support>().ok()?.among(objects));
        for percent in 0..=100 {
            assert_eq!(among(&format!("{percent}%"), 100), Some(percent));
        }
        assert_eq!(among("2.5%", 41), Some(2));
        assert_eq!(among("12", 5), Some(12));
        for wrong in ["0.5", "101%", "-1", "%", "NaN%"] {
            assert_eq!(among(wrong, 10), None, "{wrong}");
        }
    }
}
