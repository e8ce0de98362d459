//! Implications filed under their generators, so that a set finds those that apply to it.

use std::hint::select_unpredictable;

use rustc_hash::FxHashMap;
use triadica_bitset::kernel::Words;

use super::saturation::Saturation;

/// The implications that share their first generator: a trie for each last generator, keyed by the
/// generators in between, highest first.
///
/// The *generators* of a premise are the attributes added on the way to it. They are far fewer than
/// its attributes, and a saturated set that has them has the whole premise. No two premises have
/// the same generators, so a node holds at most one implication.
pub(super) struct Forest<W> {
    /// By last generator.
    roots: Vec<u32>,
    nodes: Vec<Node>,
    /// ∅, and the closures of the premises. Many implications share one, so each is stored once.
    conclusions: Vec<W>,
    conclusion_numbers: FxHashMap<W, u32>,
}

/// A node's edges within one word of attributes, so that one AND finds those that a set has.
#[derive(Clone, Copy)]
struct Node {
    /// Bit b stands for the attribute `64 * word + b`.
    edges: u64,
    word: u32,
    /// Where the children start, highest edge first. Their block has room up to a power of two.
    children: u32,
    /// The node that holds this one's edges in another word.
    overflow: u32,
    /// That of the implication whose generators lead here, or else ∅.
    conclusion: u32,
}

/// No node. An `Option` would make the nodes larger.
const NONE: u32 = u32::MAX;
const BARE: Node = Node { edges: 0, word: 0, children: 0, overflow: NONE, conclusion: 0 };

/// A child for each bit, and the node with the other edges.
const MOST_VISITS_PER_NODE: usize = 65;

/// One pass over the tries, which looks only for implications with a generator that is `fresh`.
pub(super) struct Pass<'a, W> {
    pub(super) fresh: W,
    /// The set from its lowest fresh attribute up. Keys descend, so a path that has not met a fresh
    /// attribute must stay in here.
    pub(super) from_lowest_fresh: W,
    pub(super) queue: &'a mut Vec<Visit>,
}

/// A node that is yet to be searched.
#[derive(Clone, Copy, Default)]
pub(super) struct Visit {
    node: u32,
    /// Whether its path has a fresh attribute.
    is_fresh: bool,
}

impl<W: Words> Forest<W> {
    pub(super) fn new(width: usize) -> Self {
        let (roots, nodes, conclusions) = (Vec::new(), Vec::new(), vec![W::empty(width)]);
        Self { roots, nodes, conclusions, conclusion_numbers: FxHashMap::default() }
    }

    /// The last generators that have a trie.
    pub(super) fn lasts(&self) -> impl Iterator<Item = usize> {
        (0..self.roots.len()).filter(|&last| self.roots[last] != NONE)
    }

    /// `between` are the generators but the first and the last, ascending.
    pub(super) fn insert(&mut self, between: &[usize], last: usize, conclusion: &W) {
        if self.roots.len() <= last {
            self.roots.resize(last + 1, NONE);
        }
        if self.roots[last] == NONE {
            self.roots[last] = self.add_node();
        }
        let root = self.roots[last] as usize;
        let end = between.iter().rev().fold(root, |node, &generator| self.child(node, generator));
        self.nodes[end].conclusion =
            *self.conclusion_numbers.entry(conclusion.clone()).or_insert_with(|| {
                self.conclusions.push(conclusion.clone());
                self.conclusions.len() as u32 - 1
            });
    }

    /// Frees what only inserting needs.
    pub(super) fn finished(mut self) -> Self {
        self.conclusion_numbers = FxHashMap::default();
        self
    }

