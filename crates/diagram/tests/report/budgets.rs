//! Models with more results than any page could hold.

use triadica_triadic::{MetaModel, Model};

use crate::{context, data_in, data_of, items, number, page_with, unpacked};

#[test]
fn a_lattice_of_2_to_the_40_concepts_is_outlined() {
    let data = data_of(&Model::Dyadic(context(40, 40, |g, m| g != m)));
    let class = &data["classes"][0];
    // With k attributes the support is 40 − k. Up to k = 3 there are 10,701 concepts.
    assert_eq!(class["base"]["minSupport"], 37);
    assert_eq!(class["lattice"]["minSupport"], 37);
    assert_eq!(items(&class["lattice"]["concepts"]).len(), 24);
}

#[test]
fn of_very_many_attributes_only_the_frequent_get_rules() {
    let data = data_of(&Model::Dyadic(context(3, 1_200, |g, m| g == m % 3 || m == 0)));
    let base = &data["classes"][0]["base"];
    assert_eq!(base["minSupport"], 2);
    assert_eq!(base["supported"]["rules"], serde_json::json!([[[], [0], 3, null]]));
}

#[test]
fn of_too_many_classes_the_single_conditions_are_kept() {
    let (k1, k2) = (context(1, 14, |_, _| false), context(14, 14, |m, b| m != b));
    let data = data_of(&Model::Meta(MetaModel::new(k1, k2).unwrap()));
    assert_eq!(data["hasAllClasses"], false);
    let sizes = items(&data["classes"]).iter().map(|class| items(&class["conditions"]).len());
    assert_eq!(sizes.filter(|&size| size <= 1).count(), 15);
}

#[test]
fn of_very_many_objects_the_first_are_listed_and_all_are_counted() {
    let model = Model::Dyadic(context(200_000, 2, |g, m| m == 0 || g % 2 == 0));
    let page = page_with(&model, |report| report);
    assert!(page.len() < 3_000_000);
    let data = data_in(&page);
    assert!(items(&data["names"][0]).len() < 200_000);
    assert_eq!(items(&data["names"][0]).len(), unpacked(&data["incidence"]["rows"]).len());
    assert_eq!(number(&data["classes"][0]["base"]["supported"]["rules"][0][2]), 200_000);
}
