//! A model as the table that a paper shows. A triadic one has a table for each condition, side by
//! side, as in Table 3.

use triadica_dyadic::{Context, Object, ObjectSet};
use triadica_triadic::{Condition, Model};

use crate::model::Names;

/// The heading above the objects and before the attributes, and the one before the conditions.
pub(crate) const CORNER: &str = r"Objects \ Attributes";
pub(crate) const UPPER_CORNER: &str = "Conditions";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cell {
    Blank,
    Cross,
    Down,
    Up,
    Double,
}

pub(crate) struct CrossTable<'a> {
    pub(crate) names: &'a Names,
    pub(crate) is_triadic: bool,
    layers: Vec<Context>,
    /// By layer and attribute, if arrows are shown.
    up_arrows: Option<Vec<Vec<ObjectSet>>>,
}

impl<'a> CrossTable<'a> {
    pub(crate) fn new(model: &Model, names: &'a Names, with_arrows: bool) -> Self {
        let layer =
            |index| model.conditional_context(&[Condition::new(index)].into_iter().collect());
        let layers: Vec<Context> = match model {
            Model::Dyadic(context) => vec![context.clone()],
            _ => (0..model.condition_count()).map(layer).collect(),
        };
        let up = |layer: &Context| layer.attributes().map(|m| layer.up_arrows(m)).collect();
        let up_arrows = with_arrows.then(|| layers.iter().map(up).collect());
        Self { names, is_triadic: model.as_triadic().is_some(), layers, up_arrows }
    }

    pub(crate) fn layer_count(&self) -> usize {
        self.layers.len()
    }

    /// The attribute of each column.
    pub(crate) fn headings(&self) -> impl Iterator<Item = &'a String> + use<'a> {
        std::iter::repeat_n(&self.names.attributes, self.layers.len()).flatten()
    }

    /// Each object with its cells.
    pub(crate) fn rows(&self) -> impl Iterator<Item = (&'a String, Vec<Cell>)> {
        let cells = move |object| (0..self.layers.len()).flat_map(move |at| self.cells(at, object));
        let objects = self.names.objects.iter().enumerate();
        objects.map(move |(index, name)| (name, cells(Object::new(index)).collect()))
    }

    fn cells(&self, at: usize, object: Object) -> impl Iterator<Item = Cell> {
        let layer = &self.layers[at];
        let arrows = self.up_arrows.as_ref().map(|up| (layer.down_arrows(object), &up[at]));
        layer.attributes().map(move |m| match &arrows {
            _ if layer.has(object, m) => Cell::Cross,
            None => Cell::Blank,
            Some((down, up)) => match (down.contains(m), up[m.index()].contains(object)) {
                (true, true) => Cell::Double,
                (true, false) => Cell::Down,
                (false, true) => Cell::Up,
                (false, false) => Cell::Blank,
            },
        })
    }
}
