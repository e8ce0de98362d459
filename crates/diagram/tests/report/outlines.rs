//! What stands for a lattice that is too large to draw.

use std::collections::BTreeSet;

use triadica_dyadic::{AttributeSet, Context, Progress};
use triadica_triadic::{MetaModel, Model};

use crate::{context, data_of, items, set};

fn outline(table: &Context) -> (String, Vec<AttributeSet>) {
    let lattice = &data_of(&Model::Dyadic(table.clone()))["classes"][0]["lattice"];
    let intents = items(&lattice["concepts"]).iter().map(|concept| match concept[1].is_null() {
        true => table.attributes().collect(),
        false => set(&concept[1]),
    });
    (lattice["choice"].as_str().unwrap().to_owned(), intents.collect())
}

#[test]
fn a_dense_table_shows_its_most_stable_concepts() {
    // Attribute m is missing from every (m + 2)-th object.
    let table = context(400, 12, |g, m| g % (m + 2) != 0 && g != m);
    let (choice, intents) = outline(&table);
    let expected = table.most_stable_intents(24, 0, &Progress::new()).unwrap();
    assert_eq!(choice, "stable");
    assert_eq!(BTreeSet::from_iter(intents), BTreeSet::from_iter(expected));
}

#[test]
fn baskets_show_combinations_and_not_a_fan_of_single_items() {
    // Each of 30 items is bought alone 20 times, and with each other item once. Items 3 and 7, and
    // items 7 and 9, are bought together 10 times more.
    let alone = (0..600).map(|basket| [basket % 30; 2]);
    let pairs = (0..30).flat_map(|m| (0..m).map(move |other| [m, other]));
    let baskets: Vec<_> = alone.chain(pairs).chain([[3, 7], [7, 9]].repeat(10)).collect();
    let table = context(baskets.len(), 30, |g, m| baskets[g].contains(&m));
    let (choice, intents) = outline(&table);
    assert_eq!(choice, "combinations");
    for pair in [[3, 7], [7, 9]] {
        assert!(intents.contains(&set(&pair.into())));
    }
    for (place, intent) in intents.iter().enumerate() {
        let is_above = |m| intents[..=place].contains(&AttributeSet::from_iter([m]));
        assert!(intent.iter().all(is_above));
        let is_joined = intents[place + 1..].iter().any(|lower| intent.is_subset(lower));
        assert!(intent.len() == 2 || is_joined);
    }
}

#[test]
fn a_whole_diagram_of_very_many_objects_counts_them() {
    for (objects, labelling) in [(600, "reduced"), (601, "counts")] {
        let k1 = context(objects, 2, |g, m| g % (m + 2) == 0);
        let model = MetaModel::new(k1, context(2, 1, |m, _| m == 0)).unwrap();
        let data = data_of(&Model::Meta(model));
        let lattice = &data["classes"][0]["lattice"];
        assert_eq!([&lattice["choice"], &lattice["labelling"]], ["all", labelling]);
        for svg in [&lattice["svg"], &data["triconcepts"]["svg"]] {
            assert_eq!(svg.as_str().unwrap().contains(" more<"), labelling == "reduced");
        }
    }
}
