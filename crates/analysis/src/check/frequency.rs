//! How often a rule is right.

use triadica_dyadic::Context;
use triadica_implications::Implication;

use crate::phrases::percentage;

/// How many objects have a rule's premise, and how many of them have its conclusion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frequency {
    pub(super) both: usize,
    pub(super) premise: usize,
}

impl Frequency {
    /// The number of objects with the premise and the conclusion.
    pub fn support(&self) -> usize {
        self.both
    }

    /// The number of objects with the premise.
    pub fn premise_support(&self) -> usize {
        self.premise
    }

    /// The share of the objects with the premise that have the conclusion, if there are any.
    pub fn confidence(&self) -> Option<f64> {
        (self.premise > 0).then(|| self.both as f64 / self.premise as f64)
    }

    pub(super) fn of(rule: &Implication, context: &Context) -> Self {
        Self { both: context.support(&rule.attributes()), premise: context.support(rule.premise()) }
    }

    pub(super) fn percentage(&self) -> String {
        if self.premise == 0 { "-".to_owned() } else { percentage(self.both, self.premise) }
    }
}
