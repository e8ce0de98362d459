//! The paper's figures, byte for byte.

use insta::assert_snapshot;
use triadica_diagram::{LineDiagram, Options};
use triadica_dyadic::Lattice;

use crate::models::careers;

#[test]
fn careers_k2() {
    let (model, names) = careers();
    let diagram = LineDiagram::new(&Lattice::new(model.k2()), names.k2_labels(), Options::new());
    assert_snapshot!("k2_svg", diagram.to_svg());
    assert_snapshot!("k2_tikz", diagram.to_tikz());
    assert_snapshot!("k2_dot", diagram.to_dot());
}

#[test]
fn careers_triadic() {
    let (model, names) = careers();
    let diagram = names.triadic(&model);
    assert_snapshot!("triadic_svg", diagram.to_svg());
    assert_snapshot!("triadic_tikz", diagram.to_tikz());
}
