use triadica_dyadic::{Index, Progress};

use crate::{MinimumSizes, OrderedSet, Triadic, Triconcept};

/// One of the three parts of a triconcept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    /// The objects.
    Extent,
    /// The attributes.
    Intent,
    /// The conditions.
    Modus,
}

impl Dimension {
    /// The three, in the order 1, 2, 3 of the paper.
    pub const ALL: [Self; 3] = [Self::Extent, Self::Intent, Self::Modus];
}

impl Triconcept {
    /// The indices of one part, ascending.
    pub fn part(&self, dimension: Dimension) -> Vec<usize> {
        match dimension {
            Dimension::Extent => self.extent().iter().map(Index::position).collect(),
            Dimension::Intent => self.intent().iter().map(Index::position).collect(),
            Dimension::Modus => self.modus().iter().map(Index::position).collect(),
        }
    }

    /// The quasi-order ≲ᵢ (Definition 8): whether this part lies within the other's.
    pub fn is_below(&self, other: &Self, dimension: Dimension) -> bool {
        match dimension {
            Dimension::Extent => self.extent().is_subset(other.extent()),
            Dimension::Intent => self.intent().is_subset(other.intent()),
            Dimension::Modus => self.modus().is_subset(other.modus()),
        }
    }

    /// The equivalence ∼ᵢ: whether the two have this part in common.
    pub fn is_equivalent(&self, other: &Self, dimension: Dimension) -> bool {
        self.is_below(other, dimension) && other.is_below(self, dimension)
    }
}

/// The triconcepts with their three quasi-orders (Definition 8).
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_triadic::{Dimension, MetaModel, MinimumSizes, TriadicStructure};
///
/// let people = Context::from_rows(&["x..", ".x.", "..x"])?;
/// let careers = MetaModel::new(people, Context::from_rows(&["xx.", ".xx", "x.x"])?)?;
/// let structure = TriadicStructure::new(&careers, MinimumSizes::new());
/// assert_eq!(structure.order(Dimension::Extent).len(), 5);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct TriadicStructure {
    triconcepts: Vec<Triconcept>,
    orders: [OrderedSet; 3],
}

impl TriadicStructure {
    /// The structure of the model's triconcepts of at least these sizes.
    pub fn new(model: &dyn Triadic, sizes: MinimumSizes) -> Self {
        Self::from_triconcepts(model.triconcepts(sizes).collect())
    }

    /// The structure of any choice of triconcepts from one model.
    pub fn from_triconcepts(triconcepts: Vec<Triconcept>) -> Self {
        Progress::unwatched(|progress| Self::watched(triconcepts, progress))
    }

    /// As [`from_triconcepts`](Self::from_triconcepts). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn watched(triconcepts: Vec<Triconcept>, progress: &Progress) -> Option<Self> {
        let _span = tracing::info_span!("ordering triconcepts").entered();
        let [extents, intents, modi] = Dimension::ALL.map(|dimension| {
            let parts = triconcepts.iter().map(|t| progress.go_on().map(|()| t.part(dimension)));
            OrderedSet::new(&parts.collect::<Option<Vec<_>>>()?, progress)
        });
        progress.go_on()?;
        Some(Self { triconcepts, orders: [extents?, intents?, modi?] })
    }

    /// The triconcepts. The ordered sets refer to them by their place here.
    pub fn triconcepts(&self) -> &[Triconcept] {
        &self.triconcepts
    }

    /// The ordered set of extents, of intents or of modi.
    pub fn order(&self, dimension: Dimension) -> &OrderedSet {
        &self.orders[dimension as usize]
    }
}
