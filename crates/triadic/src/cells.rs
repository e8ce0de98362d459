use std::sync::Arc;

use triadica_dyadic::{Attribute, Context, ContextBuilder, Object};

use crate::Triple;

/// Triples, grouped by their *cell*: a pair in G × M that holds under some condition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cells {
    /// Ascending.
    pub(crate) pairs: Arc<[(Object, Attribute)]>,
    /// The context (G × M, B), with a row for each of `pairs`.
    pub(crate) conditions: Context,
}

impl Cells {
    pub(crate) fn new(condition_count: usize, mut triples: Vec<Triple>) -> Self {
        triples.sort_unstable_by_key(|&(g, m, b)| ((g.index() as u64) << 32 | m.index() as u64, b));
        let (mut pairs, mut conditions) = (Vec::new(), ContextBuilder::new(condition_count));
        for cell in triples.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            pairs.push((cell[0].0, cell[0].1));
            conditions.push_row(cell.iter().map(|triple| Attribute::new(triple.2.index())));
        }
        Self { pairs: pairs.into(), conditions: conditions.build() }
    }
}
