//! Triadic contexts and meta-models against brute force from the definitions.

use std::collections::BTreeMap;

use proptest::prelude::*;
use triadica_dyadic::{Context, Lattice, Progress};
use triadica_oracle::{
    Cube, Mask, Table, covers, full, mask, paper, random::*, set, subset, subsets,
};
use triadica_triadic::*;

fn meta(k1: &Table, k2: &Table) -> MetaModel {
    MetaModel::new(k1.context(), k2.context()).unwrap()
}

fn general(cube: &Cube) -> TriadicContext {
    TriadicContext::from_triples(cube.objects, cube.attributes, cube.layers.len(), cube.triples())
        .unwrap()
}

fn literal(k1: &[&str], k2: &[&str]) -> MetaModel {
    MetaModel::new(Context::from_rows(k1).unwrap(), Context::from_rows(k2).unwrap()).unwrap()
}

fn masks(triconcept: &Triconcept) -> [Mask; 3] {
    Dimension::ALL.map(|dimension| mask(triconcept.part(dimension).into_iter()))
}

#[track_caller]
fn check_triconcepts(model: &dyn Triadic, cube: &Cube, minimum: [usize; 3]) {
    for minimum in [[0; 3], minimum] {
        let sizes =
            MinimumSizes::new().objects(minimum[0]).attributes(minimum[1]).conditions(minimum[2]);
        let mut expected = cube.triconcepts();
        expected.retain(|parts| (0..3).all(|i| parts[i].count_ones() as usize >= minimum[i]));
        let mut found: Vec<_> = model.triconcepts(sizes).map(|t| masks(&t)).collect();
        found.sort_unstable();
        assert_eq!(found, expected);
        assert_eq!(model.count_triconcepts(sizes, &Progress::new()), Some(expected.len() as u64));
    }
}

/// The union of the condition sets with each key, in the lectic order.
fn largest_members<K: Ord>(sets: &[Mask], key: impl Fn(Mask) -> K) -> Vec<ConditionSet> {
    let mut classes = BTreeMap::<K, Mask>::new();
    sets.iter().for_each(|&conditions| *classes.entry(key(conditions)).or_default() |= conditions);
    let mut largest: Vec<ConditionSet> = classes.into_values().map(set).collect();
    largest.sort();
    largest
}

