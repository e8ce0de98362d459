//! How K1 and K2 live on in the triconcepts (Definition 10; Lemmas 5 and 6).

use rustc_hash::FxHashMap;
use triadica_dyadic::{
    Attribute, AttributeSet, Concept, Context, Index, Lattice, Object, ObjectSet, Progress, removal,
};

use crate::{Dimension, MetaModel, MinimumSizes, Padding, Triadic, TriadicStructure};

/// One of the two contexts of a meta-model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Objects × attributes, which Lemma 5 finds in the extents.
    K1,
    /// Attributes × conditions, which Lemma 6 finds in the modi.
    K2,
}

impl Side {
    fn dimension(self) -> Dimension {
        match self {
            Self::K1 => Dimension::Extent,
            Self::K2 => Dimension::Modus,
        }
    }
}

/// A map from the concepts of K1 to the extents of the triconcepts, or from those of K2 to the modi.
///
/// The second reverses the order, as a larger concept of K2 has fewer conditions.
///
/// ```
/// use triadica_dyadic::{Context, Lattice};
/// use triadica_triadic::*;
///
/// let k1 = Context::from_rows(&["x.", ".x"])?;
/// let model = MetaModel::new(k1, Context::from_rows(&["x", "."])?)?.padded(Padding::K1);
/// let lattice = Lattice::new(model.k1());
/// let structure = TriadicStructure::new(&model, MinimumSizes::new());
/// let map = OrderIsomorphism::find(Side::K1, &lattice, &structure);
/// assert!(map.is_some_and(|map| map.holds(&lattice, &structure)));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrderIsomorphism {
    side: Side,
    images: Vec<usize>,
}

impl OrderIsomorphism {
    /// Sends each concept of that side's lattice to the class with the same objects, or the same
    /// conditions. `None` if that is no bijection.
    pub fn find(side: Side, lattice: &Lattice, structure: &TriadicStructure) -> Option<Self> {
        let order = structure.order(side.dimension());
        let part = |members: &[usize]| structure.triconcepts()[members[0]].part(side.dimension());
        let classes: FxHashMap<_, _> = order.classes().map(part).zip(0..).collect();
        let image = |concept: Concept| {
            let part: Vec<_> = match side {
                Side::K1 => concept.extent().iter().map(Index::position).collect(),
                Side::K2 => concept.intent().iter().map(Index::position).collect(),
            };
            classes.get(&part).copied()
        };
        let images = lattice.concepts().map(image).collect::<Option<Vec<usize>>>()?;
        (images.len() == order.len()).then_some(Self { side, images })
    }

    /// For each concept, the number of its class.
    pub fn images(&self) -> &[usize] {
        &self.images
    }

    /// Checks Definition 10: the map is a bijection that takes covering pairs to covering pairs,
    /// and no others.
    pub fn holds(&self, lattice: &Lattice, structure: &TriadicStructure) -> bool {
        let order = structure.order(self.side.dimension());
        if self.images.len() != lattice.len() || self.images.len() != order.len() {
            return false;
        }
        let map = |(lower, upper): (usize, usize)| match self.side {
            Side::K1 => (self.images[lower], self.images[upper]),
            Side::K2 => (self.images[upper], self.images[lower]),
        };
        let mut covers: Vec<_> = lattice.covers().map(map).collect();
        covers.sort_unstable();
        covers == order.covers()
    }
}

impl MetaModel {
    /// K1 or K2.
    pub fn side(&self, side: Side) -> &Context {
        match side {
            Side::K1 => &self.k1,
            Side::K2 => &self.k2,
        }
    }

    /// Whether some condition holds for every attribute.
    pub fn has_universal_condition(&self) -> bool {
        self.k2.column_sizes().contains(&self.attribute_count())
    }

    /// Whether the premises of Lemma 5 (for K1) or of Lemma 6 (for K2) hold.
    ///
    /// Lemma 5 needs a condition that holds for every attribute, and no object that has every
    /// attribute. Lemma 6 needs the opposite of both, so the two never apply together.
    pub fn lemma_applies(&self, side: Side) -> bool {
        let found = (self.has_universal_condition(), self.k1.has_full_row());
        found == (side == Side::K1, side == Side::K2)
    }

    /// The concepts of K1 or K2, read from the triconcepts of the padded model, with the padding
    /// removed. They come in the lectic order of their intents.
    pub fn recover(&self, side: Side) -> Vec<Concept> {
        Progress::unwatched(|progress| self.recover_watched(side, progress))
    }

    /// As [`recover`](Self::recover). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn recover_watched(&self, side: Side, progress: &Progress) -> Option<Vec<Concept>> {
        let added = AttributeSet::from_iter([Attribute::new(self.attribute_count())]);
        let padding = if side == Side::K1 { Padding::K1 } else { Padding::K2 };
        let lines = self.padded(padding).attributes_on_each_line(side, progress);
        let lines = lines.take_while(|_| !progress.is_stopped());
        let concepts = removal::concepts_after_deleting(lines, &added);
        progress.go_on()?;
        if side == Side::K1 {
            return Some(concepts);
        }
        let dual = |concept: &Concept| {
            let extent = concept.intent().iter().map(|m| Object::new(m.index())).collect();
            Concept::new(
                extent,
                concept.extent().iter().map(|b| Attribute::new(b.index())).collect(),
            )
        };
        let mut concepts: Vec<_> = concepts.iter().map(dual).collect();
        concepts.sort_by(|a, b| a.intent().cmp(b.intent()));
        Some(concepts)
    }

    /// Each extent (or modus), with the union of the intents on its line of the triadic diagram.
    fn attributes_on_each_line(
        &self,
        side: Side,
        progress: &Progress,
    ) -> impl Iterator<Item = Concept> + use<> {
        let mut lines: FxHashMap<ObjectSet, AttributeSet> = FxHashMap::default();
        // The corner (G, M, ∅), or (∅, M, B), says nothing about the context.
        let sizes = match side {
            Side::K1 => MinimumSizes::new().conditions(1),
            Side::K2 => MinimumSizes::new().objects(1),
        };
        for triconcept in self.triconcepts_watched(sizes, progress) {
            let part = triconcept.part(side.dimension()).into_iter().map(Object::new).collect();
            lines.entry(part).or_default().extend(triconcept.intent().iter());
        }
        lines.into_iter().map(|(part, attributes)| Concept::new(part, attributes))
    }
}
