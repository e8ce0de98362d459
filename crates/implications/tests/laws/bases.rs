use proptest::prelude::*;
use triadica_dyadic::{Context, Progress};
use triadica_implications::{Algorithm, SolveError, Solver, StemBase, next_closure};
use triadica_oracle::{random::*, set};

use crate::{pairs, rules, without_support};

fn on_threads(threads: usize, context: &Context) -> StemBase {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    pool.install(|| StemBase::new(context))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_stem_base_follows_definition_14(table in table(14, 10), min_support in 0..4_usize) {
        let mut expected = table.stem_base();
        prop_assert_eq!(&rules(&StemBase::new(&table.context())), &expected);
        expected.retain(|rule| rule.2 >= min_support);
        for algorithm in [Algorithm::Auto, Algorithm::NextClosure] {
            let solver = Solver::new().algorithm(algorithm).min_support(min_support);
            prop_assert_eq!(&rules(&solver.stem_base(&table.context()).unwrap()), &expected);
        }
    }

    #[test]
    fn algorithm_5_lists_intents_and_pseudo_intents(table in table(8, 7)) {
        let (intents, base) = next_closure(&table.context());
        prop_assert!(intents.into_iter().eq(table.concepts().into_iter().map(|c| set(c.1))));
        prop_assert_eq!(pairs(&base), without_support(table.stem_base()));
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_engine_agrees_with_next_closure_around_word_boundaries(context in wide_context(6, &[63, 64, 65, 127, 128, 129])) {
        prop_assert_eq!(StemBase::new(&context).to_implications(), next_closure(&context).1);
    }

    #[test]
    fn the_engine_agrees_with_next_closure_on_deep_trees(context in wide_context(24, &[16, 20])) {
        prop_assert_eq!(on_threads(3, &context).to_implications(), next_closure(&context).1);
    }

    #[test]
    fn threads_make_no_difference(context in wide_context(18, &[40, 70])) {
        prop_assert_eq!(on_threads(5, &context), on_threads(1, &context));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Universal columns widen the sets and change each premise alike, so brute force still applies.
    #[test]
    fn every_width_gives_the_same_base(table in table(10, 8), extra in prop::sample::select(&[60, 124, 250, 510, 1020, 1500, 2100][..])) {
        prop_assume!(!table.rows.is_empty());
        let row = |row: &u32| (0..table.width + extra).map(|m| if m >= table.width || row >> m & 1 == 1 { 'x' } else { '.' }).collect();
        let wide = StemBase::new(&Context::from_rows(&table.rows.iter().map(row).collect::<Vec<String>>()).unwrap());
        let own = |set: &triadica_dyadic::AttributeSet| triadica_oracle::mask(set.iter().filter(|m| m.index() < table.width));
        let found = wide.rules().map(|r| (own(r.premise()), own(r.premise()) | own(r.conclusion()), r.support()));
        prop_assert_eq!(found.filter(|rule| rule.0 != rule.1).collect::<Vec<_>>(), table.stem_base());
    }
}

#[test]
fn a_stopped_search_gives_no_base() {
    let row = |g| (0..40).map(|m| if m == g { '.' } else { 'x' }).collect::<String>();
    let contranominal = Context::from_rows(&(0..40).map(row).collect::<Vec<_>>()).unwrap();
    let progress = Progress::new();
    std::thread::scope(|scope| {
        let search = scope.spawn(|| Solver::new().progress(&progress).stem_base(&contranominal));
        while progress.visited() == 0 {
            std::thread::yield_now();
        }
        progress.stop();
        assert_eq!(search.join().unwrap(), Err(SolveError::Stopped));
    });
}
