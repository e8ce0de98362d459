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

#[test]
fn a_stopped_search_gives_no_base() {
    // A dense random table has far too many pseudo-intents for any method.
    let mut random = fastrand::Rng::with_seed(1);
    let mut row =
        || (0..60).map(|_| if random.u8(..4) == 0 { '.' } else { 'x' }).collect::<String>();
    let endless = Context::from_rows(&(0..300).map(|_| row()).collect::<Vec<_>>()).unwrap();
    let progress = Progress::new();
    std::thread::scope(|scope| {
        let search = scope.spawn(|| Solver::new().progress(&progress).stem_base(&endless));
        while progress.visited() == 0 {
            std::thread::yield_now();
        }
        progress.stop();
        assert_eq!(search.join().unwrap(), Err(SolveError::Stopped));
    });
}
