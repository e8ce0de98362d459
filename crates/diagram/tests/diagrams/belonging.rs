//! A label never seems to belong to another node, and its names stay apart.

use proptest::{collection::vec, prelude::*, sample::select};
use triadica_diagram::{Labelling, LineDiagram, Options, TriadicDiagram};
use triadica_dyadic::Lattice;
use triadica_triadic::{MinimumSizes, Triadic, TriadicStructure};

use crate::models::*;
use crate::picture::{Element, Picture, distance};

/// The radius of a circle, with its outline and half the width of a leader.
const REACH: f64 = 4.5 + 0.6 + 0.45;

/// No leader passes through a strange node, and a label without one is nearest to its own.
pub(crate) fn check(picture: &Picture) {
    let (nodes, leaders) = (picture.all("node"), picture.all("leader"));
    for leader in &leaders {
        for node in nodes.iter().filter(|node| !node.shares_node_with(leader)) {
            assert!(
                leader.distance_to(node.centre()) > REACH,
                "a leader meets {:?}",
                node.centre()
            );
        }
    }
    for label in picture.all("label") {
        let leads_here =
            |leader: &&Element| leader.shares_node_with(label) && ends_at(leader, label);
        let (own, strange): (Vec<&Element>, _) =
            nodes.iter().partition(|node| node.shares_node_with(label));
        let own = gap(label, own[0].centre());
        assert!(
            leaders.iter().any(leads_here) || strange.iter().all(|n| gap(label, n.centre()) > own),
            "{:?} is nearer to a strange node",
            label.text()
        );
    }
}

fn ends_at(leader: &Element, label: &Element) -> bool {
    gap(label, leader.ends()[1]) < 4.0
}

/// From a point to the box around a label's letters.
fn gap(label: &Element, [x, y]: [f64; 2]) -> f64 {
    let union =
        |a: [f64; 4], b: [f64; 4]| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])];
    let [left, top, right, bottom] = label.line_boxes().reduce(union).unwrap();
    distance([x, y], [x.clamp(left, right), y.clamp(top, bottom)])
}

/// Reads a label as a reader would: commas part the names, except between quotes.
fn names_in(label: &Element) -> Vec<String> {
    let text = label.text();
    let mut characters = text.chars().filter(|&character| character != ' ').peekable();
    let mut names = Vec::new();
    while characters.peek().is_some() {
        let mut name = String::new();
        if characters.next_if_eq(&'“').is_some() {
            while let Some(character) = characters.next() {
                if character == '”' && characters.next_if_eq(&'”').is_none() {
                    break;
                }
                name.push(character);
            }
        }
        name.extend(characters.by_ref().take_while(|&character| character != ','));
        names.push(name);
    }
    names
}

fn without_spaces(names: &[String]) -> Vec<String> {
    names.iter().map(|name| name.replace(' ', "")).collect()
}

fn any_names(count: usize) -> impl Strategy<Value = Vec<String>> {
    let pieces = ["a", "Smith", "1", ",", ", ", " ", "“", "”", "\"", "…", "a longer name", ";"];
    vec(vec(select(pieces.to_vec()), 1..5).prop_map(|pieces| pieces.concat()), count)
}

fn any_options() -> impl Strategy<Value = Options> {
    select(vec![Labelling::Reduced, Labelling::Full, Labelling::Counts])
        .prop_map(|labelling| Options::new().draft().labelling(labelling))
}

fn triadic(model: &dyn Triadic, names: &Names, options: Options) -> Picture {
    let structure = TriadicStructure::new(model, MinimumSizes::new());
    Picture::new(&TriadicDiagram::new(&structure, names.labels(), options).to_svg())
}

prop_compose! {
    fn any_naming(count: usize)(lists in [any_names(count), any_names(count), any_names(count)]) -> [Vec<String>; 3] {
        lists
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn in_line_diagrams(
        context in any_context(10), support in 0..3_usize, names in any_naming(10), options in any_options(),
    ) {
        let (lattice, names) = (Lattice::iceberg(&context, support), Names(names));
        check(&Picture::new(&LineDiagram::new(&lattice, names.labels(), options).to_svg()));
    }

    #[test]
    fn in_triadic_diagrams(context in any_triadic_context(4), names in any_naming(4), options in any_options()) {
        check(&triadic(&context, &Names(names), options));
    }

    #[test]
    fn in_diagrams_of_meta_models(model in any_meta_model(7), names in any_naming(7), options in any_options()) {
        check(&triadic(&model, &Names(names), options));
    }

    #[test]
    fn names_with_commas_stay_apart(names in any_naming(6), count in 1..=6_usize) {
        let (names, full) = (Names(names), table(count, count, |_, _| true));
        let model = triadica_triadic::MetaModel::new(full.clone(), full.clone()).unwrap();
        let line = Picture::new(&names.line(&full).to_svg());
        for (picture, kinds) in [(line, 2), (triadic(&model, &names, Options::new()), 3)] {
            for (class, list) in ["objects", "attributes", "conditions"].iter().zip(&names.0).take(kinds) {
                prop_assert_eq!(names_in(picture.all(class)[0]), without_spaces(&list[..count]));
            }
        }
    }
}
