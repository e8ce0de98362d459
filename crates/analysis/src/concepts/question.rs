//! Which concepts are wanted, and how they are found.

use std::sync::Arc;

use triadica_dyadic::{Context, Lattice};
use triadica_formats::Setting;
use triadica_triadic::{ConditionSet, MinimumSizes, Side, TriadicStructure};

use super::{
    concept::Entry,
    counts::ConceptCounts,
    list::Concepts,
    order::Order,
    sizes::{Sizes, ways_to_shrink},
};
use crate::{
    error::{OrStopped, Result},
    model::Model,
    phrases::advised,
    progress::{Meter, Phase, Progress, metered},
    support::Support,
};

/// A question for the concepts of a cross table, or the triconcepts of a model with conditions.
#[derive(Clone, Debug)]
#[must_use]
pub struct ConceptsQuestion {
    model: Model,
    sizes: Sizes,
    wants_order: bool,
    recover: Option<Side>,
    progress: Progress,
}

impl Model {
    /// Asks for the concepts or the triconcepts.
    pub fn concepts(&self) -> ConceptsQuestion {
        let (model, sizes, progress) = (self.clone(), Sizes::default(), Progress::new());
        ConceptsQuestion { model, sizes, wants_order: false, recover: None, progress }
    }
}

impl ConceptsQuestion {
    /// Only those with this many objects.
    pub fn min_support(mut self, min_support: impl Into<Support>) -> Self {
        self.sizes.support = min_support.into();
        self
    }

    /// Only triconcepts with this many attributes.
    pub fn min_attributes(mut self, count: usize) -> Self {
        self.sizes.attributes = Some(count);
        self
    }

    /// Only triconcepts with this many conditions.
    pub fn min_conditions(mut self, count: usize) -> Self {
        self.sizes.conditions = Some(count);
        self
    }

    /// Adds the covering pairs; for triconcepts, those of the extents, the intents and the modi.
    /// The whole result must then fit in memory.
    pub fn order(self, wants_order: bool) -> Self {
        Self { wants_order, ..self }
    }

    /// Reads the concepts of K1 or K2 back from a meta-model's triconcepts (Lemmas 5 and 6).
    pub fn recover(self, side: Side) -> Self {
        // Recovering pads the model itself, and no padding is left in its result.
        Self { recover: Some(side), model: self.model.without_padding(), ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The concepts, in the lectic order of their intents; or the triconcepts.
    pub fn list(&self) -> Result<Concepts> {
        let search = self.search()?;
        if search.model.indexed().as_triadic().is_some() {
            return search.list_triconcepts();
        }
        let (recovered, order) = (self.recovered(search.min_support)?, search.lattice()?);
        let meter = search.enter("listing concepts", "concept")?;
        let concepts: Box<dyn Iterator<Item = _> + Send> = match recovered {
            Some(concepts) => Box::new(concepts.into_iter()),
            None => Box::new(
                search.context().search().min_support(search.min_support).concepts_watched(&meter),
            ),
        };
        let order = order.map_or(Order::NotAsked, Order::Lattice);
        Ok(Concepts::new(search.model, concepts.map(Entry::Concept), order, meter))
    }

    /// Their number, which all threads find much faster than one can list them.
    pub fn count(&self) -> Result<ConceptCounts> {
        let search = self.search()?;
        if let Some(relation) = search.model.indexed().as_triadic() {
            let meter = search.enter("counting triconcepts", "triconcept")?;
            return Ok(match self.wants_order {
                true => ConceptCounts::of_structure(&search.structure(meter)?.0),
                false => ConceptCounts::of_triconcepts(
                    relation.count_triconcepts(search.sizes, &meter).or_stopped()?,
                ),
            });
        }
        let (recovered, lattice) = (self.recovered(search.min_support)?, search.lattice()?);
        let count = match (recovered, &lattice) {
            (Some(concepts), _) => concepts.len() as u64,
            (_, Some(lattice)) => lattice.len() as u64,
            _ => {
                let (meter, context) =
                    (search.enter("counting concepts", "concept")?, search.context());
                context
                    .search()
                    .min_support(search.min_support)
                    .count_watched(&meter)
                    .or_stopped()?
            }
        };
        Ok(ConceptCounts::of_concepts(count, lattice.map(|lattice| lattice.covers().len())))
    }

    fn search(&self) -> Result<Search<'_>> {
        let model = match self.recover {
            Some(side) => self.model.side_for(side, Setting::Recover)?,
            None => self.model.clone(),
        };
        let (min_support, sizes) = self.sizes.in_model(&model)?;
        Ok(Search { question: self, model, min_support, sizes })
    }

    fn recovered(&self, min_support: usize) -> Result<Option<Vec<triadica_dyadic::Concept>>> {
        let Some(side) = self.recover else { return Ok(None) };
        let phase = Phase::new("reading the triconcepts").smaller_with(advised([Setting::Drop]));
        let (meter, meta) =
            (self.progress.enter(phase)?, self.model.meta_model_for(Setting::Recover)?);
        let mut concepts = meta.recover_watched(side, &meter).or_stopped()?;
        concepts.retain(|concept| concept.extent().len() >= min_support);
        Ok(Some(concepts))
    }
}

/// The question, resolved against the model whose concepts are meant.
struct Search<'a> {
    question: &'a ConceptsQuestion,
    model: Model,
    min_support: usize,
    sizes: MinimumSizes,
}

impl Search<'_> {
    fn enter(&self, activity: &'static str, unit: &'static str) -> Result<Meter> {
        let phase = Phase::new(activity).counting(unit).smaller_with(ways_to_shrink(&self.model));
        self.question.progress.enter(phase)
    }

    fn context(&self) -> Context {
        self.model.indexed().conditional_context(&ConditionSet::new())
    }

    fn lattice(&self) -> Result<Option<Lattice>> {
        if !self.question.wants_order {
            return Ok(None);
        }
        let meter = self.enter("building the lattice", "concept")?;
        Lattice::watched(&self.context(), self.min_support, &meter).or_stopped().map(Some)
    }

    fn list_triconcepts(self) -> Result<Concepts> {
        let meter = self.enter("listing triconcepts", "triconcept")?;
        if !self.question.wants_order {
            let found = self.model.indexed().triconcepts_watched(self.sizes, &meter);
            return Ok(Concepts::new(
                self.model,
                found.map(Entry::Triconcept),
                Order::NotAsked,
                meter,
            ));
        }
        let (structure, meter) = self.structure(meter)?;
        let structure = Arc::new(structure);
        let order = Order::Triadic(Arc::clone(&structure));
        let places = 0..structure.triconcepts().len();
        let entries =
            places.map(move |place| Entry::Triconcept(structure.triconcepts()[place].clone()));
        Ok(Concepts::new(self.model, entries, order, meter))
    }

    /// The triconcepts with their orders, and the meter of the phase that this ends in.
    fn structure(&self, meter: Meter) -> Result<(TriadicStructure, Meter)> {
        let found = self.model.indexed().triconcepts_watched(self.sizes, &meter);
        let triconcepts = metered(found, meter).collect::<Result<_>>()?;
        let phase =
            Phase::new("ordering the triconcepts").smaller_with(ways_to_shrink(&self.model));
        let meter = self.question.progress.enter(phase)?;
        Ok((TriadicStructure::watched(triconcepts, &meter).or_stopped()?, meter))
    }
}
