use triadica_dyadic::{AttributeSet, Context, ObjectSet};

/// An implication between attributes, premise → conclusion. Implications compare by their premises
/// first, in the lectic order.
///
/// ```
/// use triadica_dyadic::{Attribute, AttributeSet, Context};
/// use triadica_implications::Implication;
///
/// let [a, b] = [0, 1].map(|m| AttributeSet::from_iter([Attribute::new(m)]));
/// let context = Context::from_rows(&["xx", ".x"])?;
/// assert!(Implication::new(a.clone(), b.clone()).holds_in(&context));
/// assert_eq!(Implication::new(b, a).counterexamples(&context).len(), 1);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Implication {
    premise: AttributeSet,
    conclusion: AttributeSet,
}

impl Implication {
    /// premise → conclusion. What the premise already has is left out of the conclusion.
    pub fn new(premise: AttributeSet, mut conclusion: AttributeSet) -> Self {
        conclusion.remove_all(&premise);
        Self { premise, conclusion }
    }

    /// The attributes before the arrow.
    pub fn premise(&self) -> &AttributeSet {
        &self.premise
    }

    /// The attributes after the arrow, without those of the premise.
    pub fn conclusion(&self) -> &AttributeSet {
        &self.conclusion
    }

    /// The premise and the conclusion together: the B of the paper's A → B.
    pub fn attributes(&self) -> AttributeSet {
        self.premise.union(&self.conclusion)
    }

    /// Whether the set lacks some of the premise, or has all of the conclusion.
    pub fn is_respected_by(&self, set: &AttributeSet) -> bool {
        !self.premise.is_subset(set) || self.conclusion.is_subset(set)
    }

    /// Whether every object with the premise has the conclusion (Definition 11).
    pub fn holds_in(&self, context: &Context) -> bool {
        let extent = context.extent(&self.premise);
        extent.is_empty() || self.conclusion.iter().all(|m| extent.is_subset(context.column(m)))
    }

    /// The objects that have the premise but not the whole conclusion.
    pub fn counterexamples(&self, context: &Context) -> ObjectSet {
        context.extent(&self.premise).difference(&context.extent(&self.conclusion))
    }
}
