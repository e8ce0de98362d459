use std::sync::OnceLock;

use triadica_bitset::kernel::Words;

use super::{
    saturation::Saturation,
    trie::{Pass, Trie},
};

/// The implications of one subtree, each trie with its last generator.
pub(super) type Forest<W> = Vec<(usize, Trie<W>)>;

/// The implications that one thread knows: those of finished subtrees, and of the one it is in.
///
/// Those with a single generator are left out. Every set that is saturated here is a union of
/// closed sets, and respects them already.
pub(super) struct Knowledge<'a, W> {
    /// By first generator. Each is set when its subtree is finished, by whichever thread.
    forests: &'a [OnceLock<Forest<W>>],
    unread: W,
    /// By last generator.
    finished: Vec<Finished<'a, W>>,
    /// By last generator.
    current: Vec<Trie<W>>,
    current_lasts: W,
    queue: Vec<(u32, bool)>,
}

/// The finished tries with one last generator.
struct Finished<'a, W> {
    firsts: W,
    by_first: Vec<Option<&'a Trie<W>>>,
}

impl<'a, W: Words> Knowledge<'a, W> {
    pub(super) fn new(forests: &'a [OnceLock<Forest<W>>]) -> Self {
        let width = forests.len();
        let none_finished = |_| Finished { firsts: W::empty(width), by_first: Vec::new() };
        Self {
            forests,
            unread: W::below(width, width),
            finished: (0..width).map(none_finished).collect(),
            current: (0..width).map(|_| Trie::new()).collect(),
            current_lasts: W::empty(width),
            queue: Vec::new(),
        }
    }

    /// Takes in the subtrees of these first generators, and waits for those still unfinished.
    pub(super) fn read(&mut self, firsts: &W) {
        for first in firsts.and(&self.unread).ones() {
            self.unread.remove(first);
            for (last, trie) in self.forests[first].wait() {
                let finished = &mut self.finished[*last];
                finished.by_first.resize(*last, None);
                finished.by_first[first] = Some(trie);
                finished.firsts.insert(first);
            }
        }
    }

    /// Adds an implication of the current subtree, whose generators are `path` and then `last`.
    pub(super) fn learn(&mut self, path: &[usize], last: usize, conclusion: W) {
        self.current[last].insert(&path[1..], conclusion);
        self.current_lasts.insert(last);
    }

    /// Hands the current subtree's implications to all threads.
    pub(super) fn publish(&mut self, first: usize) {
        let lasts = std::mem::replace(&mut self.current_lasts, W::empty(self.forests.len()));
        let take = |last| (last, std::mem::replace(&mut self.current[last], Trie::new()));
        self.forests[first].get_or_init(|| lasts.ones().map(take).collect());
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
            let fresh = saturation.set.minus(&saturation.exhausted);
            let Some(lowest_fresh) = fresh.ones().next() else { return };
            saturation.exhausted = saturation.set.clone();
            let before_fresh = saturation.set.minus(&prefixes[lowest_fresh]);
            let mut pass = Pass { fresh, before_fresh, queue: &mut self.queue };
            for last in pass.before_fresh.minus(&prefixes[candidate]).ones() {
                let last_is_fresh = pass.fresh.has(last);
                let finished = &self.finished[last];
                let current = self.current_lasts.has(last).then(|| (first, &self.current[last]));
                let firsts = finished.firsts.and(&saturation.set);
                let earlier = firsts.ones().filter_map(|f| Some((f, finished.by_first[f]?)));
                for (first, trie) in current.into_iter().chain(earlier) {
                    let is_fresh = last_is_fresh | pass.fresh.has(first);
                    if trie.refutes(saturation, &mut pass, is_fresh) {
                        return;
                    }
                }
            }
        }
    }
}
