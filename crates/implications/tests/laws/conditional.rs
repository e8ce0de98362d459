use std::collections::BTreeSet;

use proptest::prelude::*;
use triadica_implications::{
    Algorithm, Implication, ImplicationContext, Shard, SolveError, Solver, conditional,
};
use triadica_oracle::{Cube, Mask, full, mask, random::*, set, subset, subsets};
use triadica_triadic::{MetaModel, Model, TriadicContext};

use crate::rules;

pub(crate) fn general(cube: &Cube) -> TriadicContext {
    TriadicContext::from_triples(cube.objects, cube.attributes, cube.layers.len(), cube.triples())
        .unwrap()
}

fn holds_where(cube: &Cube, premise: Mask, conclusion: Mask) -> Mask {
    mask((0..cube.layers.len()).filter(|&c| subset(conclusion, cube.layers[c].closure(premise))))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn all_four_algorithms_give_the_bases_of_lemma_7((k1, k2) in meta_model(8, 7, 4), min_support in 0..3_usize) {
        let model = Model::Meta(MetaModel::new(k1.context(), k2.context()).unwrap());
        let base_given = |(attributes, conditions): (Mask, Mask)| {
            let mut base = k1.emptied(!attributes).stem_base();
            base.retain(|rule| rule.2 >= min_support);
            (conditions, base)
        };
        let expected: Vec<_> = k2.concepts().into_iter().map(base_given).collect();
        for algorithm in [Algorithm::Auto, Algorithm::NextClosure, Algorithm::ModifiedNextClosure, Algorithm::Eliminate] {
            let solver = Solver::new().algorithm(algorithm).min_support(min_support);
            let bases = solver.conditional_bases(&model).map(Result::unwrap);
            prop_assert_eq!(&bases.map(|(c, base)| (mask(c.iter()), rules(&base))).collect::<Vec<_>>(), &expected);
            for (group, base) in solver.bases_of_each_condition(&model).map(Result::unwrap) {
                for condition in group.iter() {
                    prop_assert_eq!(rules(&base), base_given((k2.extent(1 << condition.index()), 0)).1);
                }
            }
        }
    }

    #[test]
    fn algorithm_8_gives_the_base_of_each_class(cube in cube(5, 5, 4)) {
        let model = Model::Triadic(general(&cube));
        let bases: Vec<_> = Solver::new().conditional_bases(&model).map(Result::unwrap).collect();
        prop_assert!(bases.iter().map(|(conditions, _)| conditions.clone()).eq(model.classes()));
        for (conditions, base) in &bases {
            prop_assert_eq!(rules(base), cube.given(mask(conditions.iter())).stem_base());
        }
        let refused = Solver::new().algorithm(Algorithm::Eliminate).bases_given(&model, [set(0), set(0)]);
        prop_assert_eq!(refused.collect::<Vec<_>>(), [Err(SolveError::NeedsMetaModel)]);
    }

    #[test]
    fn lemma_11_lists_each_single_conditional_context_once(cube in cube(2, 2, 5)) {
        let groups = conditional::equal_conditions(&general(&cube));
        let like = |c: usize| set(mask((0..cube.layers.len()).filter(|&d| cube.layers[c] == cube.layers[d])));
        prop_assert_eq!(groups.len(), BTreeSet::from_iter(&groups).len());
        prop_assert_eq!(BTreeSet::from_iter(groups), (0..cube.layers.len()).map(like).collect());
    }

    #[test]
    fn the_base_under_each_follows_definition_19(cube in cube(5, 5, 4), conditions: Mask, min_support in 0..3_usize) {
        let conditions = conditions & full(cube.layers.len());
        let support = |premise| {
            let extents = set::<usize, Vec<_>>(conditions).into_iter().map(|c| cube.layers[c].extent(premise));
            extents.fold(0, |all, extent| all | extent).count_ones() as usize
        };
        let expected = cube.stacked(conditions).stem_base().into_iter().map(|(p, c, _)| (p, c, support(p)));
        let expected: Vec<_> = expected.filter(|rule| rule.2 >= min_support).collect();
        prop_assert!(expected.iter().all(|&(p, c, _)| subset(conditions, holds_where(&cube, p, c))));
        let base = Solver::new().min_support(min_support).base_under_each(&general(&cube), &set(conditions));
        prop_assert_eq!(rules(&base.unwrap()), expected);
    }

    #[test]
    fn counterexamples_follow_definitions_16_and_19(cube in cube(5, 4, 4), [r, s, c]: [Mask; 3]) {
        let (r, s, c) = (r & full(cube.attributes), s & full(cube.attributes), c & full(cube.layers.len()));
        let (model, implication) = (general(&cube), Implication::new(set(r), set(s)));
        let refuting = |conditions| cube.given(conditions).extent(r) & !cube.given(conditions).extent(s);
        prop_assert_eq!(conditional::counterexamples_given(&model, &implication, &set(c)), set(refuting(c)));
        let under_some = set::<usize, Vec<_>>(c).into_iter().fold(0, |all, b| all | refuting(1 << b));
        prop_assert_eq!(conditional::counterexamples_under_each(&model, &implication, &set(c)), set(under_some));
        prop_assert_eq!(conditional::holds_where(&model, &implication), set(holds_where(&cube, r, s)));
    }

    #[test]
    fn the_implication_context_has_the_intents_of_all_implications(cube in cube(4, 5, 5)) {
        let c_imp = ImplicationContext::new(&general(&cube));
        for (row, implication) in c_imp.context().objects().zip(c_imp.implications()) {
            let expected = holds_where(&cube, mask(implication.premise().iter()), mask(implication.conclusion().iter()));
            prop_assert_eq!(mask(c_imp.context().row(row).iter().copied()), expected);
        }
        let is_closed = |&conditions: &Mask| {
            let stack = cube.stacked(conditions);
            let fits = |&c: &usize| cube.layers[c].rows.iter().all(|&row| stack.closure(row) == row);
            mask((0..cube.layers.len()).filter(fits)) == conditions
        };
        let intents: Vec<_> = c_imp.context().concepts().map(|c| mask(c.intent().iter())).collect();
        prop_assert_eq!(intents, subsets(cube.layers.len()).into_iter().filter(is_closed).collect::<Vec<_>>());
    }

    #[test]
    fn shards_partition_the_classes(cube in cube(4, 4, 4), count in 1..6_usize) {
        let model = Model::Triadic(general(&cube));
        let classes: Vec<_> = model.classes().collect();
        let shares = (1..=count).map(|number| Shard::new(number, count).unwrap().select(&model, &classes));
        let shares: Vec<_> = shares.collect();
        prop_assert_eq!(shares.iter().filter(|share| !share.is_empty()).count(), count.min(classes.len()));
        let mut places = shares.concat();
        places.sort_unstable();
        prop_assert!(places.into_iter().eq(0..classes.len()));
    }
}
