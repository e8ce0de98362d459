//! Which classes of condition sets get a stem base and a lattice.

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
        let first = std::iter::once(AttributeSet::new()).chain(singles);
        // A triadic context lists only sets that are not empty.
        let is_listed = |set: &AttributeSet| !matches!(model, Model::Triadic(_)) || !set.is_empty();
        let mut seen = FxHashSet::default();
        let sets = (first.map(|set| patterns.closure(&set)).chain(others))
            .filter(|set| is_listed(set) && seen.insert(set.clone()));
        Self { sets: sets.take(most).map(AttributeSet::cast).collect(), is_complete: support == 0 }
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
