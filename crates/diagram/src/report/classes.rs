//! Which classes of condition sets get a stem base and a lattice.

use std::ops::Range;

use rustc_hash::FxHashSet;
use triadica_dyadic::{Attribute, AttributeSet, Context, ContextBuilder};
use triadica_triadic::{ConditionSet, Model};

use super::{budget, builder::Report, incidence::Incidence};

/// Each class costs a pass over the model. This bounds the classes times the model's size.
const TOTAL_SIZE: usize = 40_000_000;
const LEAST_CLASSES: usize = 30;
const MOST_CLASSES: usize = 10_000;

pub(super) struct Classes {
    /// Each as its largest member. Those that a reader meets first come first: the class of no
    /// condition, those of single conditions, and then the others by size.
    pub(super) sets: Vec<ConditionSet>,
    pub(super) is_complete: bool,
    /// Where each tier starts, and where the last ends.
    bounds: [usize; 4],
}

/// The classes of a tier share a budget, so that the many combinations do not starve the few classes
/// that every reader looks at.
#[derive(Clone, Copy)]
pub(super) enum Tier {
    /// The class of no condition, which a triadic context lacks.
    Table,
    Single,
    Combined,
}

impl Tier {
    pub(super) const ALL: [Self; 3] = [Self::Table, Self::Single, Self::Combined];
}

impl Classes {
    pub(super) fn new(report: &Report, incidence: &Incidence) -> Self {
        let model = report.model;
        let most = (TOTAL_SIZE / (size(model) + 1)).clamp(LEAST_CLASSES, MOST_CLASSES);
        let patterns = pattern_context(incidence, model.condition_count());
        let support = budget::iceberg_support(&patterns, 0, most, &report.progress);
        let frequent =
            patterns.search().min_support(support).concepts_watched(&report.progress).take(most);
        let mut others: Vec<_> = frequent.map(|class| class.intent().clone()).collect();
        others.sort_by_key(AttributeSet::len);

        let singles = patterns.attributes().map(|condition| AttributeSet::from_iter([condition]));
        // A triadic context lists only sets that are not empty.
        let is_triadic = matches!(model, Model::Triadic(_));
        let table = (!is_triadic).then(|| patterns.closure(&AttributeSet::new()));
        let tiers =
            [Vec::from_iter(table), singles.map(|it| patterns.closure(&it)).collect(), others];
        let (mut sets, mut bounds, mut seen) = (Vec::new(), [0; 4], FxHashSet::default());
        for (tier, members) in tiers.into_iter().enumerate() {
            let is_new =
                |set: &AttributeSet| !(is_triadic && set.is_empty()) && seen.insert(set.clone());
            let room = most - sets.len();
            sets.extend(members.into_iter().filter(is_new).take(room).map(AttributeSet::cast));
            bounds[tier + 1] = sets.len();
        }
        Self { sets, is_complete: support == 0, bounds }
    }

    /// The places of a tier's classes in `sets`.
    pub(super) fn places(&self, tier: Tier) -> Range<usize> {
        self.bounds[tier as usize]..self.bounds[tier as usize + 1]
    }
}

fn size(model: &Model) -> usize {
    let crosses = match model {
        Model::Meta(meta) => meta.k1().cross_count(),
        _ => model.cross_count(),
    };
    crosses + model.object_count() + model.attribute_count()
}

/// Patterns × conditions. Its intents name the classes.
fn pattern_context(incidence: &Incidence, condition_count: usize) -> Context {
    let mut builder = ContextBuilder::new(condition_count);
    for pattern in &incidence.patterns {
        builder.push_row(pattern.conditions.iter().copied().map(Attribute::new));
    }
    builder.build()
}
