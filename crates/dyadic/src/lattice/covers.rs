//! Covering pairs by Lindig's test ("Fast Concept Analysis", 2000): the lower neighbours of a
//! concept are the largest of the concepts that one more attribute leads to.

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use triadica_bitset::kernel::{WidthTask, Words, with_width};

use crate::{AttributeSet, Concept, Context, Progress};

/// How many concepts have their extents in memory at once.
const BATCH: usize = 2048;

type IntentsAndCovers = (Vec<AttributeSet>, Vec<(u32, u32)>);

pub(super) fn intents_and_covers(
    context: &Context,
    min_support: usize,
    progress: &Progress,
) -> IntentsAndCovers {
    with_width(context.attribute_count(), Build { context, min_support, progress })
}

struct Build<'a> {
    context: &'a Context,
    min_support: usize,
    progress: &'a Progress,
}

impl WidthTask for Build<'_> {
    type Output = IntentsAndCovers;

    fn run<W: Words>(self) -> IntentsAndCovers {
        let neighbours = Neighbours::<W>::new(self.context);
        let mut concepts = self.context.search().min_support(self.min_support).concepts();
        let mut next_batch = || concepts.by_ref().take(BATCH).collect::<Vec<_>>();
        let (mut intents, mut covers) = (Vec::new(), Vec::new());
        // Upper neighbours come first in the lectic order, so they wait here for the lower one.
        let mut uppers: FxHashMap<W, Vec<u32>> = FxHashMap::default();
        let mut batch = next_batch();
        while !batch.is_empty() && !self.progress.is_stopped() {
            let lowers_of_batch = || -> Vec<Vec<W>> {
                let lowers = |scratch: &mut Vec<W>, concept| neighbours.lower(concept, scratch);
                batch.par_iter().map_init(|| neighbours.scratch(), lowers).collect()
            };
            let (following, lowers) = rayon::join(&mut next_batch, lowers_of_batch);
            for (concept, lowers) in batch.iter().zip(lowers) {
                let number = intents.len() as u32;
                let above = uppers.remove(&neighbours.words(concept.intent())).unwrap_or_default();
                covers.extend(above.into_iter().map(|upper| (number, upper)));
                lowers.into_iter().for_each(|lower| uppers.entry(lower).or_default().push(number));
                intents.push(concept.intent().clone());
            }
            self.progress.advance(batch.len() as u64);
            batch = following;
        }
        (intents, covers)
    }
}

struct Neighbours<W> {
    width: usize,
    rows: Vec<W>,
    all: W,
}

impl<W: Words> Neighbours<W> {
    fn new(context: &Context) -> Self {
        let width = context.attribute_count();
        let row = |object| W::of(width, context.row(object).iter().map(|m| m.index()));
        Self { width, rows: context.objects().map(row).collect(), all: W::below(width, width) }
    }

    fn words(&self, set: &AttributeSet) -> W {
        W::of(self.width, set.iter().map(|attribute| attribute.index()))
    }

    fn scratch(&self) -> Vec<W> {
        vec![self.all.clone(); self.width]
    }

    /// The intents of the lower neighbours. Every slot of `closures` is M before and after.
    fn lower(&self, concept: &Concept, closures: &mut [W]) -> Vec<W> {
        let intent = self.words(concept.intent());
        let mut candidates = W::empty(self.width);
        for object in concept.extent().iter() {
            let row = &self.rows[object.index()];
            let beyond = row.minus(&intent);
            beyond.ones().for_each(|attribute| closures[attribute].keep(row));
            candidates.add(&beyond);
        }
        if candidates.is_zero() {
            return Vec::from_iter((intent != self.all).then(|| self.all.clone()));
        }
        let mut lowers = Vec::new();
        for attribute in candidates.clone().ones() {
            let closure = std::mem::replace(&mut closures[attribute], self.all.clone());
            candidates.remove(attribute);
            if !closure.meets(&candidates) {
                candidates.insert(attribute);
                lowers.push(closure);
            }
        }
        lowers
    }
}
