//! The page holds every productive rule from some support up, and says which support that is.

use std::collections::BTreeSet;

use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::Value;
use triadica_dyadic::{Attribute, AttributeSet, Context, Object};
use triadica_rules::Miner;
use triadica_triadic::{MetaModel, Model};

use crate::{
    contents::any_model, context, data_in, data_of, items, number, page_with, set, unpacked,
};

/// Support, exceptions, conclusion and premise, as on the page.
type Rule = Vec<usize>;

fn held(associations: &Value) -> BTreeSet<Rule> {
    unpacked(&associations["rules"]).into_iter().collect()
}

/// From the definition: a rule's confidence beats that of each smaller premise.
fn productive(context: &Context) -> BTreeSet<Rule> {
    let width = context.attribute_count();
    let members = |mask: usize| (0..width).filter(move |m| mask >> m & 1 == 1);
    let support = |mask| context.support(&members(mask).map(Attribute::new).collect());
    let pairs = (0..1_usize << width).flat_map(|premise| (0..width).map(move |m| (premise, m)));
    let rules = pairs.filter_map(|(premise, m)| {
        let (both, with_premise) = (support(premise | 1 << m), support(premise));
        let beats = |part: usize| both * support(part) > support(part | 1 << m) * with_premise;
        let is_productive = (0..premise).filter(|part| part & !premise == 0).all(beats);
        let numbers = [both, with_premise - both, m].into_iter().chain(members(premise));
        (premise >> m & 1 == 0 && both > 0 && is_productive).then(|| numbers.collect())
    });
    rules.collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(8), ..ProptestConfig::default() })]

    #[test]
    fn every_class_has_its_productive_rules(model in any_model()) {
        let data = data_of(&model);
        for class in items(&data["classes"]) {
            let context = model.conditional_context(&set(&class["conditions"]));
            let sizes = context.column_sizes();
            // A class of a meta-model takes those of K1's rules that keep to its attributes.
            let source = if matches!(model, Model::Meta(_)) { &data["classes"][0] } else { class };
            let mut rules = held(&source["associations"]);
            rules.retain(|rule| rule[2..].iter().all(|&m| sizes[m] > 0));
            prop_assert_eq!(&source["associations"]["minSupport"], 1);
            prop_assert_eq!(rules, productive(&context));
            for pair in unpacked(&source["associations"]["conclusions"]) {
                prop_assert!([pair[1], 0].contains(&sizes[pair[0]]));
            }
        }
    }
}

/// About half of the cells, with no pattern.
fn noise(objects: usize, attributes: usize) -> Context {
    let scrambled = |cell: u64| (cell * cell).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 63 == 1;
    context(objects, attributes, |g, m| scrambled((g * attributes + m) as u64))
}

#[test]
fn a_list_that_is_cut_is_complete_from_its_support_up() {
    // Copies of a column add many rules and no concept, so it is the room for rules that runs out.
    let distinct = noise(100, 12);
    let k1 = context(100, 36, |g, m| distinct.has(Object::new(g), Attribute::new(m % 12)));
    let k2 = context(36, 1, |m, _| m < 6);
    let data = data_of(&Model::Meta(MetaModel::new(k1.clone(), k2).unwrap()));
    let [whole, narrow] = [0, 1].map(|class| &data["classes"][class]["associations"]);

    let least = number(&whole["minSupport"]);
    let count =
        |support| Miner::new().min_support(support).rules(std::slice::from_ref(&k1)).count();
    assert_eq!(held(whole).len(), count(least));
    assert!(held(whole).iter().all(|rule| rule[0] >= least));
    assert!(count(least - 1) > 45_000);

    // The class has few attributes, so it goes further down than K1.
    assert_eq!(narrow["minSupport"], 1);
    assert_eq!(held(narrow), productive(&k1.select_attributes(&AttributeSet::full(6))));
}

#[test]
fn a_minimum_support_applies() {
    let table = noise(40, 5);
    let page = page_with(&Model::Dyadic(table.clone()), |report| report.min_support(9));
    let associations = &data_in(&page)["classes"][0]["associations"];
    let mut expected = productive(&table);
    expected.retain(|rule| rule[0] >= 9);
    assert_eq!((number(&associations["minSupport"]), held(associations)), (9, expected));
}
