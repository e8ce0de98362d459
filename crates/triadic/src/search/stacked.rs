//! The triconcepts of a meta-model that have no empty part.
//!
//! Stack K1 on the transpose of K2. They are the intents N of that context, as (N^I, N, N^J).

use triadica_dyadic::{ConceptSearch, Context, Progress};

use crate::{Condition, MinimumSizes, Triconcept};

pub(crate) fn list(
    k1: &Context,
    k2: &Context,
    sizes: MinimumSizes,
    progress: &Progress,
) -> impl Iterator<Item = Triconcept> + use<> {
    let object_count = k1.object_count();
    let concepts = search(k1, k2, sizes).concepts_watched(progress);
    concepts.filter(move |concept| concept.intent().len() >= sizes.at_least_one()[1]).map(
        move |concept| {
            let rows = concept.extent().iter();
            let conditions = rows.clone().filter_map(|row| row.index().checked_sub(object_count));
            Triconcept {
                extent: rows.take_while(|row| row.index() < object_count).collect(),
                intent: concept.intent().clone(),
                modus: conditions.map(Condition::new).collect(),
            }
        },
    )
}

pub(crate) fn count(
    k1: &Context,
    k2: &Context,
    sizes: MinimumSizes,
    progress: &Progress,
) -> Option<u64> {
    if sizes.attributes > 1 {
        let count = list(k1, k2, sizes, progress).inspect(|_| progress.advance(1)).count() as u64;
        return (!progress.is_stopped()).then_some(count);
    }
    let search = search(k1, k2, sizes);
    let top_is_empty = search.clone().concepts().next().is_some_and(|top| top.intent().is_empty());
    Some(search.count_watched(progress)? - u64::from(top_is_empty))
}

fn search(k1: &Context, k2: &Context, sizes: MinimumSizes) -> ConceptSearch {
    let [objects, _, conditions] = sizes.at_least_one();
    let stack = Context::stacked(k1.attribute_count(), [k1, &k2.transposed()]);
    let groups = [(k1.object_count(), objects), (k2.attribute_count(), conditions)];
    stack.search().min_support_in_groups(&groups)
}
