//! Close-by-One (Kuznetsov, 1993). Wide, sparse levels of its tree run on lists; below them, each
//! subtree is renumbered to the columns that survive in it, and runs on machine words.

mod count;
mod dense;
mod listing;
mod query;
mod sparse;
mod support;

pub use listing::Concepts;
use query::Query;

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
    query: Query,
}

impl Context {
    /// All concepts, one at a time, in the lectic order of their intents.
    pub fn concepts(&self) -> Concepts {
        self.search().concepts()
    }

    /// A search for concepts that can be narrowed, or only counted.
    pub fn search(&self) -> ConceptSearch {
        ConceptSearch { query: Query::new(self.clone(), &[(self.object_count(), 0)]) }
    }
}

impl ConceptSearch {
    /// Only concepts with at least this many objects. The others are never visited.
    pub fn min_support(self, objects: usize) -> Self {
        let all = self.query.context.object_count();
        self.min_support_in_groups(&[(all, objects)])
    }

    /// Only concepts with enough objects in each of several groups, such as the classes of a labelled
    /// table. The groups follow each other in the context, and each is given as its size and its least
    /// support. Replaces `min_support`.
    ///
    /// # Panics
    ///
    /// If the sizes do not add up to |G|, or do not fit in 64 bits with a spare bit for each. Two
    /// groups of fewer than 2³¹ objects each always fit.
    #[doc(hidden)]
    pub fn min_support_in_groups(self, groups: &[(usize, usize)]) -> Self {
        Self { query: Query::new(self.query.context, groups) }
    }

    /// The concepts, one at a time, in the lectic order of their intents.
    pub fn concepts(self) -> Concepts {
        self.concepts_watched(&Progress::new())
    }

    /// As [`concepts`](Self::concepts), but ends early once `progress` is stopped. It reports nothing.
    #[doc(hidden)]
    pub fn concepts_watched(self, progress: &Progress) -> Concepts {
        Concepts::new(self.query, true, progress)
    }

    /// Their intents alone, which is quicker.
    pub fn intents(self) -> impl Iterator<Item = AttributeSet> + Send + use<> {
        self.intents_watched(&Progress::new())
    }

    /// As [`intents`](Self::intents), but ends early once `progress` is stopped.
    #[doc(hidden)]
    pub fn intents_watched(
        self,
        progress: &Progress,
    ) -> impl Iterator<Item = AttributeSet> + Send + use<> {
        Concepts::new(self.query, false, progress).map(|concept| concept.intent().clone())
    }

    /// Visits every concept, on all threads of the current `rayon` pool, and counts them.
    pub fn count(self) -> u64 {
        count::count(&self.query, &Progress::new())
    }

    /// As [`count`](Self::count), reporting to `progress`. `None` if that stopped it.
    pub fn count_watched(self, progress: &Progress) -> Option<u64> {
        Some(count::count(&self.query, progress)).filter(|_| !progress.is_stopped())
    }
}
