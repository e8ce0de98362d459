//! The size of a lattice or a triadic structure.

use std::io::Write;

use triadica_triadic::{Dimension, TriadicStructure};

use crate::{
    error::Result,
    phrases::counted,
    print::{Record, Sealed, Style},
};

/// How many concepts or triconcepts there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ConceptCounts {
    noun: &'static str,
    concepts: u64,
    covers: Option<usize>,
    /// For the extents, the intents and the modi: how many there are, and their covering pairs.
    orders: Option<[(usize, usize); 3]>,
}

impl ConceptCounts {
    /// The number of concepts or triconcepts.
    pub fn concepts(&self) -> u64 {
        self.concepts
    }

    /// The number of covering pairs, if the order was asked for. For triconcepts, it is the sum over
    /// the extents, the intents and the modi.
    pub fn covers(&self) -> Option<usize> {
        self.covers
    }

    pub(super) fn of_concepts(concepts: u64, covers: Option<usize>) -> Self {
        Self { noun: "concept", concepts, covers, orders: None }
    }

    pub(super) fn of_triconcepts(concepts: u64) -> Self {
        Self { noun: "triconcept", concepts, covers: None, orders: None }
    }

    pub(super) fn of_structure(structure: &TriadicStructure) -> Self {
        let orders = Dimension::ALL.map(|dimension| structure.order(dimension));
        let orders = orders.map(|order| (order.len(), order.covers().len()));
        let covers = Some(orders.iter().map(|&(_, covers)| covers).sum());
        let concepts = structure.triconcepts().len() as u64;
        Self { covers, orders: Some(orders), ..Self::of_triconcepts(concepts) }
    }
}

impl Sealed for ConceptCounts {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let pairs = |count| counted(count, "covering pair");
        let record = Record::new("concepts-summary").field("concepts", self.concepts);
        let concepts = counted(self.concepts, self.noun);
        let mut record = match self.covers {
            None => record.line(concepts),
            Some(covers) => {
                record.field("covers", covers).line(format!("{concepts}, {}", pairs(covers)))
            }
        };
        let keys =
            [("extents", "extent_covers"), ("intents", "intent_covers"), ("modi", "modus_covers")];
        for ((sets, covers), (sets_key, covers_key)) in self.orders.into_iter().flatten().zip(keys)
        {
            record = (record.field(sets_key, sets).field(covers_key, covers))
                .line(format!("  {sets_key}: {sets}, with {}", pairs(covers)));
        }
        record.write(style, out)
    }
}
