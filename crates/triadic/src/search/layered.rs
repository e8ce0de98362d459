//! The triconcepts of a triadic context that have no empty part.
//!
//! As in TRIAS (Jäschke et al., 2006), an outer Close-by-One runs over sets of *layers*, and an
//! inner one finds the concepts of the *cells* that those layers share. The smallest of B, M and G
//! gives the layers, the next the columns, and the largest the rows. Unlike TRIAS, the outer search
//! drops cells that can lie in no new triconcept; see [`components`](super::components).

use std::sync::Arc;

use rayon::prelude::*;
use triadica_dyadic::{Attribute, Concept, Context, ContextBuilder, Object, Progress};

use super::{
    components::{Branch, Components, Slice},
    cube::Cube,
};
use crate::{Condition, MinimumSizes, Triadic, Triconcept};

pub(crate) fn list<T: Triadic>(
    context: &T,
    sizes: MinimumSizes,
    progress: &Progress,
) -> impl Iterator<Item = Triconcept> + use<T> {
    let cube = Arc::new(Cube::new(context, sizes));
    let (mut components, searched) = (Components::new(&cube), cube.clone());
    let mut open = vec![Branch::root(&cube)];
    let (outer_progress, inner_progress) = (progress.clone(), progress.clone());
    std::iter::from_fn(move || next_slice(&searched, &mut components, &mut open, &outer_progress))
        .flat_map(move |slice| {
            let (cube, inner_context) = (cube.clone(), SliceContext::new(&cube, slice));
            inner_context.concepts(&cube, &inner_progress).filter_map(move |concept| {
                inner_context
                    .is_triconcept(&cube, &concept)
                    .then(|| inner_context.triconcept(&cube, &concept))
            })
        })
}

pub(crate) fn count(
    context: &impl Triadic,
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
        if can_hold_triconcepts(&cube, &top) { count_slice(&cube, top, progress) } else { 0 };
    (!progress.is_stopped()).then_some(at_top + below)
}

fn count_slice(cube: &Cube, slice: Slice, progress: &Progress) -> u64 {
    const BATCH: usize = 1024;
    let inner_context = SliceContext::new(cube, slice);
    let mut found = inner_context
        .concepts(cube, progress)
        .filter(|concept| inner_context.is_triconcept(cube, concept));
    let batches = std::iter::from_fn(|| Some(found.by_ref().take(BATCH).count() as u64));
    batches.take_while(|&count| count > 0).inspect(|&count| progress.advance(count)).sum()
}

fn can_hold_triconcepts(cube: &Cube, slice: &Slice) -> bool {
    slice.layers.len() >= cube.minimum[2] && !slice.exact_cells.is_empty()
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
        if can_hold_triconcepts(cube, &slice) {
            return Some(slice);
        }
    }
    None
}

/// The cells of a slice as a dyadic context, without empty rows and columns.
struct SliceContext {
    context: Context,
    /// The cells of each row, in the order of its crosses.
    row_starts: Vec<usize>,
    cells: Vec<Object>,
    columns: Vec<Attribute>,
    layers: Vec<Attribute>,
}

impl SliceContext {
    fn new(cube: &Cube, slice: Slice) -> Self {
        let Slice { exact_cells: cells, layers, .. } = slice;
        let place = |cell: &Object| cube.place(*cell);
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
        let row = |row: Object| cube.place(self.cells[self.row_starts[row.index()]]).0;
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
