//! One concept or triconcept, by name.

use std::fmt;

use triadica_dyadic::{AttributeSet, ObjectSet, Stability};
use triadica_triadic::{ConditionSet, Triconcept};

use crate::{model::Model, phrases::shown};

/// What the parts of a triconcept are called, by dimension.
pub(super) const PARTS: [&str; 3] = ["extent", "intent", "modus"];

/// A concept or a triconcept, on indices.
#[derive(Clone)]
pub(super) enum Entry {
    Concept(triadica_dyadic::Concept),
    Measured(triadica_dyadic::Concept, Stability),
    Triconcept(Triconcept),
}

impl Entry {
    pub(super) fn parts(&self) -> (&ObjectSet, &AttributeSet, Option<&ConditionSet>) {
        match self {
            Self::Concept(concept) | Self::Measured(concept, _) => {
                (concept.extent(), concept.intent(), None)
            }
            Self::Triconcept(concept) => {
                (concept.extent(), concept.intent(), Some(concept.modus()))
            }
        }
    }

    pub(super) fn stability(&self) -> Option<Stability> {
        if let Self::Measured(_, stability) = self { Some(*stability) } else { None }
    }
}

/// A concept, or with a modus a triconcept. It displays as `({g, h}, {m})`.
#[derive(Clone)]
pub struct Concept {
    pub(super) model: Model,
    pub(super) entry: Entry,
}

impl Concept {
    /// Its objects.
    pub fn extent(&self) -> Vec<&str> {
        self.model.names().of_objects(self.entry.parts().0)
    }

    /// Its attributes.
    pub fn intent(&self) -> Vec<&str> {
        self.model.names().of_attributes(self.entry.parts().1)
    }

    /// Its conditions, if it is a triconcept.
    pub fn modus(&self) -> Option<Vec<&str>> {
        self.entry.parts().2.map(|modus| self.model.names().of_conditions(modus))
    }

    /// The number of its objects.
    pub fn support(&self) -> usize {
        self.entry.parts().0.len()
    }

    /// The fewest objects that must go before its intent grows. It is there if the question asked for
    /// [`stability`](crate::ConceptsQuestion::stability) or the [`top`](crate::ConceptsQuestion::top).
    pub fn delta(&self) -> Option<usize> {
        self.entry.stability().map(|stability| stability.delta())
    }

    /// The share of its extent's subsets that have its intent, as `[low, high]`. The two are equal
    /// where the value is exact. It is there whenever [`delta`](Self::delta) is.
    pub fn stability(&self) -> Option<[f64; 2]> {
        self.entry.stability().map(|stability| stability.bounds())
    }
}

impl fmt::Display for Concept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let set = |names: Vec<&str>| names.into_iter().map(shown).collect::<Vec<_>>().join(", ");
        let parts = [self.extent(), self.intent()].into_iter().chain(self.modus());
        write!(f, "({{{}}})", parts.map(set).collect::<Vec<_>>().join("}, {"))
    }
}

impl fmt::Debug for Concept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Concept{self}")
    }
}
