//! Which concepts are wanted, and how they are found.

use std::{collections::HashMap, sync::Arc};

use triadica_dyadic::{AttributeSet, Concept, Context, Lattice, StabilityGauge, covers_among};
use triadica_formats::Setting;
use triadica_triadic::{ConditionSet, MinimumSizes, Side, TriadicStructure};

use super::{
    concept::Entry,
    counts::ConceptCounts,
    list::Concepts,
    order::Order,
    sizes::{Sizes, ways_to_shrink},
    stability::{Top, check_is_cross_table},
};
use crate::{
    error::{OrStopped, Result},
    model::Model,
    phrases::advised,
    probe::{MOST_LISTED, Probe},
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
    wants_stability: bool,
    top: Option<Top>,
    recover: Option<Side>,
    progress: Progress,
}

impl Model {
    /// Asks for the concepts or the triconcepts.
    pub fn concepts(&self) -> ConceptsQuestion {
        let (model, sizes, progress) = (self.clone(), Sizes::default(), Progress::new());
        ConceptsQuestion {
            model,
            sizes,
            wants_order: false,
            wants_stability: false,
            top: None,
            recover: None,
            progress,
        }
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

    /// Gives each concept its [`delta`](crate::Concept::delta) and its
    /// [`stability`](crate::Concept::stability). Triconcepts have neither.
    pub fn stability(self, wants_stability: bool) -> Self {
        Self { wants_stability, ..self }
    }

    /// Only so many concepts, those of highest delta, each with its stability. The best is first;
    /// ties go to the larger extent, and then to the lectically first intent.
    ///
    /// ```
    /// use triadica_analysis::{Model, Side};
    ///
    /// let table = Model::example("dishes")?.side(Side::K1)?;
    /// for concept in table.concepts().top(3).list()? {
    ///     assert!(concept?.delta() >= Some(1));
    /// }
    /// # Ok::<(), triadica_analysis::Error>(())
    /// ```
    pub fn top(self, count: usize) -> Self {
        Self { top: Some(Top(count)), ..self }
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

    /// The concepts, in the lectic order of their intents unless the [`top`](Self::top) ranks them; or
    /// the triconcepts.
    pub fn list(&self) -> Result<Concepts> {
        let search = self.search(MOST_LISTED)?;
        if search.model.indexed().as_triadic().is_some() {
            return search.list_triconcepts();
        }
        let (context, recovered) = (search.context(), self.recovered(search.min_support)?);
        let chosen = search.chosen()?;
        let order = match &chosen {
            Some(intents) => search.covers_among(intents)?.map(Order::Chosen),
            None => search.lattice()?.map(Order::Lattice),
        };
        let (order, gauge) = (order.unwrap_or(Order::NotAsked), search.gauge()?);
        let meter = search.enter("listing concepts", "concept")?;
        let concepts: Box<dyn Iterator<Item = _> + Send> = match (chosen, recovered) {
            (Some(intents), Some(concepts)) => Box::new(picked(concepts, intents)),
            (Some(intents), None) => Box::new(
                intents
                    .into_iter()
                    .map(move |intent| Concept::new(context.extent(&intent), intent)),
            ),
            (None, Some(concepts)) => Box::new(concepts.into_iter()),
            (None, None) => {
                Box::new(context.search().min_support(search.min_support).concepts_watched(&meter))
            }
        };
        let Some(mut gauge) = gauge else {
            return Ok(Concepts::new(search.model, concepts.map(Entry::Concept), order, meter));
        };
        let measured = concepts.map_while(move |concept| {
            gauge.measure(&concept).map(|stability| Entry::Measured(concept, stability))
        });
        Ok(Concepts::new(search.model, measured, order, meter).with_stability())
    }

    /// Their number, which all threads find much faster than one can list them.
    pub fn count(&self) -> Result<ConceptCounts> {
        let search = self.search(u64::MAX)?;
        if let Some(relation) = search.model.indexed().as_triadic() {
            let meter = search.enter("counting triconcepts", "triconcept")?;
            return Ok(match self.wants_order {
                true => ConceptCounts::of_structure(&search.structure(meter)?.0),
                false => ConceptCounts::of_triconcepts(
                    relation.count_triconcepts(search.sizes, &meter).or_stopped()?,
                ),
            });
        }
        let recovered = self.recovered(search.min_support)?;
        if let Some(intents) = search.chosen()? {
            let covers = search.covers_among(&intents)?.map(|covers| covers.len());
            return Ok(ConceptCounts::of_concepts(intents.len() as u64, covers));
        }
        let lattice = search.lattice()?;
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

    /// A trial with more than `most_feasible` concepts fails.
    fn search(&self, most_feasible: u64) -> Result<Search<'_>> {
        let model = match self.recover {
            Some(side) => self.model.side_for(side, Setting::Recover)?,
            None => self.model.clone(),
        };
        let (min_support, sizes) = self.sizes.in_model(&model)?;
        if let Some(top) = self.top {
            top.check(&model)?;
        } else if self.wants_stability {
            check_is_cross_table(&model, Setting::Stability)?;
        }
        let question = self.clone().progress(&Progress::new());
        let probe = Probe::new(&model, min_support, move |support, progress| {
            let counts = question.clone().min_support(support).progress(progress).count()?;
            Ok(counts.concepts() <= most_feasible)
        });
        let progress = self.progress.probed_by(probe);
        Ok(Search { question: self, model, min_support, sizes, progress })
    }

    fn recovered(&self, min_support: usize) -> Result<Option<Vec<Concept>>> {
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
    progress: Progress,
}

impl Search<'_> {
    fn enter(&self, activity: &'static str, unit: &'static str) -> Result<Meter> {
        let phase = Phase::new(activity).counting(unit).smaller_with(ways_to_shrink(&self.model));
        self.progress.enter(phase)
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

    /// The intents of highest delta, if only they are wanted.
    fn chosen(&self) -> Result<Option<Vec<AttributeSet>>> {
        let intents = |top: Top| top.intents(&self.context(), self.min_support, &self.progress);
        self.question.top.map(intents).transpose()
    }

    fn covers_among(&self, intents: &[AttributeSet]) -> Result<Option<Vec<(usize, usize)>>> {
        if !self.question.wants_order {
            return Ok(None);
        }
        let phase = Phase::new("ordering the concepts").smaller_with(advised([Setting::Top]));
        covers_among(intents, &self.progress.enter(phase)?).or_stopped().map(Some)
    }

    fn gauge(&self) -> Result<Option<StabilityGauge>> {
        if !self.question.wants_stability && self.question.top.is_none() {
            return Ok(None);
        }
        let meter = self.progress.enter(Phase::new("measuring stability"))?;
        StabilityGauge::watched(&self.context(), &meter).or_stopped().map(Some)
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
        let meter = self.progress.enter(phase)?;
        Ok((TriadicStructure::watched(triconcepts, &meter).or_stopped()?, meter))
    }
}

/// The concepts with these intents, in their order.
fn picked(concepts: Vec<Concept>, intents: Vec<AttributeSet>) -> impl Iterator<Item = Concept> {
    let mut by_intent: HashMap<_, _> =
        concepts.into_iter().map(|concept| (concept.intent().clone(), concept)).collect();
    intents.into_iter().filter_map(move |intent| by_intent.remove(&intent))
}
