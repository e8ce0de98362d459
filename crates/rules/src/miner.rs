//! Which rules are wanted.

use triadica_dyadic::{Attribute, AttributeSet, Progress};

use crate::{counts::Counts, ratio::Ratio};

/// Which rules there are to choose from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The rules A → m whose confidence is strictly higher than that of every rule with a smaller
    /// premise and the same conclusion. No attribute of such a premise is idle.
    #[default]
    Productive,
    /// Every rule A → m with m outside A.
    All,
    /// A → B∖A for each covering pair of intents A ⊂ B. With the stem base, they determine every rule.
    Luxenburger,
}

/// [`Progress::stop`] was called.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("stopped before the rules were complete")]
#[non_exhaustive]
pub struct Stopped;

/// Finds rules. Its thresholds are inclusive. Its filters choose among the rules of a kind, and never
/// change which are productive.
///
/// The tables that it is given should have equally many objects, or their ranks mean little.
#[derive(Clone, Debug)]
#[must_use]
pub struct Miner {
    pub(crate) kind: Kind,
    pub(crate) min_support: usize,
    min_confidence: Ratio,
    min_lift: Ratio,
    pub(crate) required: AttributeSet,
    conclusions: Option<AttributeSet>,
    pub(crate) max_premise: usize,
    pub(crate) progress: Progress,
}

impl Miner {
    /// The productive rules, with no threshold.
    pub fn new() -> Self {
        Self {
            kind: Kind::default(),
            min_support: 1,
            min_confidence: Ratio::ZERO,
            min_lift: Ratio::ZERO,
            required: AttributeSet::new(),
            conclusions: None,
            max_premise: usize::MAX,
            progress: Progress::new(),
        }
    }

    /// Chooses among the rules of this kind.
    pub fn kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// Only rules whose premise and conclusion this many objects have. Every rule has at least one.
    pub fn min_support(self, min_support: usize) -> Self {
        Self { min_support: min_support.max(1), ..self }
    }

    /// Only rules with this confidence.
    pub fn min_confidence(self, min_confidence: Ratio) -> Self {
        Self { min_confidence, ..self }
    }

    /// Only rules with this lift.
    pub fn min_lift(self, min_lift: Ratio) -> Self {
        Self { min_lift, ..self }
    }

    /// Only rules whose premise has all of these attributes.
    pub fn premise_includes(self, required: AttributeSet) -> Self {
        Self { required, ..self }
    }

    /// Only rules whose conclusion has none but these attributes.
    pub fn conclusion_among(self, conclusions: AttributeSet) -> Self {
        Self { conclusions: Some(conclusions), ..self }
    }

    /// Only rules whose premise has at most this many attributes.
    pub fn max_premise(self, max_premise: usize) -> Self {
        Self { max_premise, ..self }
    }

    /// Reports the premises that it examines to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// Whether the confidence and the lift are high enough.
    pub(crate) fn is_strong(&self, counts: Counts) -> bool {
        let (observed, expected) = counts.against_chance();
        self.is_confident(counts.both, counts.premise)
            && self.min_lift.is_met_by(observed, expected)
    }

    pub(crate) fn is_confident(&self, support: u32, premise_support: u32) -> bool {
        self.min_confidence.is_met_by(support.into(), premise_support.into())
    }

    /// Whether the filters let a rule conclude this.
    #[doc(hidden)]
    pub fn may_conclude(&self, attribute: Attribute) -> bool {
        !self.required.contains(attribute)
            && self.conclusions.as_ref().is_none_or(|allowed| allowed.contains(attribute))
    }

    pub(crate) fn unless_stopped<T>(&self, result: T) -> Result<T, Stopped> {
        if self.progress.is_stopped() { Err(Stopped) } else { Ok(result) }
    }
}

impl Default for Miner {
    fn default() -> Self {
        Self::new()
    }
}
