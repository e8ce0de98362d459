use triadica_dyadic::AttributeSet;

use crate::Implication;

/// An implication of a base, with its support.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    implication: Implication,
    support: usize,
}

impl Rule {
    pub(super) fn supported(premise: AttributeSet, closure: AttributeSet, support: usize) -> Self {
        Self { implication: Implication::new(premise, closure), support }
    }

    pub(super) fn impossible(premise: AttributeSet, attribute_count: usize) -> Self {
        Self::supported(premise, AttributeSet::full(attribute_count), 0)
    }

    /// P: a pseudo-intent, or a proper premise.
    pub fn premise(&self) -> &AttributeSet {
        self.implication.premise()
    }

    /// P″ without P; in a direct base, also without what a subset of P implies. If the support is 0,
    /// it is all the rest of M.
    pub fn conclusion(&self) -> &AttributeSet {
        self.implication.conclusion()
    }

    /// The number of objects that have the whole premise. If it is 0, the premise is *impossible*.
    pub fn support(&self) -> usize {
        self.support
    }

    /// The implication alone.
    pub fn into_implication(self) -> Implication {
        self.implication
    }
}
