//! One list of implications from a file.

use rustc_hash::FxHashMap;
use triadica_dyadic::Progress;
use triadica_implications::ImplicationSet;
use triadica_triadic::ConditionSet;

/// The implications that a file gives for one set of conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedBase {
    pub(super) conditions: ConditionSet,
    pub(super) implications: ImplicationSet,
    pub(super) supports: Vec<Option<usize>>,
}

impl SavedBase {
    /// The conditions. The file's [`Scope`](crate::Scope) says what they stand for.
    pub fn conditions(&self) -> &ConditionSet {
        &self.conditions
    }

    /// The implications, in the order of the file.
    pub fn implications(&self) -> &ImplicationSet {
        &self.implications
    }

    /// The support of the implication at this place, if the file gives it. It is 0 only for an
    /// implication that concludes every attribute.
    pub fn support(&self, place: usize) -> Option<usize> {
        self.supports.get(place).copied().flatten()
    }

    /// The stem base with the same consequences. An implication takes the support of an old one
    /// whose premise has the same closure, as the same objects have both premises.
    #[must_use]
    pub fn canonical(&self) -> Self {
        Progress::unwatched(|progress| self.canonical_watched(progress))
    }

    /// As [`canonical`](Self::canonical). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn canonical_watched(&self, progress: &Progress) -> Option<Self> {
        let (implications, closures) = self.implications.canonical_with_closures(progress)?;
        let old = closures.into_iter().zip(&self.supports);
        let known: FxHashMap<_, _> =
            old.filter_map(|(closure, &support)| Some((closure, support?))).collect();
        let new = implications.implications().iter();
        let supports = new.map(|rule| known.get(&rule.attributes()).copied()).collect();
        Some(Self { conditions: self.conditions.clone(), implications, supports })
    }
}