fn isomorphism_holds(model: &MetaModel, side: Side) -> bool {
    let lattice = Lattice::new(model.side(side));
    let structure = TriadicStructure::new(model, MinimumSizes::new());
    OrderIsomorphism::find(side, &lattice, &structure)
        .is_some_and(|map| map.holds(&lattice, &structure))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_meta_model_follows_definitions_9_and_17((k1, k2) in meta_model(5, 6, 4)) {
        let (model, cube) = (meta(&k1, &k2), Cube::of_meta_model(&k1, &k2));
        prop_assert_eq!(model.to_triadic(), general(&cube));
        prop_assert_eq!(model.triple_count(), cube.triples::<usize>().len());
        for conditions in subsets(k2.width) {
            let expected = k1.emptied(!k2.extent(conditions)).context();
            prop_assert_eq!(model.conditional_context(&set(conditions)), expected);
        }
        prop_assert_eq!(model.classes().collect::<Vec<_>>(), largest_members(&subsets(k2.width), |c| k2.extent(c)));
    }

    #[test]
    fn a_triadic_context_follows_definition_15(cube in cube(4, 4, 5)) {
        let (context, sets) = (general(&cube), subsets(cube.layers.len()));
        for &conditions in &sets {
            prop_assert_eq!(context.conditional_context(&set(conditions)), cube.given(conditions).context());
        }
        prop_assert_eq!(context.classes().collect::<Vec<_>>(), largest_members(&sets[1..], |c| cube.given(c).rows));
    }

    #[test]
    fn derivation_follows_definition_6(cube in cube(4, 4, 4), [a, r, c]: [Mask; 3]) {
        let (context, counts) = (general(&cube), [cube.objects, cube.attributes, cube.layers.len()]);
        let parts = [a & full(counts[0]), r & full(counts[1]), c & full(counts[2])];
        let (objects, attributes, conditions) = (set(parts[0]), set(parts[1]), set(parts[2]));
        let fits = |changes: &[(usize, usize)]| {
            let mut changed = parts;
            changes.iter().for_each(|&(axis, element)| changed[axis] = 1 << element);
            cube.has_box(changed)
        };
        let singles = |i: usize| mask((0..counts[i]).filter(|&x| fits(&[(i, x)])));
        prop_assert_eq!(context.derive_objects(&attributes, &conditions), set(singles(0)));
        prop_assert_eq!(context.derive_attributes(&objects, &conditions), set(singles(1)));
        prop_assert_eq!(context.derive_conditions(&objects, &attributes), set(singles(2)));
        let pairs = |j: usize, k: usize| {
            let all = (0..counts[j]).flat_map(move |x| (0..counts[k]).map(move |y| (x, y)));
            all.filter(move |&(x, y)| fits(&[(j, x), (k, y)]))
        };
        prop_assert!(context.derive_from_objects(&objects).iter().map(|p| (p.0.index(), p.1.index())).eq(pairs(1, 2)));
        prop_assert!(context.derive_from_attributes(&attributes).iter().map(|p| (p.0.index(), p.1.index())).eq(pairs(0, 2)));
        prop_assert!(context.derive_from_conditions(&conditions).iter().map(|p| (p.0.index(), p.1.index())).eq(pairs(0, 1)));
    }

    #[test]
    fn triconcepts_of_a_meta_model_follow_definition_7((k1, k2) in meta_model(6, 6, 4), minimum in [0..3_usize, 0..3, 0..3]) {
        check_triconcepts(&meta(&k1, &k2), &Cube::of_meta_model(&k1, &k2), minimum);
    }

    #[test]
    fn triconcepts_of_a_triadic_context_follow_definition_7(cube in cube(6, 6, 6), minimum in [0..3_usize, 0..3, 0..3]) {
        check_triconcepts(&general(&cube), &cube, minimum);
    }

    #[test]
    fn triconcepts_come_in_the_documented_order(cube in cube(5, 5, 5)) {
        let mut axes = [2, 1, 0];
        axes.sort_by_key(|&axis| [cube.objects, cube.attributes, cube.layers.len()][axis]);
        let (context, sizes) = (general(&cube), MinimumSizes::new().objects(1).attributes(1).conditions(1));
        prop_assert!(context.triconcepts(sizes).is_sorted_by_key(|t| axes.map(|axis| masks(&t)[axis].reverse_bits())));
    }

    #[test]
    fn the_orders_follow_definition_8(cube in cube(4, 4, 4)) {
        let structure = TriadicStructure::new(&general(&cube), MinimumSizes::new());
        let triconcepts = structure.triconcepts();
        for (axis, dimension) in Dimension::ALL.into_iter().enumerate() {
            let order = structure.order(dimension);
            let parts: Vec<_> = order.classes().map(|class| masks(&triconcepts[class[0]])[axis]).collect();
            prop_assert_eq!(order.covers(), covers(&parts));
            for (s, &first) in triconcepts.iter().zip(order.class_of()) {
                for (t, &second) in triconcepts.iter().zip(order.class_of()) {
                    prop_assert_eq!(s.is_below(t, dimension), subset(parts[first], parts[second]));
                    prop_assert_eq!(s.is_equivalent(t, dimension), first == second);
                }
            }
        }
    }

    #[test]
    fn lemmas_5_and_6_hold_where_they_apply((k1, k2) in meta_model(5, 4, 4)) {
        let model = meta(&k1, &k2);
        prop_assert!(!(model.lemma_applies(Side::K1) && model.lemma_applies(Side::K2)));
        for (side, padding) in [(Side::K1, Padding::K1), (Side::K2, Padding::K2)] {
            prop_assert!(!model.lemma_applies(side) || isomorphism_holds(&model, side));
            let padded = model.padded(padding);
            prop_assert!(padded.lemma_applies(side) && isomorphism_holds(&padded, side));
        }
    }

    #[test]
    fn both_contexts_are_recovered_from_the_triconcepts((k1, k2) in meta_model(5, 5, 5)) {
        for (side, table) in [(Side::K1, &k1), (Side::K2, &k2)] {
            let recovered = meta(&k1, &k2).recover(side);
            let recovered = recovered.iter().map(|c| (mask(c.extent().iter()), mask(c.intent().iter())));
            prop_assert_eq!(recovered.collect::<Vec<_>>(), table.concepts());
        }
    }

    #[test]
    fn edits_commute_with_writing_the_triples_out((k1, k2) in meta_model(5, 5, 3), [g, m]: [Mask; 2]) {
        let (objects, attributes) = (set(g & full(k1.rows.len())), set(m & full(k1.width)));
        let models = [Model::Meta(meta(&k1, &k2)), Model::Triadic(meta(&k1, &k2).to_triadic())];
        let [from_meta, from_triples] = models.map(|model| {
            let edited = [
                model.select_objects(&objects),
                model.select_attributes(&attributes),
                model.empty_attributes(&attributes),
                model.padded(Padding::Robust).unwrap(),
            ];
            edited.map(|e| (e.object_count(), e.attribute_count(), e.as_triadic().unwrap().triples().collect::<Vec<_>>()))
        });
        prop_assert_eq!(from_meta, from_triples);
    }
}

