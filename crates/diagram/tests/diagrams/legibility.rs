//! No label covers a label or a node, and no edge touches a foreign node.

use proptest::prelude::*;
use triadica_diagram::{Labelling, LineDiagram, Options, TriadicDiagram};
use triadica_dyadic::Lattice;
use triadica_triadic::{Condition, MinimumSizes, Padding, Triadic, TriadicStructure};

use crate::models::*;
use crate::picture::{Element, Picture, distance};

const RADIUS: f64 = 4.5;
const LABELLINGS: [Labelling; 3] = [Labelling::Reduced, Labelling::Full, Labelling::Counts];

fn check(svg: &str) {
    let picture = Picture::new(svg);
    crate::belonging::check(&picture);
    let centres: Vec<[f64; 2]> = picture.all("node").iter().map(|node| node.centre()).collect();
    for (index, &centre) in centres.iter().enumerate() {
        assert!(centres[..index].iter().all(|&other| distance(centre, other) > 2.0 * RADIUS));
        for edge in picture.all("edge").iter().filter(|edge| !edge.ends().contains(&centre)) {
            assert!(
                edge.distance_to(centre) > RADIUS + 1.0,
                "an edge touches the node at {centre:?}"
            );
        }
    }
    let mut taken: Vec<[f64; 4]> =
        centres.iter().map(|[x, y]| [x - RADIUS, y - RADIUS, x + RADIUS, y + RADIUS]).collect();
    for label in [picture.all("label"), picture.all("caption")].concat() {
        for a in label.line_boxes() {
            let overlaps = |b: &[f64; 4]| a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
            assert!(!taken.iter().any(overlaps), "{:?} covers something", label.text());
            taken.push(a);
        }
    }
}

/// The labels that an edge passes through.
fn crossed_labels(picture: &Picture) -> Vec<&Element> {
    let cuts = |edge: &Element, [left, top, right, bottom]: [f64; 4]| {
        let [[x1, y1], [x2, y2]] = edge.ends();
        (0..=500).map(|step| f64::from(step) / 500.0).any(|share| {
            (left..right).contains(&(x1 + share * (x2 - x1)))
                && (top..bottom).contains(&(y1 + share * (y2 - y1)))
        })
    };
    let (mut labels, edges) = (picture.all("label"), picture.all("edge"));
    labels.retain(|label| label.line_boxes().any(|line| edges.iter().any(|edge| cuts(edge, line))));
    labels
}

#[test]
fn no_edge_crosses_a_label_of_the_vegan_dishes() {
    let (model, names) = dishes();
    let vegan = model.conditional_context(&[Condition::new(0)].into_iter().collect());
    assert_eq!(crossed_labels(&Picture::new(&names.line(&vegan).to_svg())).len(), 0);
}

#[test]
fn no_two_labels_of_the_dishes_run_together() {
    let (model, names) = dishes();
    let picture = Picture::new(&names.line(model.k1()).to_svg());
    let lines: Vec<_> = picture.all("label").iter().flat_map(|label| label.line_boxes()).collect();
    for (a, b) in lines.iter().flat_map(|a| lines.iter().map(move |b| (a, b))) {
        let is_level = a[1] < b[3] && b[1] < a[3];
        assert!(!(is_level && (0.0..7.0).contains(&(b[0] - a[2]))), "{a:?} runs into {b:?}");
    }
}

#[test]
fn an_attribute_at_the_end_of_one_edge_is_not_written_below_its_node() {
    let names = Names(["", "crisps ", ""].map(|it| (0..12).map(|n| format!("{it}{n}")).collect()));
    let fan = Lattice::iceberg(&table(12, 12, |g, m| g == m), 1);
    let options = Options::new().labelling(Labelling::Counts);
    let picture = Picture::new(&LineDiagram::new(&fan, names.labels(), options).to_svg());
    let lowest = picture.all("node").iter().map(|node| node.centre()[1]).fold(0.0, f64::max);
    for label in picture.all("attributes") {
        assert!(label.line_boxes().next().unwrap()[1] < lowest, "{}", label.text());
    }
}

#[test]
fn the_objects_of_the_top_and_the_attributes_of_the_bottom_keep_off_a_fan_of_edges() {
    let names = Names(
        ["object", "attribute", ""].map(|kind| (0..20).map(|n| format!("{kind} {n}")).collect()),
    );
    for atoms in [2, 3, 7] {
        // Three objects have only the last attribute, which all have; none has the three before it.
        let fan = table(atoms + 3, atoms + 4, |g, m| (g == m && g < atoms) || m == atoms + 3);
        let picture = Picture::new(&names.line(&fan).to_svg());
        let is_of_three = |label: &&Element| label.text().matches(',').count() == 2;
        assert_eq!(picture.all("label").into_iter().filter(is_of_three).count(), 2);
        assert_eq!(crossed_labels(&picture).into_iter().filter(is_of_three).count(), 0, "{atoms}");
        for label in picture.all("label").into_iter().filter(is_of_three) {
            let is_its = |leader: &&Element| leader.get("data-node") == label.get("data-node");
            assert!(!picture.all("leader").iter().any(is_its), "{atoms}");
        }
    }
}

#[test]
fn the_examples_are_legible() {
    for (model, names) in [careers(), dishes()] {
        let draft = |labelling| Options::new().draft().labelling(labelling);
        for options in [Options::new(), draft(Labelling::Full), draft(Labelling::Counts)] {
            check(&LineDiagram::new(&Lattice::new(model.k1()), names.labels(), options).to_svg());
            check(
                &LineDiagram::new(&Lattice::new(model.k2()), names.k2_labels(), options).to_svg(),
            );
            let structure = TriadicStructure::new(&model, MinimumSizes::new());
            check(&TriadicDiagram::new(&structure, names.labels(), options).to_svg());
        }
    }
}

#[test]
fn padded_careers_are_legible() {
    let (model, names) = careers();
    for padding in [Padding::Robust, Padding::K1, Padding::K2] {
        check(&names.triadic(&model.padded(padding)).to_svg());
    }
}

#[test]
fn a_lattice_too_large_for_an_additive_layout_is_legible() {
    let context = table(14, 12, |g, m| (g * g * 7 + m * m * 3 + g * m) % 11 < 6);
    let names = Names::numbered();
    let diagram = names.line(&context);
    assert!(diagram.positions().len() > 64);
    check(&diagram.to_svg());
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn line_diagrams_are_legible(context in any_context(7), support in 0..3_usize, labelling in 0..3_usize) {
        let (lattice, options) = (Lattice::iceberg(&context, support), Options::new().draft().labelling(LABELLINGS[labelling]));
        check(&LineDiagram::new(&lattice, Names::numbered().labels(), options).to_svg());
    }

    #[test]
    fn triadic_diagrams_are_legible(context in any_triadic_context(4)) {
        check(&Names::numbered().triadic_draft(&context).to_svg());
    }
}
