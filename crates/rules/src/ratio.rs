//! Thresholds that no rounding can move.

use std::num::NonZeroU64;

/// A fraction, so that 7 of 100 meets a threshold of 7%.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    numerator: u64,
    denominator: u64,
}

impl Ratio {
    /// The threshold that everything meets.
    pub const ZERO: Self = Self { numerator: 0, denominator: 1 };

    /// `numerator` ÷ `denominator`.
    pub fn new(numerator: u64, denominator: NonZeroU64) -> Self {
        Self { numerator, denominator: denominator.get() }
    }

    /// So many hundredths.
    pub fn percent(percent: u64) -> Self {
        Self { numerator: percent, denominator: 100 }
    }

    /// Whether `numerator` ÷ `denominator` is at least this.
    pub(crate) fn is_met_by(self, numerator: u64, denominator: u64) -> bool {
        u128::from(numerator) * u128::from(self.denominator)
            >= u128::from(self.numerator) * u128::from(denominator)
    }
}