fn layered(layers: [[&str; 3]; 3]) -> TriadicContext {
    TriadicContext::from_layers(&layers.map(|rows| Context::from_rows(&rows).unwrap())).unwrap()
}

#[test]
fn tables_1_and_2_give_table_3_and_figure_2() {
    let careers = literal(&paper::TABLE_1, &paper::TABLE_2);
    assert_eq!(careers.to_triadic(), layered(paper::TABLE_3));
    let triconcepts: Vec<_> = careers.triconcepts(MinimumSizes::new()).map(|t| masks(&t)).collect();
    assert_eq!(triconcepts.len(), 6);
    assert!(triconcepts.contains(&[0b100, 0b100, 0b101]));
    assert!(isomorphism_holds(&careers, Side::K1) && !isomorphism_holds(&careers, Side::K2));
}

#[test]
fn table_5_gives_table_6() {
    for (k2, expected) in paper::TABLE_5_CASES.iter().zip(paper::TABLE_6) {
        assert_eq!(literal(&paper::TABLE_5, k2).to_triadic(), layered(expected));
    }
}

#[test]
fn correction_lemma_6_needs_an_attribute_without_conditions() {
    // g1:a with a:α and b:α, after the paper's padding: a full object, and an empty condition.
    let papers = literal(&["x.", "xx"], &["x.", "x."]);
    assert!(!papers.lemma_applies(Side::K2) && !isomorphism_holds(&papers, Side::K2));
    let modi = TriadicStructure::new(&papers, MinimumSizes::new()).order(Dimension::Modus).len();
    assert_eq!((papers.k2().concepts().count(), modi), (2, 3));
    let ours = literal(&["x."], &["x", "x"]).padded(Padding::K2);
    assert!(ours.lemma_applies(Side::K2) && isomorphism_holds(&ours, Side::K2));
}

#[test]
fn correction_no_condition_means_k1_but_the_full_relation_for_triples() {
    let careers = literal(&paper::TABLE_1, &paper::TABLE_2);
    let (triples, none) = (careers.to_triadic(), ConditionSet::new());
    assert_eq!(&careers.conditional_context(&none), careers.k1());
    assert_eq!(triples.conditional_context(&none).cross_count(), 9);
    assert_eq!((careers.classes().count(), triples.classes().count()), (8, 7));
}

#[test]
fn correction_lemma_6_reverses_the_order() {
    let model = literal(&["x."], &["x.", "xx"]).padded(Padding::K2);
    let lattice = Lattice::new(model.k2());
    let structure = TriadicStructure::new(&model, MinimumSizes::new());
    let map = OrderIsomorphism::find(Side::K2, &lattice, &structure).unwrap();
    // The top concept comes first, and so does the smallest modus.
    assert_eq!(map.images(), [0, 1, 2]);
    assert!(map.holds(&lattice, &structure));
}
