//! Diagrams fit a page, or say that they do not.

use triadica_diagram::{Labelling, LineDiagram, Note, Options, TriadicDiagram};
use triadica_dyadic::Lattice;
use triadica_triadic::{MetaModel, MinimumSizes, TriadicStructure};

use crate::models::*;
use crate::picture::Picture;

fn centimetres(svg: &str) -> f64 {
    let document = roxmltree::Document::parse(svg).unwrap();
    let view = document.root_element().attribute("viewBox").unwrap();
    view.split(' ').nth(2).unwrap().parse::<f64>().unwrap() * 0.75 * 2.54 / 72.27
}

fn named(name: &str) -> Names {
    Names([(); 3].map(|()| (0..30).map(|n| format!("{name}{n}")).collect()))
}

#[test]
fn a_small_lattice_with_long_names_fits_a_page() {
    let names = named("a rather long name, number ");
    let diagram = names.line(&contranominal(4));
    let width = centimetres(&diagram.to_svg());
    assert!(width < 17.0, "{width}");
    assert_eq!(diagram.notes(), []);
}

#[test]
fn a_dense_lattice_with_every_node_labelled_is_not_stretched_past_reading() {
    let (names, lattice) = (named("name "), Lattice::new(&contranominal(5)));
    let options = Options::new().labelling(Labelling::Full);
    assert_eq!(LineDiagram::new(&lattice, names.labels(), options).notes(), []);
}

#[test]
fn a_long_name_without_spaces_is_broken_at_its_punctuation() {
    let names = named("mean_annual_rainfall_in_the_upper_catchment_");
    let picture = Picture::new(&names.line(&context(&["x"])).to_svg());
    let lines: Vec<&str> = picture.all("attributes")[0].lines.iter().map(|line| &*line.0).collect();
    assert!(lines.len() > 1 && lines[0].ends_with('_'), "{lines:?}");
    assert_eq!(lines.concat(), names.0[1][0]);
}

#[test]
fn text_too_small_at_page_width_is_noted() {
    let (names, lattice) = (Names::numbered(), Lattice::new(&table(30, 30, |g, m| g == m)));
    let diagram = LineDiagram::new(&lattice, names.labels(), Options::new().draft());
    let [note @ Note::TooWide { centimetres: noted, .. }] = diagram.notes() else {
        panic!("{:?}", diagram.notes())
    };
    assert!((*noted as f64 - centimetres(&diagram.to_svg())).abs() < 1.1);
    assert!(note.to_string().contains(&format!("({:.1} pt)", 9.0 * 16.0 / *noted as f64)));
}

#[test]
fn text_too_small_at_page_height_is_noted() {
    let names = Names::numbered();
    let chain = |length| names.line(&table(length, length, |g, m| g <= m));
    assert_eq!(chain(15).notes(), []);
    let diagram = chain(30);
    let [note @ Note::TooTall { centimetres: 40.., .. }] = diagram.notes() else {
        panic!("{:?}", diagram.notes())
    };
    assert!(note.to_string().contains("at a page height of 22 cm"));
}

#[test]
fn a_triadic_diagram_is_noted_just_when_its_text_would_be_under_five_points() {
    let wide = MetaModel::new(contranominal(5), contranominal(5)).unwrap();
    let names = Names::numbered();
    for (model, is_too_wide) in [(careers().0, false), (wide, true)] {
        let structure = TriadicStructure::new(&model, MinimumSizes::new());
        let options = Options::new().draft().labelling(Labelling::Full);
        let diagram = TriadicDiagram::new(&structure, names.labels(), options);
        assert_eq!(9.0 * 16.0 / centimetres(&diagram.to_svg()) < 5.0, is_too_wide);
        assert_eq!(matches!(diagram.notes(), [.., Note::TooWide { .. }]), is_too_wide);
    }
}

#[test]
fn the_dishes_fit_a_page_at_seven_points_fill_their_triangle_and_have_few_crossings() {
    let (model, names) = dishes();
    let diagram = names.triadic(&model);
    assert!(9.0 * 16.0 / centimetres(&diagram.to_svg()) >= 7.0);
    assert!(diagram.is_exact() && diagram.notes().is_empty());
    // The corner beyond the last triconcept, at x, is the share x² of the triangle.
    let inner: Vec<[f64; 3]> =
        diagram.positions().filter(|at| at.iter().all(|&x| x > 1e-9)).collect();
    let last = |dimension: usize| inner.iter().map(|at| at[dimension]).fold(1.0, f64::min);
    assert!((0..3).all(|dimension| last(dimension).powi(2) < 0.3));

    let picture = Picture::new(&diagram.to_svg());
    let edges = picture.all("edge").into_iter().filter(|it| it.get("data-dimension") == "intent");
    let edges: Vec<_> = edges.map(|edge| edge.ends()).collect();
    assert!(3 * crossings(&edges) < edges.len(), "the intents are a tangle");
}

fn crossings(edges: &[[[f64; 2]; 2]]) -> usize {
    let parts = |[a, b]: [[f64; 2]; 2], other: [[f64; 2]; 2]| {
        let [c, d] = other.map(|[x, y]| (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
        c * d < 0.0
    };
    let pairs = edges.iter().flat_map(|&a| edges.iter().map(move |&b| (a, b)));
    pairs.filter(|&(a, b)| parts(a, b) && parts(b, a)).count() / 2
}
