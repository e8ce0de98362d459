//! Which few concepts stand for a lattice that is too large to draw.
//!
//! They are the most stable, those of highest delta. In sparse data such as baskets, those are nearly all
//! single attributes, and their diagram is a fan that says nothing. Then the most stable *combinations*
//! are drawn, each under the concepts of its attributes.

use rustc_hash::FxHashMap;
use triadica_dyadic::{AttributeSet, Context, Progress};

use super::budget;

/// The most concepts of an outline.
const DRAWN: usize = 24;
/// Combinations are looked for among this many of the most stable concepts.
const RANKED: usize = 120;

pub(super) struct Outline {
    /// Each comes after those above it.
    pub(super) intents: Vec<AttributeSet>,
    pub(super) is_of_combinations: bool,
}

impl Outline {
    /// It leaves aside the concepts and the attributes with fewer than `min_support` objects. `None` if
    /// it was stopped.
    pub(super) fn new(context: &Context, min_support: usize, progress: &Progress) -> Option<Self> {
        let _span = tracing::info_span!("outlining the lattice").entered();
        // Those attributes are in no such intent, but in a wide table they are most of the work.
        let context = &context.empty_attributes(&budget::rare_attributes(context, min_support));
        let top = context.closure(&AttributeSet::new());
        let mut closures = FxHashMap::default();
        // A concept after the other concepts of its attributes. With none of those it is no combination.
        let mut family = |intent: &AttributeSet| {
            let mut family: Vec<AttributeSet> = Vec::new();
            for attribute in intent.difference(&top).iter() {
                let own = closures
                    .entry(attribute)
                    .or_insert_with(|| context.closure(&AttributeSet::from_iter([attribute])));
                if own != intent && !family.contains(own) {
                    family.push(own.clone());
                }
            }
            family.push(intent.clone());
            family
        };

        let mut intents = context.most_stable_intents(DRAWN, min_support, progress)?;
        let combinations = intents.iter().filter(|intent| family(intent).len() > 1).count();
        let mut is_of_combinations = false;
        if 2 * combinations < intents.len() {
            let mut chosen = vec![top.clone()];
            for intent in context.most_stable_intents(RANKED, min_support.max(1), progress)? {
                let mut family = family(&intent);
                if family.len() == 1 {
                    continue;
                }
                family.retain(|member| !chosen.contains(member));
                if chosen.len() + family.len() > DRAWN {
                    break;
                }
                chosen.extend(family);
            }
            if chosen.len() > 1 {
                (intents, is_of_combinations) = (chosen, true);
            }
        }
        // In the lectic order, a set comes after its subsets.
        intents.sort();
        Some(Self { intents, is_of_combinations })
    }
}
