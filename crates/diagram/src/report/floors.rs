//! How far down the searches in each class may go.

use rayon::prelude::*;
use triadica_dyadic::{Context, Progress};

use super::{
    budget,
    builder::Report,
    classes::{Classes, Tier},
};

/// A search for rules passes about as many sets as there are concepts above its minimum support.
/// These bound the concepts of one class.
const LEAST_CONCEPTS: usize = 300;
const MOST_CONCEPTS: usize = 20_000;
/// It also tries every pair of the attributes that have that support. These bound those attributes.
const LEAST_ATTRIBUTES: usize = 100;
const MOST_ATTRIBUTES: usize = 1_000;
/// What the classes of one tier share equally: concepts, and pairs of attributes.
const TIER_CONCEPTS: usize = 200_000;
const TIER_PAIRS: usize = 1_400_000;

/// For each class, the least support with which its searches stay within their budget.
pub(super) fn of_classes(report: &Report, classes: &Classes) -> Vec<usize> {
    let _span = tracing::info_span!("finding the least supports").entered();
    let of_tier = |tier: Tier| {
        let sets = &classes.sets[classes.places(tier)];
        sets.par_iter().map(move |conditions| match report.progress.is_stopped() {
            true => 0,
            false => {
                let context = report.model.conditional_context(conditions);
                of_table(&context, report.min_support, sets.len(), &report.progress)
            }
        })
    };
    Tier::ALL.into_par_iter().flat_map(of_tier).collect()
}

/// The least support from `wanted` up, for one of so many `tables` that share a budget.
pub(super) fn of_table(
    context: &Context,
    wanted: usize,
    tables: usize,
    progress: &Progress,
) -> usize {
    let concepts = (TIER_CONCEPTS / tables).clamp(LEAST_CONCEPTS, MOST_CONCEPTS);
    let attributes = (TIER_PAIRS / tables).isqrt().clamp(LEAST_ATTRIBUTES, MOST_ATTRIBUTES);
    let sizes = context.column_sizes();
    let floor = budget::least_support(wanted, context.object_count(), |support| {
        // An empty column pairs with nothing, but it costs room in every set.
        let frequent = |least| sizes.iter().filter(|&&size| size >= least).count();
        frequent(support.max(1)) <= attributes && frequent(support) <= MOST_ATTRIBUTES
    });
    budget::iceberg_support(&context.rarest_first(floor).0, floor, concepts, progress)
}
