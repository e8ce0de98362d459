//! Why an answer or a background rule is not taken.

use triadica_dyadic::Attribute;
use triadica_triadic::Condition;

use crate::Implication;

/// Where a rule that is known came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// It was known beforehand.
    Background,
    /// The answer at this place confirms it. The place after the last is the answer being given.
    Answer(usize),
}

/// Why an answer or a background rule is not taken. The exploration stays as it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The counterexample is not known to have all of the premise.
    #[error("the counterexample is not known to have {attribute:?} under {condition:?}")]
    #[non_exhaustive]
    LacksPremise {
        /// An attribute of the premise.
        attribute: Attribute,
        /// The condition under which it comes closest.
        condition: Condition,
    },
    /// The counterexample is not known to lack anything of the conclusion.
    #[error("the counterexample lacks nothing of the conclusion under {condition:?}")]
    #[non_exhaustive]
    HasConclusion {
        /// A condition under which it has the premise.
        condition: Condition,
    },
    /// An example and a rule contradict each other. One of the two is new.
    #[error("example {example} breaks {rule:?} under {condition:?}")]
    #[non_exhaustive]
    Breaks {
        /// The place of the example. The place after the last is the counterexample being given.
        example: usize,
        /// The rule. Without a conclusion, it says that no object has the premise.
        rule: Implication,
        /// Where the rule came from.
        origin: Origin,
        /// Where they contradict each other.
        condition: Condition,
        /// An attribute of the conclusion that the example lacks.
        lacking: Option<Attribute>,
    },
    /// It has attributes or conditions that the exploration or the question does not have.
    #[error("the answer does not fit the attributes and conditions")]
    Misfit,
}
