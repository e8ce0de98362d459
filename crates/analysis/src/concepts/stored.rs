//! Concepts, all in memory.

use std::{ops::Range, sync::Arc};

use super::{
    concept::{Concept, Entry},
    list::Concepts,
    order::Order,
};
use crate::{
    error::Result,
    model::Model,
    progress::{Phase, Progress},
};

/// For a front whose users count, index and write one answer many times. Clones share the concepts.
#[doc(hidden)]
#[derive(Clone)]
pub struct StoredConcepts {
    model: Model,
    entries: Arc<Vec<Entry>>,
    order: Arc<Order>,
    has_stability: bool,
}

impl Concepts {
    #[doc(hidden)]
    pub fn stored(self) -> Result<StoredConcepts> {
        let Self { model, entries, order, has_stability, .. } = self;
        let entries = Arc::new(entries.collect::<Result<_>>()?);
        Ok(StoredConcepts { model, entries, order, has_stability })
    }
}

impl StoredConcepts {
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    pub fn has_stability(&self) -> bool {
        self.has_stability
    }

    /// Those at these places.
    pub fn part(&self, places: Range<usize>) -> impl Iterator<Item = Concept> {
        let entries = self.entries.iter().take(places.end).skip(places.start).cloned();
        entries.map(|entry| Concept { model: self.model.clone(), entry })
    }

    /// The answer once more, to be written.
    pub fn answer(&self, progress: &Progress) -> Result<Concepts> {
        let Self { model, entries, order, has_stability } = self.clone();
        let meter = progress.enter(Phase::new("writing the concepts"))?;
        let entries = (0..entries.len()).map(move |place| entries[place].clone());
        let concepts = Concepts::new(model, entries, Order::NotAsked, meter);
        Ok(Concepts { order, has_stability, ..concepts })
    }
}
