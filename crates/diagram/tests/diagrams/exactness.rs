//! The three conditions of exactness.

use std::collections::BTreeSet;

use proptest::prelude::*;
use triadica_diagram::{Note, Options, TriadicDiagram};
use triadica_triadic::{MetaModel, MinimumSizes, Padding, TriadicContext, TriadicStructure};

use crate::models::*;
use crate::picture::Picture;

/// Checks the conditions on the JSON, and returns how many triconcepts admit to missing a line.
fn check(diagram: &TriadicDiagram) -> usize {
    let document = json(&diagram.to_json());
    let concepts = document["concepts"].as_array().unwrap();
    for concept in concepts {
        let position = [0, 1, 2].map(|i| concept["position"][i].as_f64().unwrap());
        assert!((position.iter().sum::<f64>() - 2.0).abs() < 1e-12, "{concept}");
        assert!(position.iter().all(|x| (0.0..=1.0).contains(x)), "{concept}");
    }
    for (index, key) in ["extent", "intent", "modus"].into_iter().enumerate() {
        let lines: Vec<(BTreeSet<&str>, f64)> = (concepts.iter())
            .map(|concept| {
                let set =
                    concept[key].as_array().unwrap().iter().map(|name| name.as_str().unwrap());
                let missed = &concept["off_line"];
                let x = if missed["dimension"] == key {
                    &missed["coordinate"]
                } else {
                    &concept["position"][index]
                };
                (set.collect(), x.as_f64().unwrap())
            })
            .collect();
        for (a, x) in &lines {
            for (b, y) in &lines {
                assert!(
                    if a == b { x == y } else { (x - y).abs() > 1e-9 },
                    "{a:?} at {x}, {b:?} at {y}"
                );
                assert!(x <= y || !a.is_subset(b), "{a:?} at {x} is within {b:?} at {y}");
            }
        }
    }
    let off_line = concepts.iter().filter(|concept| !concept["off_line"].is_null()).count();
    assert_eq!(document["exact"], off_line == 0);
    assert_eq!(diagram.is_exact(), off_line == 0);
    assert_eq!(
        diagram.notes().iter().any(|note| matches!(note, Note::NotExact { .. })),
        off_line > 0
    );
    off_line
}

/// Each circle is on its three lines, or is marked and tied to the one it misses. It is on no other.
fn check_picture(diagram: &TriadicDiagram) {
    let picture = Picture::new(&diagram.to_svg());
    for node in picture.all("triconcept") {
        let connectors = picture.all("connector");
        let connector = connectors.iter().find(|bar| bar.get("data-node") == node.get("data-node"));
        assert_eq!(connector.is_some(), node.get("class").contains("off-line"));
        for line in picture.all("line") {
            let is_own =
                node.get(&format!("data-{}", line.get("data-dimension"))) == line.get("data-class");
            let is_tied = connector.is_some_and(|bar| line.distance_to(bar.ends()[1]) < 0.05);
            let distance = line.distance_to(node.centre());
            assert!(if is_own { distance < 0.05 || is_tied } else { distance > 4.5 }, "{distance}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn every_meta_model_is_exact(model in any_meta_model(5)) {
        let names = Names::numbered();
        let diagram = names.triadic_draft(&model);
        prop_assert_eq!(check(&diagram), 0);
        check_picture(&diagram);
    }

    #[test]
    fn a_meta_model_cut_by_minimum_sizes_is_exact(model in any_meta_model(5), g in 0..3_usize, m in 0..3_usize, b in 0..2_usize) {
        let structure = TriadicStructure::new(&model, MinimumSizes::new().objects(g).attributes(m).conditions(b));
        prop_assert_eq!(check(&TriadicDiagram::new(&structure, Names::numbered().labels(), Options::new().draft())), 0);
    }

    #[test]
    fn a_triadic_context_is_exact_or_marks_what_is_not(context in any_triadic_context(4)) {
        let names = Names::numbered();
        let diagram = names.triadic_draft(&context);
        check(&diagram);
        check_picture(&diagram);
    }
}

#[test]
fn every_padding_of_careers_is_exact() {
    for padding in [Padding::Robust, Padding::K1, Padding::K2] {
        assert_eq!(check(&Names::numbered().triadic(&careers().0.padded(padding))), 0);
    }
}

#[test]
fn a_large_meta_model_is_exact() {
    let model = MetaModel::new(contranominal(8), table(8, 4, |m, b| m % 5 != b)).unwrap();
    let names = Names::numbered();
    for model in [model.padded(Padding::Robust), model.padded(Padding::K2), model] {
        let diagram = names.triadic_draft(&model);
        assert!(matches!(diagram.notes(), [Note::TooLarge { nodes: 201.., .. }]));
        assert_eq!(check(&diagram), 0);
    }
}

/// Each of its 27 triconcepts takes every element out of one of the three sets, so the sizes of the
/// sets add up alike, and any generic weights on the elements give an exact drawing.
#[test]
fn the_cube_without_its_diagonal_is_exact() {
    let layers: Vec<_> = (0..3).map(|b| table(3, 3, |g, m| g != b || m != b)).collect();
    let names = Names::numbered();
    let diagram = names.triadic_draft(&TriadicContext::from_layers(&layers).unwrap());
    assert_eq!((diagram.positions().len(), check(&diagram)), (27, 0));
    check_picture(&diagram);
}

#[test]
fn the_tetrahedron_has_one_triconcept_off_its_line() {
    let names = Names::numbered();
    let diagram = names.triadic(&tetrahedron());
    assert_eq!(check(&diagram), 1);
    check_picture(&diagram);
    assert!(matches!(diagram.notes(), [Note::NotExact { off_line: 1, is_unavoidable: true, .. }]));
    assert!(diagram.to_svg().contains("Not exact") && diagram.to_tikz().contains("Not exact"));
}

#[test]
fn a_large_context_with_no_exact_drawing_keeps_its_lines_apart_and_in_order() {
    let layers: Vec<_> = (0..12).map(|b| table(12, 12, |g, m| (g + m) % 12 == b)).collect();
    assert!(
        check(&Names::numbered().triadic_draft(&TriadicContext::from_layers(&layers).unwrap())) > 0
    );
}

#[test]
fn impossibility_is_claimed_only_where_it_was_shown() {
    let names = Names::numbered();
    // A Latin square has a triconcept for each cell: 16, and then 2,025.
    for (size, is_shown) in [(4, true), (45, false)] {
        let layers: Vec<_> =
            (0..size).map(|b| table(size, size, |g, m| (g + m) % size == b)).collect();
        let diagram = names.triadic_draft(&TriadicContext::from_layers(&layers).unwrap());
        let note = diagram.notes().last().unwrap();
        assert!(
            matches!(note, Note::NotExact { is_unavoidable, .. } if *is_unavoidable == is_shown)
        );
        assert_eq!(note.to_string().contains("has no exact"), is_shown);
        assert_eq!(note.to_string().contains("may have one"), !is_shown);
    }
}
