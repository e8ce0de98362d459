//! The least confidence and the least lift, as people type them.

use std::{fmt, num::NonZeroU64, str::FromStr};

use triadica_rules::Ratio;

use crate::{
    error::{Error, Result},
    support::whole_parts,
};

/// Thresholds are kept in whole parts of this, so that 0.07 is exactly 7%.
const ONE: NonZeroU64 = NonZeroU64::new(100_000_000_000).unwrap();

/// A lift above this would not fit, and needs more objects than can be read.
const HIGHEST_LIFT: f64 = 100_000_000.0;

/// A share from 0 to 1. It is parsed from `80%` or `0.8`, and displays as a percentage.
///
/// ```
/// use triadica_analysis::Confidence;
///
/// assert_eq!("0.07".parse::<Confidence>()?, "7%".parse()?);
/// assert!("80".parse::<Confidence>().unwrap_err().to_string().contains("80%"));
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Confidence(pub(super) u64);

/// How many times as often as usual a conclusion must occur with its premise. It is 0 or more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lift(pub(super) u64);

impl Confidence {
    pub(super) const HALF: Self = Self(ONE.get() / 2);

    /// This share, from 0 to 1.
    pub fn new(share: f64) -> Result<Self> {
        match share {
            0.0..=1.0 => Ok(Self(parts(share))),
            1.0..=100.0 => Err(Error::invalid(format!(
                "a confidence is a share up to 1; for a percentage, write {share}%"
            ))),
            _ => Err(no_confidence()),
        }
    }

    pub(super) fn ratio(self) -> Ratio {
        Ratio::new(self.0, ONE)
    }

    pub(super) fn share(self) -> f64 {
        self.0 as f64 / ONE.get() as f64
    }
}

impl Lift {
    /// This factor.
    pub fn new(factor: f64) -> Result<Self> {
        (0.0..=HIGHEST_LIFT).contains(&factor).then(|| Self(parts(factor))).ok_or_else(no_lift)
    }

    pub(super) fn ratio(self) -> Ratio {
        Ratio::new(self.0, ONE)
    }

    pub(super) fn factor(self) -> f64 {
        self.0 as f64 / ONE.get() as f64
    }
}

fn parts(value: f64) -> u64 {
    whole_parts(value * ONE.get() as f64) as u64
}

impl FromStr for Confidence {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = |text: &str| text.trim().parse::<f64>().map_err(|_| no_confidence());
        match text.trim().strip_suffix('%') {
            Some(percent) => Self::new(number(percent)? / 100.0).map_err(|_| no_confidence()),
            None => Self::new(number(text)?),
        }
    }
}

impl FromStr for Lift {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::new(text.trim().parse().map_err(|_| no_lift())?)
    }
}

impl fmt::Display for Confidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}%", self.0 as f64 / (ONE.get() / 100) as f64)
    }
}

impl fmt::Display for Lift {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.factor().fmt(f)
    }
}

fn no_confidence() -> Error {
    Error::invalid("expected a share from 0% to 100%, such as 80% or 0.8")
}

fn no_lift() -> Error {
    Error::invalid("expected a factor from 0 to 100,000,000, such as 1.5; chance alone gives 1")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Support;

    #[test]
    fn a_computed_share_admits_its_own_fraction_and_no_smaller_one() {
        for (part, whole) in (1..300).flat_map(|whole| (1..=whole).map(move |part| (part, whole))) {
            let share = part as f64 / whole as f64;
            assert_eq!(Support::percent(100.0 * share).unwrap().among(whole as usize) as u64, part);
            assert_eq!((Confidence::new(share).unwrap().0 * whole).div_ceil(ONE.get()), part);
            assert_eq!((Lift::new(1.0 / share).unwrap().0 * part).div_ceil(ONE.get()), whole);
        }
    }

    #[test]
    fn a_decimal_is_exact() {
        for tenths in 0..=1000 {
            let confidence: Confidence =
                format!("{}.{}%", tenths / 10, tenths % 10).parse().unwrap();
            assert_eq!(confidence.0, tenths * ONE.get() / 1000);
        }
    }
}
