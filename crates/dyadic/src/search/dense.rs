//! A subtree of the Close-by-One tree, on machine words.

use triadica_bitset::kernel::{Family, Words};

use super::support::Threshold;

/// Visits the intents below one node in the lectic order.
pub(super) struct Walk<W> {
    /// The path from the start to the current node is `frames[..depth]`. The rest is spare.
    frames: Vec<Frame<W>>,
    depth: usize,
    /// `prefixes[i]` is the set of positions below `i`.
    prefixes: Vec<W>,
    threshold: Threshold,
}

#[derive(Clone)]
struct Frame<W> {
    rows: Family<W>,
    /// For each candidate i, the closure of this intent with i, and its weight.
    closures: Vec<(W, u64)>,
    /// The candidates that enough rows have.
    frequent: W,
    /// The candidates that lead to a child not yet visited.
    children: W,
}

/// A visit to an intent.
pub(super) struct Step<'a, W> {
    /// 1 for a child of the start.
    pub(super) depth: usize,
    pub(super) generator: usize,
    pub(super) intent: &'a W,
}

impl<W: Words> Walk<W> {
    /// Starts at a node whose intent is empty, and whose children add `first_candidate..width`.
    pub(super) fn new(
        rows: Vec<(W, u64)>,
        width: usize,
        first_candidate: usize,
        threshold: Threshold,
    ) -> Self {
        let prefixes: Vec<W> = (0..=width).map(|bound| W::below(width, bound)).collect();
        let mut root = Frame::new(&prefixes);
        root.rows = Family::new(rows, &prefixes[first_candidate]);
        root.frequent = prefixes[width].difference(&prefixes[first_candidate]);
        root.find_children(&prefixes[0], &prefixes, threshold);
        Self { frames: vec![root], depth: 1, prefixes, threshold }
    }

    #[inline(always)]
    pub(super) fn next(&mut self) -> Option<Step<'_, W>> {
        let generator = loop {
            let frame = &mut self.frames[self.depth.checked_sub(1)?];
            match frame.children.max_element() {
                Some(generator) => break generator,
                None => self.depth -= 1,
            }
        };
        let depth = self.depth;
        self.frames[depth - 1].children.remove(generator);
        self.descend(generator);
        Some(Step { depth, generator, intent: &self.frames[depth - 1].closures[generator].0 })
    }

    /// Gives away some of the unvisited children of the highest node that has any.
    pub(super) fn split(&mut self) -> Option<Self> {
        let frame =
            self.frames[..self.depth].iter_mut().find(|frame| !frame.children.is_empty())?;
        let mut given = frame.clone();
        frame.children.clone().ones().step_by(2).for_each(|child| frame.children.remove(child));
        given.children = given.children.difference(&frame.children);
        Some(Self { frames: vec![given], depth: 1, prefixes: self.prefixes.clone(), ..*self })
    }

    #[inline(always)]
    fn descend(&mut self, generator: usize) {
        if self.frames.len() == self.depth {
            self.frames.push(Frame::new(&self.prefixes));
        }
        let (path, spare) = self.frames.split_at_mut(self.depth);
        let (parent, child) = (&path[self.depth - 1], &mut spare[0]);
        let (intent, settled) = (&parent.closures[generator].0, &self.prefixes[generator + 1]);

        // A candidate that brings in a settled attribute here does so throughout the subtree.
        let missing = settled.difference(intent);
        child.frequent = parent.frequent.difference(settled).difference(intent);
        for candidate in child.frequent.clone().ones() {
            if !parent.closures[candidate].0.is_disjoint(&missing) {
                child.frequent.remove(candidate);
            }
        }
        if !child.frequent.is_empty() {
            child.rows.select(&parent.rows, generator, settled);
            child.find_children(intent, &self.prefixes, self.threshold);
            self.depth += 1;
        }
    }
}

impl<W: Words> Frame<W> {
    fn new(prefixes: &[W]) -> Self {
        let empty = prefixes[0].clone();
        Self {
            rows: Family::default(),
            closures: vec![(empty.clone(), 0); prefixes.len()],
            frequent: empty.clone(),
            children: empty,
        }
    }

    #[inline(always)]
    fn find_children(&mut self, intent: &W, prefixes: &[W], threshold: Threshold) {
        let candidates = self.frequent.clone();
        for candidate in candidates.ones() {
            self.closures[candidate] = (prefixes[prefixes.len() - 1].clone(), 0);
        }
        self.rows.deliver(&candidates, &mut self.closures);
        for candidate in candidates.ones() {
            let (closure, weight) = &self.closures[candidate];
            if !threshold.admits(*weight) {
                self.frequent.remove(candidate);
            } else if closure.intersection(&prefixes[candidate]).is_subset(intent) {
                self.children.insert(candidate);
            }
        }
    }
}
