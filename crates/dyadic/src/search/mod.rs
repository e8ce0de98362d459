//! Close-by-One (Kuznetsov, 1993). Wide, sparse levels of its tree run on lists; below them, each
//! subtree is renumbered to the columns that survive in it, and runs on machine words.

mod count;
mod dense;
mod listing;
mod sparse;
mod threshold;

pub use listing::Concepts;
use threshold::Threshold;

use crate::{AttributeSet, Context, Progress};

/// A search for the concepts of a context.
///
/// ```
/// use triadica_dyadic::Context;
///
/// let context = Context::from_rows(&["xx.", ".xx", "..x"])?;
/// assert_eq!(context.search().count(), 6);
/// assert!(context.search().min_support(2).concepts().all(|c| c.extent().len() >= 2));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ConceptSearch {
    context: Context,
    threshold: Threshold,
}

impl Context {
    /// All concepts, one at a time, in the lectic order of their intents.
    pub fn concepts(&self) -> Concepts {
        self.search().concepts()
    }

    /// A search for concepts that can be narrowed, or only counted.
    pub fn search(&self) -> ConceptSearch {
        ConceptSearch { context: self.clone(), threshold: Threshold::support(0) }
    }
}

impl ConceptSearch {
    /// Only concepts with at least this many objects. The others are never visited.
    pub fn min_support(mut self, objects: usize) -> Self {
        self.threshold = Threshold::support(objects);
        self
    }

    /// For two stacked contexts, of which the upper has `upper_rows` objects: only concepts with at
    /// least `upper` objects from it, and `lower` from the other. Replaces `min_support`.
    #[doc(hidden)]
    pub fn min_stacked_support(mut self, upper_rows: usize, upper: usize, lower: usize) -> Self {
        self.threshold = Threshold::stacked(upper_rows, upper, lower);
        self
    }

    /// The concepts, one at a time, in the lectic order of their intents.
    pub fn concepts(self) -> Concepts {
        self.concepts_watched(&Progress::new())
    }

    /// As [`concepts`](Self::concepts), but ends early once `progress` is stopped. It reports nothing.
    #[doc(hidden)]
    pub fn concepts_watched(self, progress: &Progress) -> Concepts {
        Concepts::new(self, true, progress)
    }

    /// Their intents alone, which is quicker.
    pub fn intents(self) -> impl Iterator<Item = AttributeSet> + Send + use<> {
        self.intents_watched(&Progress::new())
    }

    pub(crate) fn intents_watched(
        self,
        progress: &Progress,
    ) -> impl Iterator<Item = AttributeSet> + Send + use<> {
        Concepts::new(self, false, progress).map(|concept| concept.intent().clone())
    }

    /// Visits every concept, on all threads of the current `rayon` pool, and counts them.
    pub fn count(self) -> u64 {
        count::count(&self, &Progress::new())
    }

    /// As [`count`](Self::count), reporting to `progress`. `None` if that stopped it.
    pub fn count_watched(self, progress: &Progress) -> Option<u64> {
        Some(count::count(&self, progress)).filter(|_| !progress.is_stopped())
    }

    /// The tree holds only concepts that have objects. This one comes after it.
    fn ends_with_empty_extent(&self) -> bool {
        self.threshold.admits_nothing() && !self.context.has_full_row()
    }
}
