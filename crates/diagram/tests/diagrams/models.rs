//! Named examples and random models.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;
use triadica_diagram::{Labels, LineDiagram, Options, TriadicDiagram};
use triadica_dyadic::{Attribute, Context, Lattice, Object};
use triadica_triadic::{MetaModel, MinimumSizes, Triadic, TriadicContext, TriadicStructure};

/// Objects, attributes and conditions.
pub(crate) struct Names(pub(crate) [Vec<String>; 3]);

impl Names {
    pub(crate) fn new(lists: [&[&str]; 3]) -> Self {
        Self(lists.map(|names| names.iter().map(|&name| name.to_owned()).collect()))
    }

    /// g1, g2, …; m1, m2, …; b1, b2, …
    pub(crate) fn numbered() -> Self {
        Self(["g", "m", "b"].map(|letter| (1..=50).map(|n| format!("{letter}{n}")).collect()))
    }

    pub(crate) fn labels(&self) -> Labels<'_> {
        Labels::new(&self.0[0], &self.0[1], &self.0[2])
    }

    pub(crate) fn k2_labels(&self) -> Labels<'_> {
        Labels::new(&self.0[1], &self.0[2], &[])
    }

    pub(crate) fn line(&self, context: &Context) -> LineDiagram<'_> {
        LineDiagram::new(&Lattice::new(context), self.labels(), Options::new())
    }

    /// A draft keeps every promise, and is quick enough to be made for many random models.
    pub(crate) fn triadic_draft(&self, model: &dyn Triadic) -> TriadicDiagram<'_> {
        let structure = TriadicStructure::new(model, MinimumSizes::new());
        TriadicDiagram::new(&structure, self.labels(), Options::new().draft())
    }

    pub(crate) fn triadic(&self, model: &dyn Triadic) -> TriadicDiagram<'_> {
        let structure = TriadicStructure::new(model, MinimumSizes::new());
        TriadicDiagram::new(&structure, self.labels(), Options::new())
    }
}

pub(crate) fn context(rows: &[&str]) -> Context {
    Context::from_rows(rows).unwrap()
}

/// All crosses but the diagonal.
pub(crate) fn contranominal(size: usize) -> Context {
    table(size, size, |g, m| g != m)
}

pub(crate) fn table(
    objects: usize,
    attributes: usize,
    has: impl Fn(usize, usize) -> bool,
) -> Context {
    let cells = (0..objects).flat_map(|g| (0..attributes).map(move |m| (g, m)));
    let pairs = cells.filter(|&(g, m)| has(g, m)).map(|(g, m)| (Object::new(g), Attribute::new(m)));
    Context::from_pairs(objects, attributes, pairs).unwrap()
}

pub(crate) fn careers() -> (MetaModel, Names) {
    let model = MetaModel::new(context(&["x..", ".x.", "..x"]), context(&["xx.", ".xx", "x.x"]));
    let names = Names::new([
        &["Jack", "Jason", "James"],
        &["Student", "Librarian", "Professor"],
        &["Classroom", "Library", "Office"],
    ]);
    (model.unwrap(), names)
}

pub(crate) fn dishes() -> (MetaModel, Names) {
    let k1 = context(&[
        "x.xxx...", "x.xxx...", "xxxxx...", "xxxx....", ".xx.....", "..xx....", "..xxx...",
        "..x...xx", "..x..xxx", ".....xxx", ".....xxx", "x....x.x", "x......x",
    ]);
    let k2 = context(&["x.x", "xxx", ".x.", ".xx", ".xx", "xxx", "xxx", "xxx"]);
    let names = Names::new([
        &[
            "pancakes",
            "crêpes",
            "waffles",
            "sponge cake",
            "meringue",
            "omelette",
            "scrambled eggs",
            "Spanish omelette",
            "shakshuka",
            "tomato soup",
            "ratatouille",
            "pizza",
            "focaccia",
        ],
        &["flour", "sugar", "eggs", "butter", "milk", "tomato", "onion", "olive oil"],
        &["vegan", "gluten-free", "egg-free"],
    ]);
    (MetaModel::new(k1, k2).unwrap(), names)
}

pub(crate) fn tetrahedron() -> TriadicContext {
    TriadicContext::from_layers(&[context(&["x.", ".x"]), context(&[".x", "x."])]).unwrap()
}

pub(crate) fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Default::default()
    }
}

fn sized_context(objects: usize, attributes: usize) -> impl Strategy<Value = Context> {
    prop::collection::vec(prop::bool::weighted(0.55), objects * attributes)
        .prop_map(move |cells| table(objects, attributes, |g, m| cells[g * attributes + m]))
}

pub(crate) fn any_context(most: usize) -> impl Strategy<Value = Context> {
    (0..=most, 0..=most).prop_flat_map(|(objects, attributes)| sized_context(objects, attributes))
}

pub(crate) fn any_meta_model(most: usize) -> impl Strategy<Value = MetaModel> {
    (0..=most, 0..=most, 0..=most)
        .prop_flat_map(|(g, m, b)| (sized_context(g, m), sized_context(m, b)))
        .prop_map(|(k1, k2)| MetaModel::new(k1, k2).unwrap())
}

pub(crate) fn any_triadic_context(most: usize) -> impl Strategy<Value = TriadicContext> {
    (1..=most, 1..=most, 1..=most)
        .prop_flat_map(|(g, m, b)| prop::collection::vec(sized_context(g, m), b))
        .prop_map(|layers| TriadicContext::from_layers(&layers).unwrap())
}
