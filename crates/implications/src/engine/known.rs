//! Saturating a set: which forests a walker has, and which of their tries a pass searches.

use std::sync::OnceLock;

use triadica_bitset::kernel::Words;

use super::{
    forest::{Forest, Pass, Visit},
    saturation::Saturation,
};

/// The implications that one walker knows: those of finished subtrees, and of the one it is in.
///
/// Those with a single generator are left out. Every set that is saturated here is a union of
/// closed sets, and respects them already.
pub(super) struct KnownImplications<'a, W> {
    /// By first generator. Each is set when its subtree is finished, by whichever thread.
    forests: &'a [OnceLock<Forest<W>>],
    /// The first generators whose forests are not in `firsts_by_last` yet.
    unread: W,
    /// By last generator: the forests that have been read and have a trie for it.
    firsts_by_last: Vec<W>,
    /// The forest of the subtree that is being walked.
    current: Forest<W>,
    /// Lent to each pass, to spare it an allocation.
    queue: Vec<Visit>,
}

/// A walk cannot go on until another subtree is finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Blocked {
    /// The first generator of that subtree.
    pub(super) needs: usize,
}

impl<'a, W: Words> KnownImplications<'a, W> {
    pub(super) fn new(forests: &'a [OnceLock<Forest<W>>]) -> Self {
        let width = forests.len();
        let (unread, firsts_by_last) = (W::below(width, width), vec![W::empty(width); width]);
        Self { forests, unread, firsts_by_last, current: Forest::new(width), queue: Vec::new() }
    }

    /// Takes in the forests of these first generators, or names one that is not published yet.
    pub(super) fn read(&mut self, firsts: &W) -> Result<(), Blocked> {
        for first in firsts.intersection(&self.unread).ones() {
            let forest = self.forests[first].get().ok_or(Blocked { needs: first })?;
            forest.lasts().for_each(|last| self.firsts_by_last[last].insert(first));
            self.unread.remove(first);
        }
        Ok(())
    }

    /// Adds an implication of the current subtree, whose generators are `earlier` and then `last`.
    pub(super) fn learn(&mut self, earlier: &[usize], last: usize, conclusion: &W) {
        // The first generator is the same throughout a forest.
        self.current.insert(&earlier[1..], last, conclusion);
    }

    /// Hands the current subtree's implications to all threads.
    pub(super) fn publish(&mut self, first: usize) {
        let finished = std::mem::replace(&mut self.current, Forest::new(self.forests.len()));
        self.forests[first].get_or_init(|| finished.finished());
    }

    /// Saturates a set B + `candidate` in the subtree of `first`, or stops once that refutes it.
    #[inline(always)]
    pub(super) fn saturate(
        &mut self,
        saturation: &mut Saturation<W>,
        first: usize,
        candidate: usize,
        prefixes: &[W],
    ) {
        loop {
            let fresh = saturation.set.difference(&saturation.exhausted);
            let Some(lowest_fresh) = fresh.ones().next() else { return };
            // True once this pass is over. What the pass adds is fresh in the next.
            saturation.exhausted = saturation.set.clone();
            let from_lowest_fresh = saturation.set.difference(&prefixes[lowest_fresh]);
            let mut pass = Pass { fresh, from_lowest_fresh, queue: &mut self.queue };
            // The last generator is the highest, so none is fresh if it is below all that are. And
            // if it is below the candidate, all are in B, which is closed and has the conclusion.
            for last in pass.from_lowest_fresh.difference(&prefixes[candidate]).ones() {
                let last_is_fresh = pass.fresh.contains(last);
                let firsts = self.firsts_by_last[last].intersection(&saturation.set);
                let published = firsts.ones().filter_map(|f| Some((f, self.forests[f].get()?)));
                for (first, forest) in std::iter::once((first, &self.current)).chain(published) {
                    let is_fresh = last_is_fresh | pass.fresh.contains(first);
                    if forest.apply_until_refuted(saturation, &mut pass, last, is_fresh) {
                        return;
                    }
                }
            }
        }
    }
}
