//! One base on many threads, without guesswork.
//!
//! The subtree of attribute j needs the implications of the subtrees above j, which come earlier in
//! the lectic order. But it needs those of k only once it reaches sets that have k, and it tries the
//! highest k first. So threads take subtrees in descending order and run side by side, each a step
//! behind the one before. The oldest running subtree never waits.

use std::sync::{
    Mutex, OnceLock, PoisonError,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use triadica_bitset::kernel::Words;
use triadica_dyadic::Progress;

use super::{knowledge::Knowledge, table::Table, walk::Walker};
use crate::base::RuleList;

/// The implications with two or more generators, as a list from each thread that took part.
pub(super) fn walk_subtrees<W: Words>(table: &Table<W>, progress: &Progress) -> Vec<RuleList> {
    let forests: Vec<_> = (0..table.width).map(|_| OnceLock::new()).collect();
    let (taken, lists) = (AtomicUsize::new(0), Mutex::new(Vec::new()));
    let work = || {
        let take = || table.width.checked_sub(taken.fetch_add(1, Relaxed) + 1);
        let mut subtrees = std::iter::from_fn(take).peekable();
        if subtrees.peek().is_some() {
            let mut walker = Walker::new(table, Knowledge::new(&forests), progress);
            subtrees.for_each(|first| walker.walk_subtree(first));
            lists.lock().unwrap_or_else(PoisonError::into_inner).push(walker.finish());
        }
    };
    // Threads that are busy with other bases join when they are free, or find nothing left.
    rayon::scope(|scope| {
        (1..rayon::current_num_threads()).for_each(|_| scope.spawn(|_| work()));
        work();
    });
    lists.into_inner().unwrap_or_else(PoisonError::into_inner)
}
