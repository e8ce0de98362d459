//! Contexts, concepts and lattices against brute force from the definitions.

use std::collections::BTreeSet;

use proptest::prelude::*;
use triadica_dyadic::{
    Attribute, AttributeSet, Concept, Context, Lattice, Object, ObjectSet, removal,
};
use triadica_oracle::{Mask, covers, full, mask, paper, random::*, set};

fn masks(concepts: impl IntoIterator<Item = Concept>) -> Vec<(Mask, Mask)> {
    concepts.into_iter().map(|c| (mask(c.extent().iter()), mask(c.intent().iter()))).collect()
}

fn intents(context: &Context) -> BTreeSet<AttributeSet> {
    context.concepts().map(|concept| concept.intent().clone()).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn derivation_follows_definition_2(table in table(8, 7), attributes: Mask) {
        let attributes = attributes & full(table.width);
        let context = table.context();
        prop_assert_eq!(context.extent(&set(attributes)), set(table.extent(attributes)));
        prop_assert_eq!(context.closure(&set(attributes)), set(table.closure(attributes)));
        prop_assert_eq!(context.transposed().transposed(), context);
    }

    #[test]
    fn concepts_follow_definition_3(table in table(10, 8), min_support in 0..4_usize) {
        let mut expected = table.concepts();
        prop_assert_eq!(&masks(table.context().concepts_by_next_closure()), &expected);
        expected.retain(|(extent, _)| extent.count_ones() as usize >= min_support);
        let search = table.context().search().min_support(min_support);
        prop_assert_eq!(search.clone().count(), expected.len() as u64);
        prop_assert!(search.clone().intents().eq(expected.iter().map(|c| set(c.1))));
        prop_assert_eq!(masks(search.concepts()), expected);
    }

    #[test]
    fn covers_follow_definition_4(table in table(8, 6), min_support in 0..3_usize) {
        let lattice = Lattice::iceberg(&table.context(), min_support);
        let extents = table.concepts().into_iter().map(|(extent, _)| extent);
        let extents: Vec<_> = extents.filter(|e| e.count_ones() as usize >= min_support).collect();
        prop_assert_eq!(lattice.covers().collect::<Vec<_>>(), covers(&extents));
    }

    #[test]
    fn meet_and_join_intersect_extents_and_intents(table in table(6, 5)) {
        let (context, all) = (table.context(), table.concepts());
        let lattice = Lattice::new(&context);
        for (i, a) in lattice.concepts().enumerate() {
            for (j, b) in lattice.concepts().enumerate() {
                let meet = all.iter().position(|c| c.0 == all[i].0 & all[j].0);
                let join = all.iter().position(|c| c.1 == all[i].1 & all[j].1);
                prop_assert_eq!((lattice.meet(i, j), lattice.join(i, j)), (meet, join));
                prop_assert_eq!(lattice.position(context.meet(&a, &b).intent()), meet);
                prop_assert_eq!(Some(context.join(&a, &b)), join.and_then(|n| lattice.concept(n)));
            }
        }
    }

    #[test]
    fn an_object_concept_is_below_an_attribute_concept_iff_they_cross(table in table(6, 6)) {
        let context = table.context();
        let lattice = Lattice::new(&context);
        for (g, m) in context.objects().flat_map(|g| context.attributes().map(move |m| (g, m))) {
            let (gamma, mu) = (context.object_concept(g), context.attribute_concept(m));
            prop_assert!(context.is_concept(&gamma) && context.is_concept(&mu));
            prop_assert_eq!(gamma.is_subconcept_of(&mu), context.has(g, m));
            prop_assert_eq!(lattice.object_concept(g), lattice.position(gamma.intent()));
            prop_assert_eq!(lattice.attribute_concept(m), lattice.position(mu.intent()));
        }
    }

    #[test]
    fn lemmas_1_and_3_deleting_shortens_the_intents(table in table(8, 7), deleted: Mask) {
        let (context, deleted) = (table.context(), deleted & full(table.width));
        let expected: Vec<_> = triadica_oracle::subsets(table.width)
            .into_iter()
            .filter(|&b| table.closure(b) & !deleted == b)
            .map(|b| (table.extent(b), b))
            .collect();
        let concepts = removal::concepts_after_deleting(context.concepts(), &set(deleted));
        prop_assert_eq!(&masks(concepts), &expected);
        let shortened = removal::intents_after_deleting(&intents(&context), &set(deleted));
        prop_assert!(shortened.into_iter().eq(expected.iter().map(|c| set(c.1))));
        let kept = context.select_attributes(&set(full(table.width) & !deleted));
        prop_assert!(masks(kept.concepts()).iter().map(|c| c.0).eq(expected.iter().map(|c| c.0)));
    }

    #[test]
    fn lemmas_2_and_4_emptying_keeps_m_as_an_intent(table in table(8, 7), emptied: Mask) {
        let (context, emptied) = (table.context(), emptied & full(table.width));
        let expected = table.emptied(emptied).concepts();
        let concepts = removal::concepts_after_emptying(context.concepts(), &set(emptied));
        prop_assert_eq!(&masks(concepts), &expected);
        let new = removal::intents_after_emptying(&intents(&context), context.has_full_row(), &set(emptied));
        prop_assert!(new.into_iter().eq(expected.iter().map(|c| set(c.1))));
    }

    #[test]
    fn reducing_keeps_the_lattice_and_nothing_more(table in table(8, 6)) {
        let context = table.context();
        let (clarified, reduced) = (context.select(&context.clarification()), context.select(&context.reduction()));
        prop_assert_eq!(clarified.object_count(), BTreeSet::from_iter(&table.rows).len());
        prop_assert_eq!(clarified.concepts().count(), table.concepts().len());
        for side in [reduced.transposed(), reduced] {
            prop_assert_eq!(side.concepts().count(), table.concepts().len());
            for object in side.objects() {
                let others: ObjectSet = side.objects().filter(|&other| other != object).collect();
                prop_assert!(side.select_objects(&others).concepts().count() < table.concepts().len());
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn concepts_agree_with_next_closure_around_word_boundaries(context in wide_context(5, &[63, 64, 65, 127, 128, 129, 300])) {
        let expected: Vec<_> = context.concepts_by_next_closure().collect();
        prop_assert_eq!(context.search().count(), expected.len() as u64);
        let extents: Vec<_> = expected.iter().map(|concept| mask(concept.extent().iter())).collect();
        prop_assert_eq!(Lattice::new(&context).covers().collect::<Vec<_>>(), covers(&extents));
        prop_assert_eq!(context.concepts().collect::<Vec<_>>(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    /// More than 64 distinct rows, so that extents take several words.
    #[test]
    fn covers_of_tall_contexts_follow_definition_4(context in wide_context(400, &[8, 9])) {
        let lattice = Lattice::new(&context);
        let all = full(context.attribute_count());
        let complements: Vec<_> = lattice.intents().iter().map(|b| all & !mask(b.iter())).collect();
        prop_assert!(lattice.concepts().eq(context.concepts_by_next_closure()));
        prop_assert_eq!(lattice.covers().collect::<Vec<_>>(), covers(&complements));
    }
}

/// Three crosses in each of 200 rows and columns: too sparse for rows of words.
#[test]
fn sparse_levels_agree_with_next_closure() {
    let row = |g: usize| [g, g + 1, 7 * g].map(|m| (Object::new(g), Attribute::new(m % 200)));
    let context = Context::from_pairs(200, 200, (0..200).flat_map(row)).unwrap();
    let expected: Vec<_> = context.concepts_by_next_closure().collect();
    assert_eq!(context.search().count(), expected.len() as u64);
    assert_eq!(context.concepts().collect::<Vec<_>>(), expected);
}

#[test]
fn threads_share_the_work_without_loss() {
    let row = |g| (0..16).map(|m| if m == g { '.' } else { 'x' }).collect::<String>();
    let contranominal = Context::from_rows(&(0..16).map(row).collect::<Vec<_>>()).unwrap();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(4).build().unwrap();
    assert_eq!(pool.install(|| contranominal.search().count()), 1 << 16);
    assert_eq!(pool.install(|| Lattice::new(&contranominal).covers().len()), 16 << 15);
}

#[test]
fn tables_1_and_2_have_the_lattices_of_figure_1() {
    let lattices =
        [paper::TABLE_1, paper::TABLE_2].map(|t| Lattice::new(&Context::from_rows(&t).unwrap()));
    assert_eq!(lattices.map(|lattice| (lattice.len(), lattice.covers().len())), [(5, 6), (8, 12)]);
}

#[test]
fn table_4_gains_a_concept_when_attribute_3_is_emptied() {
    let [before, after] = paper::TABLE_4.map(|rows| Context::from_rows(&rows).unwrap());
    assert_eq!(before.empty_attributes(&set(0b100)), after);
    assert_eq!(masks(before.concepts()), [(0b111, 0b100), (0b011, 0b110), (0b001, 0b111)]);
    assert_eq!(masks(after.concepts()), [(0b111, 0), (0b011, 0b010), (0b001, 0b011), (0, 0b111)]);
}

#[test]
fn correction_algorithm_1_keeps_only_the_largest_extent() {
    let context = Context::from_rows(&["xxx", "xx."]).unwrap();
    assert_eq!(
        masks(removal::concepts_after_deleting(context.concepts(), &set(0b110))),
        [(0b11, 0b001)]
    );
}

#[test]
fn bad_crosses_are_errors() {
    let cross = (Object::new(0), Attribute::new(2));
    let error = Context::from_pairs(1, 2, [cross]).unwrap_err();
    assert_eq!(error.to_string(), "there is no attribute 2: the context has 2, counted from 0");
    assert!(Context::from_rows(&["x.", "x"]).is_err() && Context::from_rows(&["x?"]).is_err());
}
