//! The triconcepts of a triadic context that have no empty part.
//!
//! As in TRIAS (Jäschke et al., 2006), an outer Close-by-One runs over sets of *layers*, and an
//! inner one finds the concepts of the *cells* that those layers share. The smallest of B, M and G
//! gives the layers, the next the columns, and the largest the rows. Unlike TRIAS, the outer search
//! drops cells that can lie in no new triconcept; see [`components`](super::components).

use std::sync::Arc;

use rayon::prelude::*;
use triadica_dyadic::{Attribute, Concept, Context, ContextBuilder, Object, Progress};

use super::components::{Branch, Components, Slice};
use crate::{Condition, MinimumSizes, Triadic, TriadicContext, Triconcept};

pub(crate) fn list(
    context: &TriadicContext,
    sizes: MinimumSizes,
    progress: &Progress,
) -> impl Iterator<Item = Triconcept> + use<> {
    let cube = Arc::new(Cube::new(context, sizes));
    let (mut components, searched) = (Components::new(&cube), cube.clone());
    let mut open = vec![Branch::root(&cube)];
    let (outer, inner) = (progress.clone(), progress.clone());
    std::iter::from_fn(move || next_slice(&searched, &mut components, &mut open, &outer)).flat_map(
        move |slice| {
            let (cube, table) = (cube.clone(), Table::new(&cube, slice));
            table.concepts(&cube, &inner).filter_map(move |concept| {
                table.is_triconcept(&cube, &concept).then(|| table.triconcept(&cube, &concept))
            })
        },
    )
}

pub(crate) fn count(
    context: &TriadicContext,
    sizes: MinimumSizes,
    progress: &Progress,
) -> Option<u64> {
    let _span = tracing::info_span!("counting triconcepts").entered();
    let cube = Cube::new(context, sizes);
    let mut components = Components::new(&cube);
    let Some(top) = components.prune(&cube, Branch::root(&cube)) else { return Some(0) };
    let count_below = |components: &mut Components, branch| {
        let mut open = vec![branch];
        let slices = std::iter::from_fn(|| next_slice(&cube, components, &mut open, progress));
        slices.map(|slice| count_slice(&cube, slice, progress)).sum::<u64>()
    };
    let branches = components.branches(&cube, &top).into_iter().par_bridge();
    let below: u64 = branches.map_init(|| Components::new(&cube), count_below).sum();
    let at_top =
        if cube.can_hold_triconcepts(&top) { count_slice(&cube, top, progress) } else { 0 };
    (!progress.is_stopped()).then_some(at_top + below)
}

fn count_slice(cube: &Cube, slice: Slice, progress: &Progress) -> u64 {
    const BATCH: usize = 1024;
    let table = Table::new(cube, slice);
    let mut found =
        table.concepts(cube, progress).filter(|concept| table.is_triconcept(cube, concept));
    let batches = std::iter::from_fn(|| Some(found.by_ref().take(BATCH).count() as u64));
    batches.take_while(|&count| count > 0).inspect(|&count| progress.advance(count)).sum()
}

/// The context, turned so that its objects are the rows and its conditions the layers.
pub(super) struct Cube {
    pub(super) turned: TriadicContext,
    /// Which of G, M and B (0, 1, 2) gives the rows, the columns and the layers.
    axes: [usize; 3],
    /// The least number of rows, columns and layers.
    pub(super) minimum: [usize; 3],
}

impl Cube {
    fn new(context: &TriadicContext, sizes: MinimumSizes) -> Self {
        let counts = [context.object_count(), context.attribute_count(), context.condition_count()];
        let mut axes = [0, 1, 2];
        axes.sort_by_key(|&axis| std::cmp::Reverse(counts[axis]));
        let turned = context.mapped(axes.map(|axis| counts[axis]), |(g, m, b)| {
            let [row, column, layer] = axes.map(|axis| [g.index(), m.index(), b.index()][axis]);
            Some((Object::new(row), Attribute::new(column), Condition::new(layer)))
        });
        Self { turned, axes, minimum: axes.map(|axis| sizes.at_least_one()[axis]) }
    }

