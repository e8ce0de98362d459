//! One base on many threads, without guesswork.
//!
//! The subtree of attribute j needs the implications of the subtrees above j, which come earlier in
//! the lectic order. But it needs those of k only once it reaches sets that have k, and it tries the
//! highest k first. So threads take subtrees in descending order, and run them side by side. A walk
//! that catches up with an unfinished subtree is set aside, and its thread takes another. The oldest
//! walk never has to wait.

use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};

use triadica_bitset::kernel::Words;
use triadica_dyadic::Progress;

use super::{forest::Forest, knowledge::Knowledge, table::Table, walk::Walker};
use crate::base::RuleList;

/// Each walk that is set aside keeps its memory, so a thread starts no new one past this many.
const WAITING_PER_THREAD: usize = 3;

/// The implications with two or more generators, in several lists.
pub(super) fn walk_subtrees<W: Words>(table: &Table<W>, progress: &Progress) -> Vec<RuleList> {
    let forests: Vec<_> = (0..table.width).map(|_| OnceLock::new()).collect();
    let walks =
        Mutex::new(Walks { unstarted: table.width, waiting: Vec::new(), spare: Vec::new() });
    let schedule = Schedule { table, progress, forests: &forests, walks, finished: Condvar::new() };
    // Threads that are busy with other bases join when they are free, or find nothing left.
    rayon::scope(|scope| {
        (1..rayon::current_num_threads()).for_each(|_| scope.spawn(|_| schedule.work()));
        schedule.work();
    });
    let walkers = std::mem::take(&mut schedule.lock().spare);
    walkers.into_iter().map(Walker::finish).collect()
}

struct Schedule<'a, W> {
    table: &'a Table<W>,
    progress: &'a Progress,
    forests: &'a [OnceLock<Forest<W>>],
    walks: Mutex<Walks<'a, W>>,
    finished: Condvar,
}

struct Walks<'a, W> {
    /// The subtrees of the attributes below this have not been taken.
    unstarted: usize,
    /// Each with the subtree that it waits for.
    waiting: Vec<(Walker<'a, W>, usize)>,
    spare: Vec<Walker<'a, W>>,
}

impl<'a, W: Words> Schedule<'a, W> {
    fn work(&self) {
        while let Some(mut walker) = self.next_walk() {
            match walker.walk() {
                Ok(()) => {
                    self.lock().spare.push(walker);
                    self.finished.notify_all();
                }
                Err(unfinished) => self.lock().waiting.push((walker, unfinished)),
            }
        }
    }

    /// The oldest walk that can go on, or else a new one.
    fn next_walk(&self) -> Option<Walker<'a, W>> {
        let mut walks = self.lock();
        loop {
            let waiting = walks.waiting.iter().enumerate();
            let ready = waiting.filter(|(_, (_, needed))| self.forests[*needed].get().is_some());
            if let Some((place, _)) = ready.max_by_key(|(_, (walker, _))| walker.first()) {
                return Some(walks.waiting.swap_remove(place).0);
            }
            if walks.unstarted > 0
                && walks.waiting.len() < WAITING_PER_THREAD * rayon::current_num_threads()
            {
                walks.unstarted -= 1;
                let (first, spare) = (walks.unstarted, walks.spare.pop());
                drop(walks);
                let new = || Walker::new(self.table, Knowledge::new(self.forests), self.progress);
                return Some(spare.unwrap_or_else(new).starting_at(first));
            }
            if walks.waiting.is_empty() {
                return None;
            }
            walks = self.finished.wait(walks).unwrap_or_else(PoisonError::into_inner);
        }
    }

    fn lock(&self) -> MutexGuard<'_, Walks<'a, W>> {
        self.walks.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
