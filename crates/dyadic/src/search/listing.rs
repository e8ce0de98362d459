use std::fmt;

use triadica_bitset::kernel::{WidthTask, Words, with_width};

use super::{
    dense::Walk,
    query::Query,
    sparse::{Branch, Node, Tally},
};
use crate::{AttributeSet, Concept, ObjectSet, Progress};

/// The concepts of a search, in the lectic order of their intents. Only one branch of the search
/// is in memory at a time.
pub struct Concepts {
    query: Query,
    tally: Tally,
    root: Option<Node>,
    /// The open nodes, each with the branches that it has yet to try.
    path: Vec<(Node, Vec<Branch>)>,
    subtree: Option<Box<dyn Iterator<Item = Concept> + Send>>,
    empty_extent_pending: bool,
    /// Otherwise subtrees leave their extents empty.
    with_extents: bool,
    progress: Progress,
}

impl Concepts {
    pub(super) fn new(query: Query, with_extents: bool, progress: &Progress) -> Self {
        let mut tally = Tally::new(&query);
        let root = Node::root(&query, &mut tally);
        let empty_extent_pending = query.ends_with_empty_extent();
        Self {
            query,
            tally,
            root,
            path: Vec::new(),
            subtree: None,
            empty_extent_pending,
            with_extents,
            progress: progress.clone(),
        }
    }

    fn next_node(&mut self) -> Option<Node> {
        while let Some((parent, branches)) = self.path.last_mut() {
            // Many branches in a row may fail the canonicity test.
            if self.progress.is_stopped() {
                return None;
            }
            let Some((generator, extent)) = branches.pop() else {
                self.path.pop();
                continue;
            };
            if let Some(child) = parent.child(&self.query, generator, extent, &mut self.tally) {
                return Some(child);
            }
        }
        self.root.take()
    }

    fn enter(&mut self, node: Node) -> Concept {
        let concept = Concept::new(node.extent.iter().copied().collect(), node.intent.clone());
        if !node.suits_words() {
            let branches = node.branches(&self.query, &mut self.tally);
            self.path.push((node, branches));
        } else if !node.is_leaf() {
            let width = node.columns.len();
            self.subtree = Some(with_width(width, OpenSubtree { concepts: self, node }));
        }
        concept
    }
}

impl Iterator for Concepts {
    type Item = Concept;

    fn next(&mut self) -> Option<Concept> {
        if self.progress.is_stopped() {
            return None;
        }
        if let Some(concept) = self.subtree.as_mut().and_then(Iterator::next) {
            return Some(concept);
        }
        self.subtree = None;
        if let Some(node) = self.next_node() {
            return Some(self.enter(node));
        }
        let attribute_count = self.query.context.attribute_count();
        (std::mem::take(&mut self.empty_extent_pending) && !self.progress.is_stopped())
            .then(|| Concept::new(ObjectSet::new(), AttributeSet::full(attribute_count)))
    }
}

impl fmt::Debug for Concepts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Concepts").finish_non_exhaustive()
    }
}

/// Turns the steps of a walk back into concepts.
struct Subtree<W> {
    start: Node,
    walk: Walk<W>,
    /// The rows of the start's extent. The walk's own are merged, and have lost their objects.
    rows: Vec<W>,
    /// By depth, the extents on the walk's path, as places in `rows`.
    extents: Vec<Vec<u32>>,
}

impl<W: Words> Iterator for Subtree<W> {
    type Item = Concept;

    fn next(&mut self) -> Option<Concept> {
        let step = self.walk.next()?;
        self.extents.resize_with(self.extents.len().max(step.depth + 1), Vec::new);
        let (above, below) = self.extents.split_at_mut(step.depth);
        let (extent, mut size) = (&mut below[0], 0);
        extent.clone_from(&above[step.depth - 1]);
        // Filtering without a branch, which would be mispredicted half of the time.
        for &place in &above[step.depth - 1] {
            extent[size] = place;
            size += usize::from(self.rows[place as usize].contains(step.generator));
        }
        extent.truncate(size);
        let mut intent = self.start.intent.clone();
        intent.extend(step.intent.ones().map(|position| self.start.columns[position]));
        Some(Concept::new(
            extent.iter().map(|&place| self.start.extent[place as usize]).collect(),
            intent,
        ))
    }
}

struct OpenSubtree<'a> {
    concepts: &'a mut Concepts,
    node: Node,
}

impl WidthTask for OpenSubtree<'_> {
    type Output = Box<dyn Iterator<Item = Concept> + Send>;

    fn run<W: Words>(self) -> Self::Output {
        let Concepts { query, tally, with_extents, .. } = self.concepts;
        let weighted = self.node.rows::<W>(query, tally);
        let rows: Vec<_> =
            weighted.iter().filter(|_| *with_extents).map(|(row, _)| row.clone()).collect();
        let extents = vec![(0..rows.len() as u32).collect()];
        Box::new(Subtree { walk: self.node.walk(query, weighted), start: self.node, rows, extents })
    }
}
