//! One base on many threads, without guesswork.
//!
//! The subtree of attribute j needs the implications of the subtrees above j, which come earlier in
//! the lectic order. But it needs those of k only once it reaches sets that have k, and it tries the
//! highest k first. So threads take subtrees in descending order, and run them side by side. A walk
//! that is blocked is set aside, and its thread takes another.
//!
//! A thread waits only while another is walking, since the highest unfinished subtree is never
//! blocked. That one wakes it, by finishing the subtree or by leaving after a stop or a panic.

use std::sync::{
    Condvar, Mutex, MutexGuard, OnceLock, PoisonError,
    atomic::{AtomicBool, Ordering::Relaxed},
};

use triadica_bitset::kernel::Words;
use triadica_dyadic::Progress;

use super::{
    forest::Forest,
    known::{Blocked, KnownImplications},
    meter::Meter,
    packed::PackedContext,
    walk::{Outcome, Walker},
};
use crate::base::RuleList;

/// Each walk that is set aside keeps its memory, so a thread starts no new one past this many.
const BLOCKED_PER_THREAD: usize = 3;

/// What all walkers of one base borrow.
pub(super) struct Shared<'a, W> {
    context: &'a PackedContext<W>,
    progress: &'a Progress,
    /// By first generator.
    pub(super) forests: Vec<OnceLock<Forest<W>>>,
    /// Whether some subtree will never be finished. Stopping `progress` instead would also end
    /// whatever else the caller uses it for.
    abandoned: AtomicBool,
}

impl<'a, W: Words> Shared<'a, W> {
    pub(super) fn new(context: &'a PackedContext<W>, progress: &'a Progress) -> Self {
        let forests = (0..context.width).map(|_| OnceLock::new()).collect();
        Self { context, progress, forests, abandoned: AtomicBool::new(false) }
    }

    pub(super) fn walker(&self) -> Walker<'_, W> {
        let meter = Meter::new(self.progress, &self.abandoned);
        Walker::new(self.context, KnownImplications::new(&self.forests), meter)
    }

    fn is_given_up(&self) -> bool {
        self.progress.is_stopped() || self.abandoned.load(Relaxed)
    }
}

/// The implications of the subtrees of the attributes below `bound`, in several lists.
///
/// `walk` is [`Walker::walk`], or a test's way to make it fail. If it panics, the other threads
/// give up, and then the panic goes on in the caller.
pub(super) fn walk_subtrees<'a, W: Words>(
    shared: &'a Shared<'a, W>,
    bound: usize,
    walk: impl Fn(&mut Walker<'a, W>) -> Outcome + Sync,
) -> Vec<RuleList> {
    let walks = Mutex::new(Walks { unstarted: bound, blocked: Vec::new(), idle: Vec::new() });
    let schedule = Schedule { shared, walks, changed: Condvar::new() };
    // Threads that are busy with other bases join when they are free, or find nothing left.
    rayon::scope(|scope| {
        (1..rayon::current_num_threads()).for_each(|_| scope.spawn(|_| schedule.work(&walk)));
        schedule.work(&walk);
    });
    let walkers = std::mem::take(&mut schedule.lock().idle);
    walkers.into_iter().map(Walker::into_rules).collect()
}

struct Schedule<'a, W> {
    shared: &'a Shared<'a, W>,
    walks: Mutex<Walks<'a, W>>,
    /// Signals that a forest was published, or that the search was given up.
    changed: Condvar,
}

/// The walks that no thread is running.
struct Walks<'a, W> {
    /// The subtrees of the attributes below this have not been taken.
    unstarted: usize,
    blocked: Vec<(Walker<'a, W>, Blocked)>,
    /// Walkers between two subtrees.
    idle: Vec<Walker<'a, W>>,
}

impl<'a, W: Words> Schedule<'a, W> {
    fn work(&self, walk: &impl Fn(&mut Walker<'a, W>) -> Outcome) {
        let mut leaving = Leaving { schedule: self, is_orderly: false };
        while let Some(mut walker) = self.next_walk() {
            match walk(&mut walker) {
                Outcome::Finished => {
                    self.lock().idle.push(walker);
                    self.changed.notify_all();
                }
                Outcome::Blocked(blocked) => self.lock().blocked.push((walker, blocked)),
                Outcome::GaveUp => return,
            }
        }
        leaving.is_orderly = !self.shared.is_given_up();
    }

    /// A blocked walk that can go on, or else a new one. Waits if there is neither yet.
    fn next_walk(&self) -> Option<Walker<'a, W>> {
        let mut walks = self.lock();
        while !self.shared.is_given_up() {
            let ready = (walks.blocked.iter().enumerate())
                .filter(|(_, (_, blocked))| self.shared.forests[blocked.needs].get().is_some());
            // The highest, because all lower ones may come to need it.
            if let Some((place, _)) = ready.max_by_key(|(_, (walker, _))| walker.first()) {
                return Some(walks.blocked.swap_remove(place).0);
            }
            if walks.unstarted > 0
                && walks.blocked.len() < BLOCKED_PER_THREAD * rayon::current_num_threads()
            {
                walks.unstarted -= 1;
                let (first, idle) = (walks.unstarted, walks.idle.pop());
                // A new walker copies a set for each attribute, which need not hold up the others.
                drop(walks);
                return Some(idle.unwrap_or_else(|| self.shared.walker()).starting_at(first));
            }
            // If a running walk is blocked later, its own thread stays for it.
            if walks.blocked.is_empty() {
                break;
            }
            walks = self.changed.wait(walks).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }
}

impl<'a, W> Schedule<'a, W> {
    /// Poison is ignored: the first panic is the one that should reach the caller.
    fn lock(&self) -> MutexGuard<'_, Walks<'a, W>> {
        self.walks.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Calls off the other threads if this one leaves work undone. As a guard, it also sees a panic.
struct Leaving<'s, 'a, W> {
    schedule: &'s Schedule<'a, W>,
    is_orderly: bool,
}

impl<W> Drop for Leaving<'_, '_, W> {
    fn drop(&mut self) {
        if !self.is_orderly {
            // Under the lock, or a thread between its check and its wait would miss the signal.
            let _walks = self.schedule.lock();
            self.schedule.shared.abandoned.store(true, Relaxed);
            self.schedule.changed.notify_all();
        }
    }
}
