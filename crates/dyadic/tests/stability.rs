//! Stability, and the concepts of highest delta, against brute force from the definitions.

use std::cmp::Reverse;

use proptest::prelude::*;
use triadica_dyadic::{
    Attribute, AttributeSet, Concept, Context, ContextBuilder, Progress, Stability, StabilityGauge,
    covers_among,
};
use triadica_oracle::{
    covers,
    random::{seeded, table, wide_context},
    set,
    stability::{measured, ranked},
};

fn exact(context: &Context) -> Vec<Stability> {
    let mut gauge = StabilityGauge::watched(context, &Progress::new()).unwrap();
    context.concepts().map(|concept| gauge.measure(&concept).unwrap()).collect()
}

fn bounded(context: &Context) -> Vec<Stability> {
    let mut gauge = StabilityGauge::of_bounds(context, &Progress::new());
    context.concepts().map(|concept| gauge.measure(&concept).unwrap()).collect()
}

fn best(context: &Context, count: usize, min_support: usize) -> Vec<AttributeSet> {
    context.most_stable_intents(count, min_support, &Progress::new()).unwrap()
}

/// Every set of its attributes is an intent, and all but the last have a delta of 1.
fn contranominal(size: usize) -> Context {
    let mut builder = ContextBuilder::new(size);
    (0..size).for_each(|g| builder.push_row((0..size).filter(|&m| m != g).map(Attribute::new)));
    builder.build()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_small_lattice_gets_the_value_of_the_definition(table in table(10, 6)) {
        let found = exact(&table.context()).into_iter().map(|it| (it.delta(), it.bounds()));
        let expected = measured(&table).into_iter().map(|it| (it.delta, [it.stability; 2]));
        prop_assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }

    #[test]
    fn the_bounds_follow_the_lower_neighbours_and_hold(table in table(10, 6)) {
        for (found, expected) in bounded(&table.context()).iter().zip(measured(&table)) {
            let [low, high] = found.bounds();
            prop_assert_eq!((found.delta(), [low, high]), (expected.delta, expected.bounds));
            prop_assert!((low..=high).contains(&expected.stability));
        }
    }

    #[test]
    fn the_best_are_the_first_of_all_when_sorted(
        table in table(12, 7),
        count in 0..40_usize,
        min_support in 0..5_usize,
    ) {
        let mut expected = ranked(&table, min_support);
        expected.truncate(count);
        let found = best(&table.context(), count, min_support);
        prop_assert_eq!(&found, &expected.iter().map(|it| set(it.intent)).collect::<Vec<_>>());
        let extents: Vec<_> = expected.iter().map(|it| it.extent).collect();
        prop_assert_eq!(covers_among(&found, &Progress::new()), Some(covers(&extents)));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_best_of_a_tall_table_are_the_first_when_sorted(
        context in wide_context(300, &[5, 9]),
        count in 1..60_usize,
    ) {
        let mut all: Vec<_> = context.concepts().zip(bounded(&context)).collect();
        all.sort_by_key(|(concept, it)| Reverse((it.delta(), concept.extent().len())));
        let expected = all.iter().take(count).map(|(concept, _)| concept.intent().clone());
        prop_assert_eq!(best(&context, count, 0), expected.collect::<Vec<_>>());
    }
}

#[test]
fn large_extents_neither_overflow_nor_lose_precision() {
    // The top keeps its intent unless all three objects without the first attribute go, or all forty
    // without the second.
    let rows = [vec![".x"; 3], vec!["x."; 40], vec!["xx"; 5000]].concat();
    let context = Context::from_rows(&rows).unwrap();
    let (first, second) = (1.0 / 8.0, 1.0 / (1_u64 << 40) as f64);
    let (exact, bounded) = (exact(&context), bounded(&context));
    assert_eq!(exact[0].bounds(), [(1.0 - first) * (1.0 - second); 2]);
    assert_eq!(bounded[0].bounds(), [1.0 - first - second, 1.0 - first]);
    assert_eq!((exact[3].delta(), exact[3].bounds()), (5000, [1.0; 2]));
}

#[test]
fn a_lattice_too_large_to_list_has_its_best_and_their_bounds() {
    let context = contranominal(60);
    let sizes: Vec<_> = best(&context, 70, 0).iter().map(AttributeSet::len).collect();
    assert_eq!(sizes, [vec![0], vec![1; 60], vec![2; 9]].concat());
    let mut gauge = StabilityGauge::watched(&context, &Progress::new()).unwrap();
    let top: Concept = context.concepts().next().unwrap();
    assert_eq!(gauge.measure(&top).unwrap().bounds(), [0.0, 0.5]);
}

#[test]
fn a_ranking_is_given_up() {
    let (context, progress) = (contranominal(60), Progress::new());
    std::thread::scope(|scope| {
        let job = scope.spawn(|| context.most_stable_intents(usize::MAX, 0, &progress));
        while progress.visited() == 0 && !job.is_finished() {
            std::thread::yield_now();
        }
        progress.stop();
        assert!(job.join().unwrap().is_none());
    });
    assert!(StabilityGauge::watched(&context, &progress).is_none());
}
