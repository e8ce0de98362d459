//! One base on many threads, without guesswork.
//!
//! The subtree of attribute j needs the implications of the subtrees above j, which come earlier in
//! the lectic order. But it needs those of k only once it reaches sets that have k, and it tries the
//! highest k first. So threads take subtrees in descending order, and run them side by side. A walk
//! that is blocked is set aside, and its thread takes another.
//!
//! A thread waits only while another is walking, since the highest unfinished subtree is never
//! blocked. That one wakes it, by finishing the subtree, or by leaving after a stop, a panic or the
//! end of its budget.

use std::{
    ops::Range,
    sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError, atomic::Ordering::Relaxed},
};

use triadica_bitset::kernel::Words;
use triadica_dyadic::Progress;

use super::{
    forest::Forest,
    known::{Blocked, KnownImplications},
    meter::{Account, Meter},
    packed::PackedContext,
    walk::{Outcome, Walker},
};
use crate::base::RuleList;

/// Each walk that is set aside keeps its memory, so a thread starts no new one past this many.
const BLOCKED_PER_THREAD: usize = 3;

/// What all walkers of one base borrow.
pub(super) struct Shared<'a, W> {
    context: &'a PackedContext<W>,
    account: Account<'a>,
    /// By first generator.
    pub(super) forests: Vec<OnceLock<Forest<W>>>,
}

impl<'a, W: Words> Shared<'a, W> {
    pub(super) fn new(context: &'a PackedContext<W>, progress: &'a Progress) -> Self {
        let forests = (0..context.width).map(|_| OnceLock::new()).collect();
        let (pairs, budget, is_called_off) = (0.into(), u64::MAX.into(), false.into());
        Self { context, account: Account { progress, pairs, budget, is_called_off }, forests }
    }

    pub(super) fn walker(&self) -> Walker<'_, W> {
        Walker::new(self.context, KnownImplications::new(&self.forests), Meter::new(&self.account))
    }
}

/// How far a search has come.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    pub(crate) pairs: u64,
    pub(crate) rules: usize,
}

pub(super) struct Schedule<'a, W> {
    shared: &'a Shared<'a, W>,
    walks: Mutex<Walks<'a, W>>,
    /// Signals that a forest was published, or that the search was called off.
    changed: Condvar,
}

/// The walks that no thread is running.
struct Walks<'a, W> {
    /// The first generators of the subtrees that have not been taken.
    unstarted: Range<usize>,
    /// Each is blocked, or else broke off.
    set_aside: Vec<(Walker<'a, W>, Option<Blocked>)>,
    /// Walkers between two subtrees.
    idle: Vec<Walker<'a, W>>,
}

impl<'a, W: Words> Schedule<'a, W> {
    /// For the subtrees of these first generators. Those of all higher ones must be published.
    pub(super) fn new(shared: &'a Shared<'a, W>, firsts: Range<usize>) -> Self {
        let walks = Walks { unstarted: firsts, set_aside: Vec::new(), idle: Vec::new() };
        Self { shared, walks: Mutex::new(walks), changed: Condvar::new() }
    }

    /// Walks until all is done or stopped, or until `budget` pairs have been examined in all. Only in
    /// that last case does it tell its effort, and a call with a larger budget then goes on.
    ///
    /// `walk` is [`Walker::walk`], or a test's way to make it fail. If it panics, the other threads
    /// break off, and then the panic goes on in the caller.
    pub(super) fn run(
        &self,
        budget: u64,
        threads: usize,
        walk: impl Fn(&mut Walker<'a, W>) -> Outcome + Sync,
    ) -> Option<Effort> {
        let account = &self.shared.account;
        account.budget.store(budget, Relaxed);
        account.is_called_off.store(false, Relaxed);
        // Threads that are busy with other bases join when they are free, or find nothing left.
        rayon::scope(|scope| {
            (1..threads).for_each(|_| scope.spawn(|_| self.work(&walk)));
            self.work(&walk);
        });
        let walks = self.lock();
        let walkers = walks.idle.iter().chain(walks.set_aside.iter().map(|(walker, _)| walker));
        let (pairs, rules) = (account.pairs.load(Relaxed), walkers.map(Walker::rule_count).sum());
        let is_paused = !walks.set_aside.is_empty() && !account.progress.is_stopped();
        is_paused.then_some(Effort { pairs, rules })
    }

    /// Adds the implications of the subtrees to the list.
    pub(super) fn finish(self, rules: &mut RuleList) {
        let walkers = std::mem::take(&mut self.lock().idle);
        walkers.into_iter().for_each(|walker| rules.append(walker.into_rules()));
    }

    fn work(&self, walk: &impl Fn(&mut Walker<'a, W>) -> Outcome) {
        let mut leaving = Leaving { schedule: self, is_orderly: false };
        while let Some(mut walker) = self.next_walk() {
            match walk(&mut walker) {
                Outcome::Finished => {
                    self.lock().idle.push(walker);
                    self.changed.notify_all();
                }
                Outcome::Blocked(blocked) => self.lock().set_aside.push((walker, Some(blocked))),
                Outcome::BrokeOff => return self.lock().set_aside.push((walker, None)),
            }
        }
        leaving.is_orderly = self.shared.account.is_open();
    }

    /// A walk that was set aside and can go on, or else a new one. Waits if there is neither yet.
    fn next_walk(&self) -> Option<Walker<'a, W>> {
        let mut walks = self.lock();
        while self.shared.account.is_open() {
            let ready = (walks.set_aside.iter().enumerate()).filter(|(_, (_, blocked))| {
                blocked.is_none_or(|it| self.shared.forests[it.needs].get().is_some())
            });
            // The highest, because all lower ones may come to need it.
            if let Some((place, _)) = ready.max_by_key(|(_, (walker, _))| walker.first()) {
                return Some(walks.set_aside.swap_remove(place).0);
            }
            if walks.set_aside.len() < BLOCKED_PER_THREAD * rayon::current_num_threads()
                && let Some(first) = walks.unstarted.next_back()
            {
                let idle = walks.idle.pop();
                // A new walker copies a set for each attribute, which need not hold up the others.
                drop(walks);
                return Some(idle.unwrap_or_else(|| self.shared.walker()).starting_at(first));
            }
            // If a running walk is blocked later, its own thread stays for it.
            if walks.set_aside.is_empty() {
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
            self.schedule.shared.account.is_called_off.store(true, Relaxed);
            self.schedule.changed.notify_all();
        }
    }
}
