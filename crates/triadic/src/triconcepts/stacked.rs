//! The triconcepts of a meta-model that have no empty part.
//!
//! Stack K1 on the transpose of K2. They are the intents N of that context, as (N^I, N, N^J).

use triadica_dyadic::{ConceptSearch, Context, Progress};

use crate::{Condition, MetaModel, MinimumSizes, Triadic, Triconcept};

pub(crate) fn list(
    model: &MetaModel,
    sizes: MinimumSizes,
    progress: &Progress,
) -> impl Iterator<Item = Triconcept> + use<> {
    let object_count = model.object_count();
    let concepts = search(&stack(model), object_count, sizes).concepts_watched(progress);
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

pub(crate) fn count(model: &MetaModel, sizes: MinimumSizes, progress: &Progress) -> Option<u64> {
    if sizes.attributes > 1 {
        let count = list(model, sizes, progress).inspect(|_| progress.advance(1)).count() as u64;
        return (!progress.is_stopped()).then_some(count);
    }
    let search = search(&stack(model), model.object_count(), sizes);
    let top_is_empty = search.clone().concepts().next().is_some_and(|top| top.intent().is_empty());
    Some(search.count_watched(progress)? - u64::from(top_is_empty))
}

fn stack(model: &MetaModel) -> Context {
    Context::stacked(model.attribute_count(), [&model.k1, &model.k2.transposed()])
}

fn search(stack: &Context, object_count: usize, sizes: MinimumSizes) -> ConceptSearch {
    let [objects, _, conditions] = sizes.at_least_one();
    stack.search().min_stacked_support(object_count, objects, conditions)
}
