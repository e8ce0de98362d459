use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use triadica_bitset::kernel::{WidthTask, Words, with_width};

use super::neighbours::{BitMatrix, Node};
use crate::{AttributeSet, Context, Progress};

/// How many intents a thread takes at once.
const BATCH: usize = 4096;

/// The covering pairs (lower, upper) among `intents`, as places in that list, in no particular
/// order. It is quickest when the intents are in the lectic order.
pub(super) fn covers(
    context: &Context,
    intents: &[AttributeSet],
    progress: &Progress,
) -> Vec<(u32, u32)> {
    with_width(context.attribute_count(), Covers { context, intents, progress })
}

struct Covers<'a> {
    context: &'a Context,
    intents: &'a [AttributeSet],
    progress: &'a Progress,
}

impl WidthTask for Covers<'_> {
    type Output = Vec<(u32, u32)>;

    fn run<W: Words>(self) -> Self::Output {
        let (context, width) = (self.context, self.context.attribute_count());
        let row = |object| W::of(width, context.row(object).iter().map(|m| m.index()));
        let mut rows: Vec<W> = context.objects().map(row).collect();
        rows.sort_unstable_by(W::cmp_from_top);
        rows.dedup();
        let intents: Vec<W> =
            self.intents.iter().map(|b| W::of(width, b.iter().map(|m| m.index()))).collect();
        let places: FxHashMap<W, u32> = intents.iter().cloned().zip(0..).collect();

        let matrix = Arc::new(BitMatrix::new(rows, &W::below(width, width), width));

        let covers_below = |(batch, uppers): (usize, &[W])| {
            // Each intent starts from the latest one that it includes.
            let (root, mut chain, mut covers) =
                (Node::root(matrix.clone()), Vec::new(), Vec::new());
            for (at, intent) in uppers.iter().enumerate() {
                while chain.pop_if(|above: &mut Node<W>| !above.intent.is_subset(intent)).is_some()
                {
                }
                let mut node = chain.last().unwrap_or(&root).below(intent);
                if uppers.get(at + 1).is_some_and(|next| intent.is_subset(next)) {
                    node.compact();
                }
                let upper = (batch * BATCH + at) as u32;
                node.for_each_lower(|lower| covers.extend(places.get(lower).map(|&l| (l, upper))));
                chain.push(node);
            }
            covers
        };
        let batches = intents.par_chunks(BATCH).enumerate().filter(|_| !self.progress.is_stopped());
        batches.flat_map_iter(covers_below).collect()
    }
}
