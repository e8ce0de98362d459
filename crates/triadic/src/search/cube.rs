use triadica_dyadic::{Attribute, Object};

use crate::{Condition, MinimumSizes, Triadic, Triple, cells::Cells};

/// A ternary relation, turned so that its largest side gives the *rows* and its smallest the *layers*.
pub(super) struct Cube {
    /// Its objects are the rows, its attributes the columns, and its conditions the layers.
    cells: Cells,
    /// Which of G, M and B (0, 1, 2) gives the rows, the columns and the layers.
    pub(super) axes: [usize; 3],
    /// The number of rows, columns and layers.
    pub(super) counts: [usize; 3],
    /// The least number of each in a triconcept.
    pub(super) minimum: [usize; 3],
}

impl Cube {
    pub(super) fn new(context: &impl Triadic, sizes: MinimumSizes) -> Self {
        let counts = [context.object_count(), context.attribute_count(), context.condition_count()];
        let mut axes = [0, 1, 2];
        axes.sort_by_key(|&axis| std::cmp::Reverse(counts[axis]));
        let turn = |(g, m, b): Triple| {
            let [row, column, layer] = axes.map(|axis| [g.index(), m.index(), b.index()][axis]);
            (Object::new(row), Attribute::new(column), Condition::new(layer))
        };
        let counts = axes.map(|axis| counts[axis]);
        let cells = Cells::new(counts[2], context.triples().map(turn).collect());
        Self { cells, axes, counts, minimum: axes.map(|axis| sizes.at_least_one()[axis]) }
    }

    /// The cells that have some layer, row by row.
    pub(super) fn cells(&self) -> impl Iterator<Item = Object> {
        self.cells.conditions.objects()
    }

    /// The row and the column of a cell.
    pub(super) fn place(&self, cell: Object) -> (Object, Attribute) {
        self.cells.pairs[cell.index()]
    }

    pub(super) fn layers_of(&self, cell: Object) -> &[Attribute] {
        self.cells.conditions.row(cell)
    }
}
