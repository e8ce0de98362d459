use std::sync::OnceLock;

use triadica_bitset::kernel::Words;

use super::{
    forest::{Forest, Pass},
    saturation::Saturation,
};

/// The implications that one walker knows: those of finished subtrees, and of the one it is in.
///
/// Those with a single generator are left out. Every set that is saturated here is a union of
/// closed sets, and respects them already.
pub(super) struct Knowledge<'a, W> {
    /// By first generator. Each is set when its subtree is finished, by whichever thread.
    forests: &'a [OnceLock<Forest<W>>],
    unread: W,
    /// By last generator: the forests that have been read and have a trie for it.
    firsts: Vec<W>,
    current: Forest<W>,
    queue: Vec<(u32, bool)>,
}

impl<'a, W: Words> Knowledge<'a, W> {
    pub(super) fn new(forests: &'a [OnceLock<Forest<W>>]) -> Self {
        let width = forests.len();
        let (unread, firsts) = (W::below(width, width), vec![W::empty(width); width]);
        Self { forests, unread, firsts, current: Forest::new(), queue: Vec::new() }
    }

    /// Takes in the subtrees of these first generators, or names one that is still unfinished.
    pub(super) fn read(&mut self, firsts: &W) -> Result<(), usize> {
        for first in firsts.intersection(&self.unread).ones() {
            let forest = self.forests[first].get().ok_or(first)?;
            forest.lasts().for_each(|last| self.firsts[last].insert(first));
            self.unread.remove(first);
        }
        Ok(())
    }

    /// Adds an implication of the current subtree, whose generators are `path` and then `last`.
    pub(super) fn learn(&mut self, path: &[usize], last: usize, conclusion: &W) {
        self.current.insert(&path[1..], last, conclusion);
    }

    /// Hands the current subtree's implications to all threads.
    pub(super) fn publish(&mut self, first: usize) {
        self.forests[first]
            .get_or_init(|| std::mem::replace(&mut self.current, Forest::new()).finished());
    }

    /// Saturates a set B + `candidate` in the subtree of `first`, or stops once that refutes it.
    ///
    /// An implication whose last generator is below the candidate applies to B already.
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
            saturation.exhausted = saturation.set.clone();
            let before_fresh = saturation.set.difference(&prefixes[lowest_fresh]);
            let mut pass = Pass { fresh, before_fresh, queue: &mut self.queue };
            for last in pass.before_fresh.difference(&prefixes[candidate]).ones() {
                let last_is_fresh = pass.fresh.contains(last);
                let firsts = self.firsts[last].intersection(&saturation.set);
                let earlier = firsts.ones().filter_map(|f| Some((f, self.forests[f].get()?)));
                for (first, forest) in std::iter::once((first, &self.current)).chain(earlier) {
                    let is_fresh = last_is_fresh | pass.fresh.contains(first);
                    if forest.refutes(saturation, &mut pass, last, is_fresh) {
                        return;
                    }
                }
            }
        }
    }
}
