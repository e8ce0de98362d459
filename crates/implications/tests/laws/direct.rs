use proptest::prelude::*;
use triadica_dyadic::{Attribute, Context, ContextBuilder, Progress};
use triadica_implications::{Algorithm, DirectBase, SolveError, Solver, StemBase};
use triadica_oracle::{Mask, MaskTable, full, mask, random::*, set, subset, subsets};
use triadica_triadic::{MetaModel, Model};

use crate::conditional::general;

/// (P, P with its conclusion, support), as the oracle gives them.
fn rules(base: &DirectBase) -> Vec<(Mask, Mask, usize)> {
    assert_eq!(base.len(), base.rules().count());
    assert!(base.supported_rules().eq(base.rules().filter(|rule| rule.support() > 0)));
    assert_eq!(base.supported_len(), base.supported_rules().count());
    let rules = base.rules().map(|rule| {
        let premise = mask(rule.premise().iter());
        (premise, premise | mask(rule.conclusion().iter()), rule.support())
    });
    rules.collect()
}

fn frequent(table: &MaskTable, min_support: usize) -> Vec<(Mask, Mask, usize)> {
    table.direct_base().into_iter().filter(|rule| rule.2 >= min_support).collect()
}

fn on_threads(threads: usize, context: &Context) -> DirectBase {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    pool.install(|| DirectBase::new(context))
}

fn context(width: usize, height: usize, has: impl Fn(usize, usize) -> bool) -> Context {
    let mut rows = ContextBuilder::new(width);
    (0..height).for_each(|g| rows.push_row((0..width).filter(|&m| has(g, m)).map(Attribute::new)));
    rows.build()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_direct_base_follows_its_definition(table in table(16, 8), min_support in 0..4_usize) {
        prop_assert_eq!(rules(&DirectBase::new(&table.context())), table.direct_base());
        let base = Solver::new().min_support(min_support).direct_base(&table.context()).unwrap();
        prop_assert_eq!(rules(&base), frequent(&table, min_support));
    }

    #[test]
    fn one_pass_closes_any_set(table in table(14, 8)) {
        let base = rules(&DirectBase::new(&table.context()));
        for set in subsets(table.width) {
            let applying = base.iter().filter(|rule| subset(rule.0, set));
            prop_assert_eq!(applying.fold(set, |closure, rule| closure | rule.1), table.closure(set));
        }
    }

    #[test]
    fn the_restriction_theorem_holds(table in table(10, 7), kept: Mask) {
        let within = frequent(&table, 1).into_iter().filter(|rule| subset(rule.0, kept));
        let cut = within.map(|(p, c, support)| (p, c & kept, support)).filter(|(p, c, _)| p != c);
        prop_assert_eq!(cut.collect::<Vec<_>>(), frequent(&table.emptied(!kept), 1));
    }

    #[test]
    fn a_class_has_one_base_however_it_is_reached((k1, k2) in meta_model(8, 6, 4), min_support in 0..3_usize, sets: [Mask; 4]) {
        let model = Model::Meta(MetaModel::new(k1.context(), k2.context()).unwrap());
        let in_any_order = sets.map(|conditions| set(conditions & full(k2.width)));
        let asked: Vec<_> = in_any_order.into_iter().chain(model.classes()).collect();
        let bases = Solver::new().min_support(min_support).direct_bases_given(&model, asked.clone());
        let (answered, bases): (Vec<_>, Vec<_>) = bases.map(Result::unwrap).unzip();
        prop_assert_eq!(&answered, &asked);
        for (conditions, base) in asked.iter().zip(bases) {
            let table = k1.emptied(!k2.extent(mask(conditions.iter())));
            prop_assert_eq!(rules(&base), frequent(&table, min_support));
        }
    }

    #[test]
    fn a_triadic_context_has_direct_bases(cube in cube(5, 5, 3), conditions: Mask, min_support in 0..3_usize) {
        let (model, solver) = (Model::Triadic(general(&cube)), Solver::new().min_support(min_support));
        for (class, base) in solver.direct_bases_given(&model, model.classes()).map(Result::unwrap) {
            prop_assert_eq!(rules(&base), frequent(&cube.given(mask(class.iter())), min_support));
        }
        let conditions = conditions & full(cube.layers.len());
        let support = |premise| {
            let extents = set::<usize, Vec<_>>(conditions).into_iter().map(|c| cube.layers[c].extent(premise));
            extents.fold(0, |all, extent| all | extent).count_ones() as usize
        };
        let expected = cube.stacked(conditions).direct_base().into_iter().map(|(p, c, _)| (p, c, support(p)));
        let base = solver.direct_base_under_each(&general(&cube), &set(conditions)).unwrap();
        prop_assert_eq!(rules(&base), expected.filter(|rule| rule.2 >= min_support).collect::<Vec<_>>());
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn wide_and_tall_tables_minimise_to_the_stem_base(context in prop_oneof![wide_context(4, &[63, 65, 129]), wide_context(300, &[10])]) {
        let base = on_threads(3, &context);
        prop_assert_eq!(&base, &on_threads(1, &context));
        prop_assert_eq!(base.to_implications().canonical(), StemBase::new(&context).to_implications());
        prop_assert!(base.rules().all(|rule| rule.support() == context.support(rule.premise())));
    }
}

#[test]
fn a_long_premise_needs_no_deep_stack() {
    // The last attribute follows only from all the others together.
    let context = context(301, 301, |g, m| g == 300 || m != g && m != 300);
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(256 << 10).build().unwrap();
    let base = pool.install(|| DirectBase::new(&context));
    assert_eq!(base.rules().map(|rule| rule.premise().len()).max(), Some(300));
}

#[test]
fn a_narrow_class_is_solved_alone_and_a_wide_one_can_be_stopped() {
    // Each of the 2^40 sets with one of every pair {m, m + 40} is impossible.
    let k1 = context(80, 40, |g, m| m % 40 != g);
    let model = Model::Meta(MetaModel::new(k1, context(1, 80, |m, _| m % 40 < 2)).unwrap());
    let progress = Progress::new();
    let solver = Solver::new().progress(&progress);
    let mut bases = solver.direct_bases_given(&model, [set(1), set(0), set(1)]);
    assert_eq!(bases.next().unwrap().unwrap().1.supported_len(), 4);
    let before = progress.visited();
    std::thread::scope(|scope| {
        let search = scope.spawn(|| bases.collect::<Vec<_>>());
        while progress.visited() < before + 2000 {
            std::thread::yield_now();
        }
        progress.stop();
        assert_eq!(search.join().unwrap(), [Err(SolveError::Stopped)]);
    });
}

#[test]
fn the_algorithms_for_stem_bases_refuse() {
    let refused =
        Solver::new().algorithm(Algorithm::NextClosure).direct_base(&context(1, 1, |_, _| true));
    assert_eq!(refused, Err(SolveError::OnlyStemBases));
}
