//! The concepts of highest delta, by a best-first branch and bound over Close-by-One (Kuznetsov,
//! 1993). The second bound below is that of Buzmakov, Kuznetsov and Napoli ("Fast Generation of Best
//! Interval Patterns for Nonmonotonic Constraints", 2015).
//!
//! A concept's *candidates* are the attributes that its subtree may add, most frequent first. Its
//! i-th *branch* adds the i-th of them, and *excludes* the earlier ones. Within a branch,
//!
//! - delta is at most the support, so the N-th best delta so far is a rising minimum support;
//! - delta is at most the number of objects that lack an excluded attribute, since that attribute
//!   stays outside every intent while the extents shrink.
//!
//! Branches wait in one queue with the concepts found, each at the best rank that it could reach.
//! So a concept at the head of the queue is the best of all that are left.

use std::{
    cmp::{Ordering, Reverse},
    collections::BinaryHeap,
    rc::Rc,
};

use super::frequencies::Frequencies;
use crate::{Attribute, AttributeSet, Context, ObjectSet, Progress};

impl Context {
    /// The intents of the `count` concepts of highest [delta](crate::Stability::delta), among those
    /// with at least `min_support` objects. The best is first; ties go to the larger extent, and then
    /// to the lectically first intent. `None` if `progress` stopped it.
    ///
    /// ```
    /// use triadica_dyadic::{Context, Progress};
    ///
    /// let context = Context::from_rows(&["xx.", "xx.", "xx.", "..x"])?;
    /// let best = context.most_stable_intents(1, 0, &Progress::new()).unwrap();
    /// assert_eq!(context.support(&best[0]), 3);
    /// # Ok::<(), triadica_dyadic::ContextError>(())
    /// ```
    pub fn most_stable_intents(
        &self,
        count: usize,
        min_support: usize,
        progress: &Progress,
    ) -> Option<Vec<AttributeSet>> {
        let _span = tracing::info_span!("ranking concepts by delta").entered();
        let mut search = Search::new(self, count, min_support);
        let mut best = Vec::new();
        while best.len() < count
            && let Some(Waiting { rank, item }) = search.queue.pop()
        {
            progress.go_on()?;
            match item {
                Item::Concept(intent) => best.push(intent),
                Item::Branch(parent, place) => {
                    search.follow(parent, place, rank.delta);
                    progress.advance(1);
                }
            }
        }
        // The tree holds only concepts that have objects. This one alone has a delta of 0.
        if best.len() < count && min_support == 0 && !self.has_full_row() {
            best.push(AttributeSet::full(self.attribute_count()));
        }
        progress.go_on().map(|()| best)
    }
}

struct Search<'a> {
    context: &'a Context,
    count: usize,
    /// It rises once `count` concepts are found.
    min_support: usize,
    /// The highest deltas so far, at most `count` of them.
    best_deltas: BinaryHeap<Reverse<usize>>,
    queue: BinaryHeap<Waiting>,
    frequencies: Frequencies,
}

/// What the branches of a concept share. Its extent is derived again, to keep the queue small.
struct Parent {
    intent: Vec<Attribute>,
    support: usize,
    /// Each with its frequency in the extent.
    candidates: Vec<(Attribute, usize)>,
}

impl<'a> Search<'a> {
    /// Begins with the top concept.
    fn new(context: &'a Context, count: usize, min_support: usize) -> Self {
        let mut search = Self {
            context,
            count,
            min_support: min_support.max(1),
            best_deltas: BinaryHeap::new(),
            queue: BinaryHeap::new(),
            frequencies: Frequencies::new(context),
        };
        if context.object_count() >= search.min_support {
            let extent = ObjectSet::full(context.object_count());
            search.visit(&extent, &AttributeSet::full(context.attribute_count()));
        }
        search
    }

    /// Visits the first concept of a branch, and lets the parent's next branch wait in its turn.
    fn follow(&mut self, parent: Rc<Parent>, place: usize, most_delta: usize) {
        let mut allowed: AttributeSet = parent.intent.iter().copied().collect();
        let (added, frequency) = parent.candidates[place];
        allowed.insert(added);
        let extent = self.context.extent(&allowed);
        allowed.extend(parent.candidates[place + 1..].iter().map(|&(m, _)| m));
        self.visit(&extent, &allowed);
        let lacking_added = parent.support - frequency;
        self.add_branch(parent, place + 1, most_delta.min(lacking_added));
    }

    /// Queues the concept with this extent and its first branch. Intents stay within `allowed`.
    fn visit(&mut self, extent: &ObjectSet, allowed: &AttributeSet) {
        self.frequencies.count(self.context, extent);
        // The canonicity test: a concept with an excluded attribute belongs to another branch.
        if !self.frequencies.shared().all(|m| allowed.contains(m)) {
            return;
        }
        let (support, intent) = (extent.len(), self.frequencies.shared().collect::<Vec<_>>());
        self.add_concept(&intent, Rank { delta: self.frequencies.delta(), support });

        let (mut candidates, mut most_delta) = (Vec::new(), support);
        for attribute in self.frequencies.partial() {
            let frequency = self.frequencies.of(attribute);
            if !allowed.contains(attribute) {
                most_delta = most_delta.min(support - frequency);
            } else if frequency >= self.min_support {
                candidates.push((attribute, frequency));
            }
        }
        candidates.sort_unstable_by_key(|&(attribute, frequency)| (Reverse(frequency), attribute));
        self.add_branch(Rc::new(Parent { intent, support, candidates }), 0, most_delta);
    }

    fn add_concept(&mut self, intent: &[Attribute], rank: Rank) {
        if !self.could_be_among_best(rank.delta) {
            return;
        }
        self.queue.push(Waiting { rank, item: Item::Concept(intent.iter().copied().collect()) });
        self.best_deltas.push(Reverse(rank.delta));
        if self.best_deltas.len() > self.count {
            self.best_deltas.pop();
        }
        self.min_support = self.min_support.max(self.least_delta());
    }

    /// A branch stands for the later ones too, whose bounds are no higher.
    fn add_branch(&mut self, parent: Rc<Parent>, place: usize, most_delta: usize) {
        if let Some(&(_, support)) = parent.candidates.get(place)
            && support >= self.min_support
            && self.could_be_among_best(most_delta)
        {
            let rank = Rank { delta: most_delta.min(support), support };
            self.queue.push(Waiting { rank, item: Item::Branch(parent, place) });
        }
    }

    fn could_be_among_best(&self, delta: usize) -> bool {
        delta >= self.least_delta()
    }

    /// The `count`-th best delta so far.
    fn least_delta(&self) -> usize {
        let is_full = self.best_deltas.len() == self.count;
        self.best_deltas.peek().filter(|_| is_full).map_or(0, |least| least.0)
    }
}

/// Greater is better. Breaking ties by support lets the search end even if all deltas are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    delta: usize,
    support: usize,
}

enum Item {
    Concept(AttributeSet),
    /// The place of the candidate that it adds.
    Branch(Rc<Parent>, usize),
}

struct Waiting {
    rank: Rank,
    item: Item,
}

impl Waiting {
    /// At equal rank a branch goes first, since it may hold a lectically earlier intent.
    fn priority(&self) -> (Rank, Reverse<Option<&AttributeSet>>) {
        let intent = match &self.item {
            Item::Concept(intent) => Some(intent),
            Item::Branch(..) => None,
        };
        (self.rank, Reverse(intent))
    }
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> Ordering {
        self.priority().cmp(&other.priority())
    }
}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.priority() == other.priority()
    }
}

impl Eq for Waiting {}
