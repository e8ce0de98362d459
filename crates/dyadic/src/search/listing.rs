use std::fmt;

use triadica_bitset::kernel::{WidthTask, Words, with_width};

use super::{
    ConceptSearch,
    dense::Walk,
    sparse::{Branch, Node, Tally},
};
use crate::{AttributeSet, Concept, Context, ObjectSet};

/// The concepts of a search, in the lectic order of their intents. Only one branch of the search
/// is in memory at a time.
pub struct Concepts {
    search: ConceptSearch,
    tally: Tally,
    root: Option<Node>,
    /// The open nodes, each with the branches that it has yet to try.
    path: Vec<(Node, Vec<Branch>)>,
    subtree: Option<Box<dyn Iterator<Item = Concept> + Send>>,
    empty_extent_pending: bool,
}

impl Concepts {
    pub(super) fn new(search: ConceptSearch) -> Self {
        let mut tally = Tally::new(&search);
        let root = Node::root(&search, &mut tally);
        let empty_extent_pending = search.ends_with_empty_extent();
        Self { search, tally, root, path: Vec::new(), subtree: None, empty_extent_pending }
    }

    fn next_node(&mut self) -> Option<Node> {
        while let Some((parent, branches)) = self.path.last_mut() {
            let Some((generator, extent)) = branches.pop() else {
                self.path.pop();
                continue;
            };
            if let Some(child) = parent.child(&self.search, generator, extent, &mut self.tally) {
                return Some(child);
            }
        }
        self.root.take()
    }

    fn enter(&mut self, node: Node) -> Concept {
        let concept = Concept::new(node.extent.iter().copied().collect(), node.intent.clone());
        if !node.suits_words() {
            let branches = node.branches(&self.search, &mut self.tally);
            self.path.push((node, branches));
        } else if !node.is_leaf() {
            let width = node.columns.len();
            let task = OpenSubtree { concepts: self, node, extent: concept.extent().clone() };
            self.subtree = Some(with_width(width, task));
        }
        concept
    }
}

impl Iterator for Concepts {
    type Item = Concept;

    fn next(&mut self) -> Option<Concept> {
        if let Some(concept) = self.subtree.as_mut().and_then(Iterator::next) {
            return Some(concept);
        }
        self.subtree = None;
        if let Some(node) = self.next_node() {
            return Some(self.enter(node));
        }
        let attribute_count = self.search.context.attribute_count();
        std::mem::take(&mut self.empty_extent_pending)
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
    context: Context,
    start: Node,
    walk: Walk<W>,
    /// The extents along the walk's path. Its own rows are merged, and no longer know their objects.
    extents: Vec<ObjectSet>,
}

impl<W: Words> Iterator for Subtree<W> {
    type Item = Concept;

    fn next(&mut self) -> Option<Concept> {
        let step = self.walk.next()?;
        let column = self.context.column(self.start.columns[step.generator]);
        let extent = self.extents[step.depth - 1].intersection(column);
        self.extents.truncate(step.depth);
        self.extents.push(extent.clone());
        let mut intent = self.start.intent.clone();
        intent.extend(step.intent.ones().map(|position| self.start.columns[position]));
        Some(Concept::new(extent, intent))
    }
}

struct OpenSubtree<'a> {
    concepts: &'a mut Concepts,
    node: Node,
    extent: ObjectSet,
}

impl WidthTask for OpenSubtree<'_> {
    type Output = Box<dyn Iterator<Item = Concept> + Send>;

    fn run<W: Words>(self) -> Self::Output {
        let Concepts { search, tally, .. } = self.concepts;
        let walk = self.node.walk::<W>(search, tally);
        let context = search.context.clone();
        Box::new(Subtree { context, start: self.node, walk, extents: vec![self.extent] })
    }
}
