//! Implications filed under their generators, so that a set finds those that apply to it.

use rustc_hash::FxHashMap;
use triadica_bitset::kernel::{Ones, Words};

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
    /// The closures of the premises. Many implications share one, so each is stored once.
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
    sibling: u32,
    /// That of the implication whose generators lead here, if there is one.
    conclusion: u32,
}

/// No node, or no conclusion. An `Option` would make the nodes larger.
const NONE: u32 = u32::MAX;
const BARE: Node = Node { edges: 0, word: 0, children: 0, sibling: NONE, conclusion: NONE };

/// One pass over the tries, which looks only for implications with a generator that is `fresh`.
pub(super) struct Pass<'a, W> {
    pub(super) fresh: W,
    /// The set from its lowest fresh attribute up. Keys descend, so a path that has not met a fresh
    /// attribute must stay in here.
    pub(super) from_lowest_fresh: W,
    /// Scratch space: nodes to visit, and whether their path has a fresh attribute.
    pub(super) queue: &'a mut Vec<(u32, bool)>,
}

impl<W: Words> Forest<W> {
    pub(super) fn new() -> Self {
        let (roots, nodes, conclusions) = (Vec::new(), Vec::new(), Vec::new());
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
        pass.queue.clear();
        let root = self.roots.get(last).filter(|&&root| root != NONE);
        let (mut visited, mut next) = (0, root.map(|&root| (root, is_fresh)));
        while let Some((at, is_fresh)) = next {
            let node = &self.nodes[at as usize];
            // `NONE` is out of bounds, so `get` also tests whether an implication ends here.
            if is_fresh
                && let Some(conclusion) = self.conclusions.get(node.conclusion as usize)
                && !conclusion.is_subset(&saturation.set)
            {
                saturation.set.union_with(conclusion);
                if saturation.is_refuted() {
                    return true;
                }
            }
            if node.sibling != NONE {
                pass.queue.push((node.sibling, is_fresh));
            }
            let allowed = if is_fresh { &saturation.set } else { &pass.from_lowest_fresh };
            let fresh = pass.fresh.as_ref()[node.word as usize];
            for bit in Ones::new(&[node.edges & allowed.as_ref()[node.word as usize]]) {
                pass.queue.push((node.child(bit), is_fresh | (fresh >> bit & 1 == 1)));
            }
            next = pass.queue.get(visited).copied();
            visited += 1;
        }
        false
    }

    /// Follows an edge, and makes it first if it is missing.
    fn child(&mut self, mut at: usize, attribute: usize) -> usize {
        let (word, bit) = ((attribute / 64) as u32, attribute % 64);
        while self.nodes[at].edges != 0 && self.nodes[at].word != word {
            if self.nodes[at].sibling == NONE {
                self.nodes[at].sibling = self.add_node();
            }
            at = self.nodes[at].sibling as usize;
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
    /// The children lie side by side, so counting the higher edges finds one without a pointer.
    #[inline(always)]
    fn child(&self, bit: usize) -> u32 {
        self.children + (self.edges >> bit).count_ones() - 1
    }
}