    /// Applies the implications that end in `last` and whose generators the set has, and says whether
    /// that refuted it. `is_fresh` tells whether the first or the last generator is.
    #[inline(always)]
    pub(super) fn apply_until_refuted(
        &self,
        saturation: &mut Saturation<W>,
        pass: &mut Pass<W>,
        last: usize,
        is_fresh: bool,
    ) -> bool {
        let Some(&root) = self.roots.get(last).filter(|&&root| root != NONE) else { return false };
        // The processor cannot guess what a node holds, and each wrong guess costs more than the
        // node. So we compute rather than branch: an implication that is not due concludes ∅, and a
        // visit is written to the queue whether or not it counts.
        let (mut visit, mut visited, mut queued) = (Visit { node: root, is_fresh }, 0, 0);
        loop {
            let (node, is_fresh) = (&self.nodes[visit.node as usize], visit.is_fresh);
            let conclusion = select_unpredictable(is_fresh, node.conclusion, 0);
            let conclusion = &self.conclusions[conclusion as usize];
            if !conclusion.is_subset(&saturation.set) {
                saturation.set.union_with(conclusion);
                if saturation.ask_siblings_until_refuted() {
                    return true;
                }
            }
            if pass.queue.len() < queued + MOST_VISITS_PER_NODE {
                pass.queue.resize(2 * queued + MOST_VISITS_PER_NODE, Visit::default());
            }
            // Sets of one word have no other, and the compiler knows it.
            if conclusion.as_ref().len() > 1 {
                pass.queue[queued] = Visit { node: node.overflow, is_fresh };
                queued += usize::from(node.overflow != NONE);
            }
            let word = |set: &W| set.as_ref()[set.word_of(64 * node.word as usize)];
            let allowed = select_unpredictable(
                is_fresh,
                word(&saturation.set),
                word(&pass.from_lowest_fresh),
            );
            let (mut edges, fresh) = (node.edges & allowed, word(&pass.fresh));
            loop {
                let bit = edges.trailing_zeros() as usize % 64;
                let is_fresh = is_fresh | (fresh >> bit & 1 == 1);
                pass.queue[queued] = Visit { node: node.child(bit), is_fresh };
                queued += usize::from(edges != 0);
                edges &= edges.wrapping_sub(1);
                if edges == 0 {
                    break;
                }
            }
            if visited == queued {
                return false;
            }
            (visit, visited) = (pass.queue[visited], visited + 1);
        }
    }

    /// Follows an edge, and makes it first if it is missing.
    fn child(&mut self, mut at: usize, attribute: usize) -> usize {
        let (word, bit) = ((attribute / 64) as u32, attribute % 64);
        while self.nodes[at].edges != 0 && self.nodes[at].word != word {
            if self.nodes[at].overflow == NONE {
                self.nodes[at].overflow = self.add_node();
            }
            at = self.nodes[at].overflow as usize;
        }
        let mut node = self.nodes[at];
        if node.edges >> bit & 1 == 0 {
            let count = node.edges.count_ones() as usize;
            // A full block moves to the end and doubles. The holes left behind are smaller, in
            // all, than the new block.
            if count == 0 || count.is_power_of_two() {
                let old = std::mem::replace(&mut node.children, self.nodes.len() as u32) as usize;
                self.nodes.extend_from_within(old..old + count);
                self.nodes.extend(std::iter::repeat_n(BARE, count.max(1)));
            }
            (node.edges, node.word) = (node.edges | 1 << bit, word);
            // Brings the bare node after the last child to the place of the new edge.
            self.nodes[node.child(bit) as usize..=node.children as usize + count].rotate_right(1);
            self.nodes[at] = node;
        }
        node.child(bit) as usize
    }

    fn add_node(&mut self) -> u32 {
        self.nodes.push(BARE);
        self.nodes.len() as u32 - 1
    }
}

impl Node {
    /// The children lie side by side, so counting the higher edges finds one without a pointer. The
    /// result means nothing if there is no such edge.
    #[inline(always)]
    fn child(&self, bit: usize) -> u32 {
        (self.children + (self.edges >> bit).count_ones()).wrapping_sub(1)
    }
}
