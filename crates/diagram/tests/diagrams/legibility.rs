//! No label covers a label or a node, and no edge touches a foreign node.

use proptest::prelude::*;
use triadica_diagram::{Labelling, LineDiagram, Options, TriadicDiagram};
use triadica_dyadic::Lattice;
use triadica_triadic::{MinimumSizes, Padding, TriadicStructure};

use crate::models::*;
use crate::picture::{Element, Picture, distance};

const RADIUS: f64 = 4.5;
const LABELLINGS: [Labelling; 3] = [Labelling::Reduced, Labelling::Full, Labelling::Counts];

fn check(svg: &str) {
    let picture = Picture::new(svg);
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
        for a in line_boxes(label) {
            let overlaps = |b: &[f64; 4]| a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
            assert!(!taken.iter().any(overlaps), "{:?} covers something", label.text());
            taken.push(a);
        }
    }
}

/// The boxes [left, top, right, bottom] of the lines, each as wide as Helvetica sets it at least.
fn line_boxes(label: &Element) -> impl Iterator<Item = [f64; 4]> {
    let ems = |character| match character {
        'i' | 'j' | 'l' | '\'' => 0.22,
        ' ' | ',' | '.' | '-' | 'f' | 'r' | 't' | 'I' => 0.27,
        'm' => 0.83,
        _ => 0.5,
    };
    let share = match label.get("text-anchor") {
        "start" => 0.0,
        "middle" => 0.5,
        _ => 1.0,
    };
    label.lines.iter().map(move |(text, [x, y])| {
        let width = 12.0 * text.chars().map(ems).sum::<f64>();
        [x - share * width, y - 10.0, x + (1.0 - share) * width, y + 3.0]
    })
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
