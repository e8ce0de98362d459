//! The four numbers from which every measure of a rule follows.

/// How many objects have a rule's premise, its conclusion, and both.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_rules::{Miner, Ranking};
///
/// let context = Context::from_rows(&["xx", "x.", "..", ".."])?;
/// let counts = Miner::new().best(&[context], Ranking::Leverage, 2)?[1].counts();
/// assert_eq!((counts.support(), counts.premise_support()), (1, 2));
/// assert_eq!((counts.confidence(), counts.lift(), counts.leverage()), (0.5, 2.0, 0.125));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    /// At least 1, so that no measure divides by zero.
    pub(crate) both: u32,
    pub(crate) premise: u32,
    pub(crate) conclusion: u32,
    pub(crate) objects: u32,
}

impl Counts {
    /// The number of objects with the premise and the conclusion. It is at least 1.
    pub fn support(self) -> usize {
        self.both as usize
    }

    /// The number of objects with the premise.
    pub fn premise_support(self) -> usize {
        self.premise as usize
    }

    /// The number of objects with the conclusion.
    pub fn conclusion_support(self) -> usize {
        self.conclusion as usize
    }

    /// The share of the objects with the premise that have the conclusion.
    pub fn confidence(self) -> f64 {
        f64::from(self.both) / f64::from(self.premise)
    }

    /// The confidence ÷ the share of all objects that have the conclusion.
    pub fn lift(self) -> f64 {
        let (observed, expected) = self.against_chance();
        observed as f64 / expected as f64
    }

    /// The support less what it would be if premise and conclusion were independent, as a share of all
    /// objects.
    pub fn leverage(self) -> f64 {
        self.scaled_leverage() as f64 / f64::from(self.objects).powi(2)
    }

    /// Whether the rule has no exception.
    pub fn is_exact(self) -> bool {
        self.both == self.premise
    }

    /// The support, and what independence would make it, both times the number of objects.
    pub(crate) fn against_chance(self) -> (u64, u64) {
        let product = |a, b| u64::from(a) * u64::from(b);
        (product(self.both, self.objects), product(self.premise, self.conclusion))
    }

    /// The leverage times the square of the number of objects, which is a whole number.
    pub(crate) fn scaled_leverage(self) -> i128 {
        let (observed, expected) = self.against_chance();
        i128::from(observed) - i128::from(expected)
    }
}
