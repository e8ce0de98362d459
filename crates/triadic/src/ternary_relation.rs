use rustc_hash::FxHashMap;
use triadica_dyadic::{Attribute, AttributeSet, Context, Index, Object, ObjectSet, Progress};

use crate::{Condition, ConditionSet, MinimumSizes, Triconcept, Triple};

/// A ternary relation Y ⊆ G × M × B: a [`TriadicContext`](crate::TriadicContext) or a
/// [`MetaModel`](crate::MetaModel).
///
/// The methods `derive_…` are the derivation operators of Definition 6.
pub trait Triadic: sealed::Sealed + Send + Sync {
    /// |G|.
    fn object_count(&self) -> usize;

    /// |M|.
    fn attribute_count(&self) -> usize;

    /// |B|.
    fn condition_count(&self) -> usize;

    /// |Y|.
    fn triple_count(&self) -> usize;

    /// Whether the object has the attribute under the condition.
    fn has(&self, object: Object, attribute: Attribute, condition: Condition) -> bool;

    /// The triples of Y, ascending, one at a time.
    fn triples(&self) -> Box<dyn Iterator<Item = Triple> + '_>;

    /// The classes of condition sets, each as its largest member, in the lectic order.
    ///
    /// In a meta-model a class is all sets with one C<sup>J</sup>, the empty set included. In a
    /// triadic context it is all non-empty sets with one conditional context.
    fn classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send + '_> {
        self.owned_classes()
    }

    /// As [`classes`](Self::classes), without borrowing the model.
    #[doc(hidden)]
    fn owned_classes(&self) -> Box<dyn Iterator<Item = ConditionSet> + Send>;

    /// The conditional context K<sub>C</sub> on all of M. For C = ∅ it is K1 in a meta-model
    /// (Definition 17), and the full relation in a triadic context (Definition 15).
    fn conditional_context(&self, conditions: &ConditionSet) -> Context;

    /// Some attributes that include every non-empty column of K<sub>C</sub>, and K<sub>C</sub> cut
    /// down to them. The other columns cost nothing.
    #[doc(hidden)]
    fn conditional_columns(&self, conditions: &ConditionSet) -> (AttributeSet, Context);

    /// The triconcepts (Definition 7) of at least these sizes, one at a time.
    ///
    /// (G, ∅, B) comes first, and (G, M, ∅) and (∅, M, B) last, if they are triconcepts. Between
    /// them, a meta-model's come in the lectic order of their intents. A triadic context's come in
    /// the lectic order of their parts in the smallest of B, M and G, then in the next smallest.
    fn triconcepts(&self, sizes: MinimumSizes) -> Box<dyn Iterator<Item = Triconcept> + Send + '_> {
        self.triconcepts_watched(sizes, &Progress::new())
    }

    /// As [`triconcepts`](Self::triconcepts), without borrowing the model. It ends early once
    /// `progress` is stopped, and reports nothing.
    #[doc(hidden)]
    fn triconcepts_watched(
        &self,
        sizes: MinimumSizes,
        progress: &Progress,
    ) -> Box<dyn Iterator<Item = Triconcept> + Send>;

    /// Visits those triconcepts on all threads, and counts them. `None` if `progress` stopped it.
    fn count_triconcepts(&self, sizes: MinimumSizes, progress: &Progress) -> Option<u64>;

    /// The objects that have all these attributes under all these conditions.
    fn derive_objects(&self, attributes: &AttributeSet, conditions: &ConditionSet) -> ObjectSet {
        let fits = |&g: &_| attributes.iter().all(|m| conditions.iter().all(|b| self.has(g, m, b)));
        (0..self.object_count()).map(Object::new).filter(fits).collect()
    }

    /// The attributes that all these objects have under all these conditions.
    fn derive_attributes(&self, objects: &ObjectSet, conditions: &ConditionSet) -> AttributeSet {
        let fits = |&m: &_| conditions.iter().all(|b| objects.iter().all(|g| self.has(g, m, b)));
        (0..self.attribute_count()).map(Attribute::new).filter(fits).collect()
    }

    /// The conditions under which all these objects have all these attributes.
    fn derive_conditions(&self, objects: &ObjectSet, attributes: &AttributeSet) -> ConditionSet {
        let fits = |&b: &_| attributes.iter().all(|m| objects.iter().all(|g| self.has(g, m, b)));
        (0..self.condition_count()).map(Condition::new).filter(fits).collect()
    }

    /// X<sup>(1)</sup>: the pairs that all these objects have, ascending.
    fn derive_from_objects(&self, objects: &ObjectSet) -> Vec<(Attribute, Condition)> {
        let pairs = self.triples().filter(|t| objects.contains(t.0)).map(|(_, m, b)| (m, b));
        shared_pairs(pairs, objects.len(), (self.attribute_count(), self.condition_count()))
    }

    /// X<sup>(2)</sup>: the pairs that have all these attributes, ascending.
    fn derive_from_attributes(&self, attributes: &AttributeSet) -> Vec<(Object, Condition)> {
        let pairs = self.triples().filter(|t| attributes.contains(t.1)).map(|(g, _, b)| (g, b));
        shared_pairs(pairs, attributes.len(), (self.object_count(), self.condition_count()))
    }

    /// X<sup>(3)</sup>: the pairs that hold under all these conditions, ascending.
    fn derive_from_conditions(&self, conditions: &ConditionSet) -> Vec<(Object, Attribute)> {
        let pairs = self.triples().filter(|t| conditions.contains(t.2)).map(|(g, m, _)| (g, m));
        shared_pairs(pairs, conditions.len(), (self.object_count(), self.attribute_count()))
    }
}

/// The pairs that occur `times` times. Every pair within the bounds occurs at least 0 times.
fn shared_pairs<A: Index, B: Index>(
    pairs: impl Iterator<Item = (A, B)>,
    times: usize,
    (rows, columns): (usize, usize),
) -> Vec<(A, B)> {
    if times == 0 {
        let row = |a| (0..columns).map(move |b| (A::from_position(a), B::from_position(b)));
        return (0..rows).flat_map(row).collect();
    }
    let mut counts = FxHashMap::<_, usize>::default();
    pairs.for_each(|pair| *counts.entry(pair).or_default() += 1);
    let mut shared: Vec<_> = counts.into_iter().filter(|e| e.1 == times).map(|e| e.0).collect();
    shared.sort_unstable();
    shared
}

pub(crate) mod sealed {
    pub trait Sealed {}
}
