mod covers;
mod intents;
mod neighbours;
mod short_covers;
mod suborder;

use std::{borrow::Cow, sync::OnceLock};

use intents::Intents;
use rayon::prelude::*;
pub use suborder::covers_among;

use crate::{Attribute, AttributeSet, Concept, Concepts, Context, Object, Progress};

/// The concept lattice (Definition 4), or its top part down to a minimum support.
///
/// Concepts are numbered in the lectic order of their intents, so 0 is the top, and each concept
/// comes after those above it. Extents are not stored, but derived when asked for.
///
/// ```
/// use triadica_dyadic::{Context, Lattice};
///
/// let diamond = Lattice::new(&Context::from_rows(&["x.", ".x"])?);
/// assert_eq!(diamond.covers().collect::<Vec<_>>(), [(1, 0), (2, 0), (3, 1), (3, 2)]);
/// assert_eq!((diamond.join(1, 2), diamond.meet(1, 2)), (Some(0), Some(3)));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lattice {
    context: Context,
    min_support: usize,
    intents: Intents,
    covers: Vec<(u32, u32)>,
}

impl Lattice {
    /// The lattice of all concepts.
    pub fn new(context: &Context) -> Self {
        Self::iceberg(context, 0)
    }

    /// The concepts with at least `min_support` objects. They may lack a bottom, or be none at all.
    pub fn iceberg(context: &Context, min_support: usize) -> Self {
        Self::build(context, min_support, &Progress::new())
    }

    /// As [`iceberg`](Self::iceberg), reporting to `progress`. `None` if that stopped it.
    pub fn watched(context: &Context, min_support: usize, progress: &Progress) -> Option<Self> {
        Some(Self::build(context, min_support, progress)).filter(|_| !progress.is_stopped())
    }

    fn build(context: &Context, min_support: usize, progress: &Progress) -> Self {
        let _span = tracing::info_span!("building the lattice").entered();
        let (reordered, columns) = context.rarest_first(min_support);
        let found = reordered.search().min_support(min_support).intents_watched(progress);
        let found = found.inspect(|_| progress.advance(1));
        let (mut intents, mut covers) = if reordered.is_wide_and_sparse(min_support) {
            let lists = found.map(|intent| intent.iter().map(|m| m.index() as u32).collect());
            let lists = unless_stopped(lists.collect(), progress);
            let covers = short_covers::covers(&lists, columns.len(), progress);
            let restored = |list: Vec<u32>| {
                let mut list: Vec<_> = list.into_iter().map(|m| columns[m as usize]).collect();
                list.sort_unstable();
                list
            };
            (Intents::Lists(lists.into_iter().map(restored).collect(), OnceLock::new()), covers)
        } else {
            let sets = unless_stopped(found.collect(), progress);
            let covers = covers::covers(&reordered, &sets, progress);
            let restored = |set: AttributeSet| set.iter().map(|m| columns[m.index()]).collect();
            (Intents::Sets(sets.into_par_iter().map(restored).collect()), covers)
        };

        let numbers = intents.sort();
        covers
            .iter_mut()
            .for_each(|pair| *pair = (numbers[pair.0 as usize], numbers[pair.1 as usize]));
        covers
            .par_sort_unstable_by_key(|&(lower, upper)| u64::from(lower) << 32 | u64::from(upper));
        Self { context: context.clone(), min_support, intents, covers }
    }

    /// The context that this is the lattice of.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// The number of concepts.
    pub fn len(&self) -> usize {
        self.intents.len()
    }

    /// Whether the minimum support left no concept.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The intents, by number. For a wide, sparse table these sets take much more room than the lattice
    /// does, and [`concept`](Self::concept) gives one at a time.
    pub fn intents(&self) -> &[AttributeSet] {
        self.intents.sets()
    }

    /// The attributes of one intent, ascending. There are none for a number that no concept has.
    #[doc(hidden)]
    pub fn intent_list(&self, number: usize) -> Cow<'_, [Attribute]> {
        self.intents.list(number).unwrap_or_default()
    }

    /// The concepts, by number.
    pub fn concepts(&self) -> Concepts {
        self.context.search().min_support(self.min_support).concepts()
    }

    /// The concept with this number.
    pub fn concept(&self, number: usize) -> Option<Concept> {
        let intent = self.intents.set(number)?;
        Some(Concept::new(self.context.extent(&intent), intent))
    }

    /// The covering pairs (lower, upper), ascending: the edges of the line diagram.
    pub fn covers(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + '_ {
        self.covers.iter().map(|&(lower, upper)| (lower as usize, upper as usize))
    }

    /// The number of the concept with this intent.
    pub fn position(&self, intent: &AttributeSet) -> Option<usize> {
        self.intents.position(intent)
    }

    /// The smallest concept that has the object, unless the minimum support cut it off.
    pub fn object_concept(&self, object: Object) -> Option<usize> {
        let row = self.context.row(object).iter().copied().collect();
        self.position(&row).filter(|_| object.index() < self.context.object_count())
    }

    /// The largest concept that has the attribute, unless the minimum support cut it off.
    pub fn attribute_concept(&self, attribute: Attribute) -> Option<usize> {
        let closure = self.context.intent(self.context.column(attribute));
        self.position(&closure).filter(|_| closure.contains(attribute))
    }

    /// The greatest common subconcept, unless the minimum support cut it off.
    pub fn meet(&self, first: usize, second: usize) -> Option<usize> {
        let union = self.intents.set(first)?.union(&self.intents.set(second)?);
        self.position(&self.context.closure(&union))
    }

    /// The least common superconcept.
    pub fn join(&self, first: usize, second: usize) -> Option<usize> {
        self.position(&self.intents.set(first)?.intersection(&self.intents.set(second)?))
    }
}

/// Indexing and sorting the intents would take about as long as finding them did.
fn unless_stopped<T>(intents: Vec<T>, progress: &Progress) -> Vec<T> {
    if progress.is_stopped() { Vec::new() } else { intents }
}