    fn can_hold_triconcepts(&self, slice: &Slice) -> bool {
        slice.layers.len() >= self.minimum[2] && !slice.exact_cells.is_empty()
    }

    pub(super) fn layers_of(&self, cell: Object) -> &[Attribute] {
        self.turned.cell_conditions.row(cell)
    }
}

/// A step of the outer search, which goes in the lectic order of the layer sets.
fn next_slice(
    cube: &Cube,
    components: &mut Components,
    open: &mut Vec<Branch>,
    progress: &Progress,
) -> Option<Slice> {
    while !progress.is_stopped() {
        let Some(slice) = components.prune(cube, open.pop()?) else { continue };
        open.extend(components.branches(cube, &slice));
        if cube.can_hold_triconcepts(&slice) {
            return Some(slice);
        }
    }
    None
}

/// The cells of a slice as a dyadic context, without empty rows and columns.
struct Table {
    context: Context,
    /// The cells of each row, in the order of its crosses.
    row_starts: Vec<usize>,
    cells: Vec<Object>,
    columns: Vec<Attribute>,
    layers: Vec<Attribute>,
}

impl Table {
    fn new(cube: &Cube, slice: Slice) -> Self {
        let Slice { exact_cells: cells, layers, .. } = slice;
        let place = |cell: &Object| cube.turned.cells[cell.index()];
        let mut columns: Vec<_> = cells.iter().map(|cell| place(cell).1).collect();
        columns.sort_unstable();
        columns.dedup();
        let (mut builder, mut row_starts) = (ContextBuilder::new(columns.len()), vec![0]);
        for row in cells.chunk_by(|a, b| place(a).0 == place(b).0) {
            let position = |cell| columns.partition_point(|&column| column < place(cell).1);
            builder.push_row(row.iter().map(position).map(Attribute::new));
            row_starts.push(row_starts[row_starts.len() - 1] + row.len());
        }
        Self { context: builder.build(), row_starts, cells, columns, layers }
    }

    fn concepts(&self, cube: &Cube, progress: &Progress) -> impl Iterator<Item = Concept> + use<> {
        let [rows, columns, _] = cube.minimum;
        let concepts = self.context.search().min_support(rows).concepts_watched(progress);
        concepts.filter(move |concept| concept.intent().len() >= columns)
    }

    /// Whether no further layer holds the whole concept.
    fn is_triconcept(&self, cube: &Cube, concept: &Concept) -> bool {
        let mut cells = concept.extent().iter().flat_map(|row| {
            let crosses =
                self.context.row(row).iter().zip(&self.cells[self.row_starts[row.index()]..]);
            crosses.filter(|&(&column, _)| concept.intent().contains(column)).map(|(_, &cell)| cell)
        });
        let mut shared = cells.next().map_or(Vec::new(), |cell| cube.layers_of(cell).to_vec());
        while shared.len() > self.layers.len() {
            let Some(cell) = cells.next() else { return false };
            shared.retain(|layer| cube.layers_of(cell).binary_search(layer).is_ok());
        }
        true
    }

    fn triconcept(&self, cube: &Cube, concept: &Concept) -> Triconcept {
        let row =
            |row: Object| cube.turned.cells[self.cells[self.row_starts[row.index()]].index()].0;
        let mut parts: [Vec<usize>; 3] = Default::default();
        let [rows, columns, layers] = cube.axes;
        parts[rows].extend(concept.extent().iter().map(|g| row(g).index()));
        parts[columns].extend(concept.intent().iter().map(|m| self.columns[m.index()].index()));
        parts[layers].extend(self.layers.iter().map(|layer| layer.index()));
        let [extent, intent, modus] = parts.map(Vec::into_iter);
        Triconcept {
            extent: extent.map(Object::new).collect(),
            intent: intent.map(Attribute::new).collect(),
            modus: modus.map(Condition::new).collect(),
        }
    }
}
