//! Counting needs no particular order, so it takes the quickest one, and all threads.

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use rayon::{Scope, prelude::*};
use triadica_bitset::kernel::{WidthTask, Words, with_width};

use super::{
    dense::Walk,
    query::Query,
    sparse::{Node, Tally},
};
use crate::Progress;

/// How many intents a walk visits between reports, and between offers to share its work.
const BATCH: u64 = 2048;

pub(super) fn count(query: &Query, progress: &Progress) -> u64 {
    let _span = tracing::info_span!("counting concepts").entered();
    let mut tally = Tally::new(query);
    let (mut query, mut root) = (query.clone(), Node::root(query, &mut tally));
    // Rarest first. Words can take the columns in any order, but lists need a new context.
    if let Some(root) = root.as_mut().filter(|root| root.suits_words()) {
        let sizes = query.context.column_sizes();
        root.columns.sort_by_key(|attribute| sizes[attribute.index()]);
    } else {
        query.context = query.context.rarest_first(0).0;
        root = Node::root(&query, &mut tally);
    }
    let counter = Counter { query, progress, total: 0.into(), open_walks: 0.into() };
    rayon::scope(|scope| match root {
        Some(root) if !root.suits_words() => {
            counter.add(1);
            root.branches(&counter.query, &mut tally).into_par_iter().for_each_init(
                || Tally::new(&counter.query),
                |tally, (generator, extent)| {
                    let child = root.child(&counter.query, generator, extent, tally);
                    counter.count_from(child, tally, scope);
                },
            );
        }
        root => counter.count_from(root, &mut tally, scope),
    });
    counter.total.into_inner() + u64::from(counter.query.ends_with_empty_extent())
}

struct Counter<'a> {
    query: Query,
    progress: &'a Progress,
    total: AtomicU64,
    open_walks: AtomicUsize,
}

impl Counter<'_> {
    fn count_from<'s>(&'s self, start: Option<Node>, tally: &mut Tally, scope: &Scope<'s>) {
        let mut open = Vec::from_iter(start);
        while let Some(node) = open.pop().filter(|_| !self.progress.is_stopped()) {
            self.add(1);
            if !node.suits_words() {
                for (generator, extent) in node.branches(&self.query, tally) {
                    open.extend(node.child(&self.query, generator, extent, tally));
                }
            } else if !node.is_leaf() {
                with_width(node.columns.len(), CountSubtree { counter: self, node, tally, scope });
            }
        }
    }

    fn finish<'s, W: Words>(&'s self, mut walk: Walk<W>, scope: &Scope<'s>) {
        let threads = rayon::current_num_threads();
        while !self.progress.is_stopped() {
            let visited = (0..BATCH).take_while(|_| walk.next().is_some()).count() as u64;
            self.add(visited);
            if visited < BATCH {
                break;
            }
            if self.open_walks.load(Relaxed) < 2 * threads - 1
                && let Some(given) = walk.split()
            {
                self.open_walks.fetch_add(1, Relaxed);
                scope.spawn(|scope| self.finish(given, scope));
            }
        }
        self.open_walks.fetch_sub(1, Relaxed);
    }

    fn add(&self, concepts: u64) {
        self.total.fetch_add(concepts, Relaxed);
        self.progress.advance(concepts);
    }
}

struct CountSubtree<'a, 's> {
    counter: &'s Counter<'s>,
    node: Node,
    tally: &'a mut Tally,
    scope: &'a Scope<'s>,
}

impl WidthTask for CountSubtree<'_, '_> {
    type Output = ();

    fn run<W: Words>(self) {
        let query = &self.counter.query;
        let walk = self.node.walk::<W>(query, self.node.rows(query, self.tally));
        self.counter.open_walks.fetch_add(1, Relaxed);
        self.counter.finish(walk, self.scope);
    }
}
