//! Small models are reported whole.

use std::collections::{BTreeSet, HashSet};

use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::Value;
use triadica_dyadic::{AttributeSet, Context, ObjectSet};
use triadica_implications::StemBase;
use triadica_triadic::{ConditionSet, MetaModel, MinimumSizes, Model, TriadicContext};

use crate::{context, data_in, data_of, items, number, page_with, set, unpacked_set};

fn random_context(objects: usize, attributes: usize) -> impl Strategy<Value = Context> {
    prop::collection::vec(any::<bool>(), objects * attributes)
        .prop_map(move |cells| context(objects, attributes, |g, m| cells[g * attributes + m]))
}

fn meta_model() -> impl Strategy<Value = MetaModel> {
    (0..6_usize, 0..6_usize, 0..3_usize)
        .prop_flat_map(|(g, m, b)| (random_context(g, m), random_context(m, b)))
        .prop_map(|(k1, k2)| MetaModel::new(k1, k2).unwrap())
}

pub(crate) fn any_model() -> impl Strategy<Value = Model> {
    let layers = prop::collection::vec(random_context(3, 3), 0..3);
    prop_oneof![
        meta_model().prop_map(|model| Model::Dyadic(model.k1().clone())),
        meta_model().prop_map(Model::Meta),
        layers.prop_map(|layers| Model::Triadic(TriadicContext::from_layers(&layers).unwrap())),
    ]
}

fn rules_of(class: &Value) -> impl Iterator<Item = &Value> {
    ["supported", "impossible"].into_iter().flat_map(|list| items(&class["base"][list]["rules"]))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(5), ..ProptestConfig::default() })]

    #[test]
    fn every_class_has_its_stem_base_and_lattice(model in any_model()) {
        let data = data_of(&model);
        let classes = items(&data["classes"]);
        let listed: BTreeSet<ConditionSet> = classes.iter().map(|c| set(&c["conditions"])).collect();
        prop_assert_eq!(listed.len(), classes.len());
        prop_assert_eq!(listed, model.classes().collect());
        prop_assert_eq!(&data["hasAllClasses"], true);

        for class in classes {
            let context = model.conditional_context(&set(&class["conditions"]));
            let base = StemBase::new(&context);
            let supported: BTreeSet<(AttributeSet, AttributeSet, usize)> =
                items(&class["base"]["supported"]["rules"])
                    .iter()
                    .map(|rule| (set(&rule[0]), set(&rule[1]), number(&rule[2])))
                    .collect();
            let expected = base.supported_rules();
            let expected = expected.map(|r| (r.premise().clone(), r.conclusion().clone(), r.support()));
            prop_assert_eq!(supported, expected.collect());
            let unlisted = number(&class["base"]["ofEmptyColumns"]);
            prop_assert_eq!(rules_of(class).count() + unlisted, base.len());
            prop_assert_eq!(items(&class["lattice"]["concepts"]).len(), context.concepts().count());
        }
    }

    #[test]
    fn every_triconcept_is_listed_largest_first(model in any_model()) {
        let data = data_of(&model);
        let Some(triadic) = model.as_triadic() else {
            prop_assert!(data["triconcepts"].is_null());
            return Ok(());
        };
        let triconcepts = &data["triconcepts"];
        let sets = |d: usize| &triconcepts["orders"][d]["members"];
        let listed: Vec<(ObjectSet, AttributeSet, ConditionSet)> = items(&triconcepts["listed"])
            .iter()
            .map(|classes| [0, 1, 2].map(|d| number(&classes[d])))
            .map(|[a, b, c]| (unpacked_set(sets(0), a), unpacked_set(sets(1), b), unpacked_set(sets(2), c)))
            .collect();
        prop_assert!(listed.iter().rev().is_sorted_by_key(|(a, b, c)| a.len() * b.len() * c.len()));
        let expected = triadic.triconcepts(MinimumSizes::new());
        let expected = expected.map(|t| (t.extent().clone(), t.intent().clone(), t.modus().clone()));
        prop_assert_eq!(HashSet::<_>::from_iter(listed), expected.collect());
    }

    #[test]
    fn marks_compare_with_the_stem_base_of_k1(
        k1 in random_context(5, 6),
        k2 in random_context(6, 2),
    ) {
        let k1_base: Vec<_> = StemBase::new(&k1).rules().collect();
        let data = data_of(&Model::Meta(MetaModel::new(k1, k2).unwrap()));
        for rule in items(&data["classes"]).iter().flat_map(rules_of) {
            let (premise, conclusion): (AttributeSet, AttributeSet) = (set(&rule[0]), set(&rule[1]));
            let expected = match k1_base.iter().find(|old| *old.premise() == premise) {
                None => Some("new"),
                Some(old) if old.support() > 0 && *old.conclusion() != conclusion => Some("shortened"),
                Some(_) => None,
            };
            prop_assert_eq!(rule[3].as_str(), expected, "{}", rule);
        }
    }
}

#[test]
fn minimum_sizes_cut_rules_lattices_and_triconcepts() {
    let k1 = Context::from_rows(&["xx..", "xx..", "..xx"]).unwrap();
    let k2 = Context::from_rows(&["xx", "x.", "x.", "x."]).unwrap();
    let model = Model::Meta(MetaModel::new(k1, k2).unwrap());

    let data = data_in(&page_with(&model, |report| report.min_support(2).min_attributes(2)));
    let k1_class = &data["classes"][0];
    assert_eq!(rules_of(k1_class).map(|rule| number(&rule[2])).collect::<Vec<_>>(), [2, 2]);
    assert_eq!(items(&k1_class["lattice"]["concepts"]).len(), 2);
    // ({0, 1}, {0, 1}, {0}) and (G, M, ∅).
    assert_eq!(data["triconcepts"]["count"], 2);

    let data = data_in(&page_with(&model, |report| report.min_support(1).min_conditions(2)));
    // ({0, 1}, {0}, B) and (G, ∅, B).
    assert_eq!(data["triconcepts"]["count"], 2);
}
