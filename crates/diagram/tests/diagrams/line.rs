//! What line diagrams show.

use std::collections::BTreeSet;

use proptest::prelude::*;
use serde_json::json;
use triadica_diagram::{Labelling, LineDiagram, Note, Options};
use triadica_dyadic::{Context, Lattice};

use crate::models::*;
use crate::picture::Picture;

/// The labels (attributes, objects) of each concept.
fn labels(diagram: &LineDiagram) -> BTreeSet<(String, String)> {
    let picture = Picture::new(&diagram.to_svg());
    let concepts = 0..diagram.positions().len();
    concepts
        .map(|concept| (picture.label("attributes", concept), picture.label("objects", concept)))
        .collect()
}

fn pairs(pairs: &[(&str, &str)]) -> BTreeSet<(String, String)> {
    pairs.iter().map(|&(above, below)| (above.to_owned(), below.to_owned())).collect()
}

/// How many different vectors the edges have.
fn edge_vectors(context: &Context) -> usize {
    let picture = Picture::new(&Names::numbered().line(context).to_svg());
    let vector = |[from, to]: [[f64; 2]; 2]| [0, 1].map(|i| (to[i] - from[i]).round() as i64);
    picture.all("edge").iter().map(|edge| vector(edge.ends())).collect::<BTreeSet<_>>().len()
}

#[test]
fn boolean_lattices_have_one_edge_vector_for_each_dimension() {
    assert_eq!(edge_vectors(careers().0.k2()), 3);
    assert_eq!(edge_vectors(&contranominal(2)), 2);
    assert_eq!(edge_vectors(&contranominal(4)), 4);
}

#[test]
fn careers_are_drawn_symmetrically() {
    let (model, names) = careers();
    for context in [model.k1(), model.k2()] {
        let points: Vec<[f64; 2]> = names.line(context).positions().collect();
        for [x, y] in &points {
            let mirrored = 2.0 * points[0][0] - x;
            assert!(points.iter().any(|other| (other[0] - mirrored).abs() < 0.1 && other[1] == *y));
        }
    }
}

#[test]
fn the_pentagon_has_each_object_with_its_attribute() {
    let names = Names::new([&["g1", "g2", "g3"], &["a", "b", "c"], &[]]);
    let diagram = names.line(&context(&["x..", "xx.", "..x"]));
    let picture = Picture::new(&diagram.to_svg());
    assert_eq!((picture.all("concept").len(), picture.all("edge").len()), (5, 5));
    assert_eq!(labels(&diagram), pairs(&[("", ""), ("a", "g1"), ("b", "g2"), ("c", "g3")]));
    assert_eq!(picture.all("label").len(), 6);
}

#[test]
fn dropping_every_attribute_leaves_one_concept() {
    let names = Names::numbered();
    for (attributes, concepts) in [(2, 4), (1, 2), (0, 1)] {
        let diagram = names.line(&table(2, attributes, |g, m| g == m));
        assert_eq!(Picture::new(&diagram.to_svg()).all("concept").len(), concepts);
    }
}

#[test]
fn an_empty_iceberg_says_so() {
    let names = Names::numbered();
    let diagram =
        LineDiagram::new(&Lattice::iceberg(&contranominal(2), 3), names.labels(), Options::new());
    assert_eq!(Picture::new(&diagram.to_svg()).all("remark")[0].text(), "no concepts");
    assert_eq!(
        json(&diagram.to_json()),
        json!({"schema": "triadica/line-diagram/1", "concepts": [], "covers": []})
    );
}

#[test]
fn an_iceberg_loses_no_object() {
    let names = Names::numbered();
    let lattice = Lattice::iceberg(&context(&["x.", "xx", ".x"]), 2);
    let diagram = LineDiagram::new(&lattice, names.labels(), Options::new());
    assert_eq!(labels(&diagram), pairs(&[("", ""), ("m1", "g1, g2"), ("m2", "g2, g3")]));
}

#[test]
fn labels_can_be_full_counted_or_shortened() {
    let (names, lattice) = (Names::numbered(), Lattice::new(&context(&["x.", "x.", "x.", "xx"])));
    let with = |options| labels(&LineDiagram::new(&lattice, names.labels(), options));
    let options = Options::new();
    assert_eq!(
        with(options.labelling(Labelling::Full)),
        pairs(&[("m1", "g1, g2, g3, g4"), ("m1, m2", "g4")])
    );
    assert_eq!(with(options.labelling(Labelling::Counts)), pairs(&[("m1", "4"), ("m2", "1")]));
    assert_eq!(with(options.max_names(1)), pairs(&[("m1", "g1, … 2 more"), ("m2", "g4")]));
}

#[test]
fn four_thousand_nodes_are_noted_as_unreadable() {
    let names = Names::numbered();
    let diagram = names.line(&contranominal(12));
    assert!(matches!(diagram.notes(), [Note::TooLarge { nodes: 4096, .. }]));
    assert!(diagram.notes()[0].to_string().contains("4,096 nodes is unreadable"));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn edges_rise_and_names_are_on_their_side(context in any_context(5)) {
        let names = Names::numbered();
        let diagram = names.line(&context);
        let (document, picture) = (json(&diagram.to_json()), Picture::new(&diagram.to_svg()));
        let height = |concept: usize| document["concepts"][concept]["position"][1].as_f64().unwrap();
        let covers: Vec<(usize, usize)> = Lattice::new(&context).covers().collect();
        prop_assert_eq!(&document["covers"], &json!(covers));
        prop_assert!(covers.iter().all(|&(lower, upper)| height(lower) < height(upper)));
        for label in picture.all("label") {
            let concept: usize = label.get("data-node").parse().unwrap();
            let node = picture.all("concept")[concept];
            let middle = label.lines.iter().map(|line| line.1[1] - 4.0).sum::<f64>() / label.lines.len() as f64;
            let rise = node.centre()[1] - middle;
            let (ahead, is_at_end) = match label.get("class").contains("attributes") {
                true => (rise, covers.iter().all(|&(_, upper)| upper != concept)),
                false => (-rise, covers.iter().all(|&(lower, _)| lower != concept)),
            };
            prop_assert!(ahead > -1.0 || (is_at_end && label.get("text-anchor") != "middle"));
        }
    }
}
