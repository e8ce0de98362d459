//! A layout that is stopped gives no picture, rather than a half-finished one.

use triadica_diagram::{Labels, LineDiagram, Options, TriadicDiagram};
use triadica_dyadic::{Context, Lattice, Progress};
use triadica_triadic::{MetaModel, MinimumSizes, TriadicStructure};

/// Whether a line diagram and a triadic diagram come out.
fn drawn(min_support: usize, progress: &Progress) -> [bool; 2] {
    let table = Context::from_rows(&["xx.", ".xx", "x.x"]).unwrap();
    let lattice = Lattice::iceberg(&table, min_support);
    let model = MetaModel::new(table.clone(), table).unwrap();
    let structure = TriadicStructure::new(&model, MinimumSizes::new().objects(min_support));
    let names = ["a", "b", "c"].map(String::from);
    let (labels, options) = (Labels::new(&names, &names, &names), Options::new());
    [
        LineDiagram::watched(&lattice, labels, options, progress).is_some(),
        TriadicDiagram::watched(&structure, labels, options, progress).is_some(),
    ]
}

#[test]
fn a_stopped_layout_gives_no_picture() {
    // A support of 4 leaves nothing to draw, which takes a short cut.
    for min_support in [0, 4] {
        let progress = Progress::new();
        assert_eq!(drawn(min_support, &progress), [true; 2]);
        progress.stop();
        assert_eq!(drawn(min_support, &progress), [false; 2]);
    }
}
