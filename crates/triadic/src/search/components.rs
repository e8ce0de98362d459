//! Pruning for the outer search of [`layered`](super::layered).
//!
//! Cells that share a row or a column are connected, and a box lies within one connected
//! component. If a whole component has a layer that the search has passed over, so has every box in
//! it, and its cells can go. So can those in a row or column too short for the minimum sizes.

use triadica_dyadic::{Attribute, Object};

use super::cube::Cube;

/// A node of the outer search before pruning.
pub(super) struct Branch {
    parent_layers: Vec<Attribute>,
    /// Layers below this one may not be added any more.
    generator: Attribute,
    cells: Vec<Object>,
}

impl Branch {
    pub(super) fn root(cube: &Cube) -> Self {
        let cells = cube.cells().collect();
        Self { parent_layers: Vec::new(), generator: Attribute::new(0), cells }
    }
}

/// A node of the outer search.
pub(super) struct Slice {
    /// The layers that all its cells have, ascending.
    pub(super) layers: Vec<Attribute>,
    generator: Attribute,
    cells: Vec<Object>,
    /// The cells of the components that share no further layer.
    pub(super) exact_cells: Vec<Object>,
}

/// Scratch space, with a slot for each row and then each column, and one for each layer.
pub(super) struct Components {
    row_count: usize,
    slots: Vec<usize>,
    shared_layers: Vec<Vec<Attribute>>,
    cells_of_layer: Vec<Vec<Object>>,
}

impl Components {
    pub(super) fn new(cube: &Cube) -> Self {
        let [row_count, column_count, layer_count] = cube.counts;
        let lines = row_count + column_count;
        Self {
            row_count,
            slots: vec![0; lines],
            shared_layers: vec![Vec::new(); lines],
            cells_of_layer: vec![Vec::new(); layer_count],
        }
    }

    /// A branch for each later layer that some cell has, ascending.
    pub(super) fn branches(&mut self, cube: &Cube, slice: &Slice) -> Vec<Branch> {
        let mut generators = Vec::new();
        for &cell in &slice.cells {
            for &layer in cube.layers_of(cell).iter().rev().take_while(|&&l| l >= slice.generator) {
                if self.cells_of_layer[layer.index()].is_empty() {
                    generators.push(layer);
                }
                self.cells_of_layer[layer.index()].push(cell);
            }
        }
        generators.sort_unstable();
        let branch = |generator: Attribute| {
            let cells = std::mem::take(&mut self.cells_of_layer[generator.index()]);
            let is_new = cells.len() < slice.cells.len();
            is_new.then(|| Branch { parent_layers: slice.layers.clone(), generator, cells })
        };
        generators.into_iter().filter_map(branch).collect()
    }

    /// What remains of a branch, if anything does.
    pub(super) fn prune(&mut self, cube: &Cube, branch: Branch) -> Option<Slice> {
        let Branch { parent_layers, generator, mut cells } = branch;
        self.drop_short_lines(cube, &mut cells);
        let components = self.connect(cube, &cells);
        // Below the root, every cell has the parent's layers and the generator.
        let certain = if parent_layers.is_empty() { 0 } else { parent_layers.len() + 1 };
        self.share_layers(cube, &cells, &components, certain);
        let settled = |layers: &[Attribute]| layers.partition_point(|&layer| layer < generator);
        let is_canonical = |&(_, component): &(Object, usize)| {
            settled(&self.shared_layers[component]) == settled(&parent_layers)
        };
        let kept: Vec<_> = cells.into_iter().zip(components).filter(is_canonical).collect();

        let mut layers = self.shared_layers[kept.first()?.1].clone();
        for run in kept.chunk_by(|a, b| a.1 == b.1) {
            intersect(&mut layers, &self.shared_layers[run[0].1]);
        }
        let exact = kept.iter().filter(|cell| self.shared_layers[cell.1].len() == layers.len());
        let exact_cells = exact.map(|&(cell, _)| cell).collect();
        let cells = kept.into_iter().map(|(cell, _)| cell).collect();
        Some(Slice { layers, generator, cells, exact_cells })
    }

    fn lines(&self, cube: &Cube, cell: Object) -> [usize; 2] {
        let (row, column) = cube.place(cell);
        [row.index(), self.row_count + column.index()]
    }

    fn drop_short_lines(&mut self, cube: &Cube, cells: &mut Vec<Object>) {
        let [min_rows, min_columns, _] = cube.minimum;
        let mut previous_count = usize::MAX;
        while (min_rows > 1 || min_columns > 1) && cells.len() < previous_count {
            previous_count = cells.len();
            let lines: Vec<_> = cells.iter().flat_map(|&cell| self.lines(cube, cell)).collect();
            lines.iter().for_each(|&line| self.slots[line] = 0);
            lines.iter().for_each(|&line| self.slots[line] += 1);
            cells.retain(|&cell| {
                let [row, column] = self.lines(cube, cell);
                self.slots[row] >= min_columns && self.slots[column] >= min_rows
            });
        }
    }

    /// The component of each cell, by union–find.
    fn connect(&mut self, cube: &Cube, cells: &[Object]) -> Vec<usize> {
        for &cell in cells {
            self.lines(cube, cell).into_iter().for_each(|line| self.slots[line] = line);
        }
        for &cell in cells {
            let [row, column] = self.lines(cube, cell).map(|line| self.find(line));
            self.slots[row] = column;
        }
        cells.iter().map(|&cell| self.find(self.lines(cube, cell)[0])).collect()
    }

    /// Fills `shared_layers` for these components, which are known to share `certain` layers.
    fn share_layers(
        &mut self,
        cube: &Cube,
        cells: &[Object],
        components: &[usize],
        certain: usize,
    ) {
        let mut previous = None;
        for (&cell, &component) in cells.iter().zip(components) {
            if previous.replace(component) != Some(component) {
                cube.layers_of(cell).clone_into(&mut self.shared_layers[component]);
            }
        }
        for (&cell, &component) in cells.iter().zip(components) {
            if self.shared_layers[component].len() > certain {
                intersect(&mut self.shared_layers[component], cube.layers_of(cell));
            }
        }
    }

    fn find(&mut self, mut line: usize) -> usize {
        while self.slots[line] != line {
            self.slots[line] = self.slots[self.slots[line]];
            line = self.slots[line];
        }
        line
    }
}

fn intersect(layers: &mut Vec<Attribute>, others: &[Attribute]) {
    layers.retain(|layer| others.binary_search(layer).is_ok());
}
