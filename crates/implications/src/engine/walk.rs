//! One thread's walk through the Close-by-One tree.

use multiversion::multiversion;
use triadica_bitset::kernel::{Family, Words};
use triadica_dyadic::Progress;

use super::{knowledge::Knowledge, saturation::Saturation, table::Table};
use crate::base::RuleList;

/// How many closures are examined between reports.
const BATCH: u64 = 4096;

pub(super) struct Walker<'a, W> {
    table: &'a Table<W>,
    knowledge: Knowledge<'a, W>,
    progress: &'a Progress,
    unreported: u64,
    rules: RuleList,
    /// The generators of the current intent.
    path: Vec<usize>,
    /// The intents from the top to the current one, which is `frames[path.len()]`. The rest is spare.
    frames: Vec<Frame<W>>,
    /// Slot `depth * width + i` is about B + i, for the intent B at that depth: its closure and support.
    closures: Vec<(W, u64)>,
    /// By slot: how far the implications were seen to take B + i.
    derived: Vec<W>,
    /// By slot: whether `derived` was inherited as a closed set.
    starts_closed: Vec<bool>,
}

struct Frame<W> {
    intent: W,
    /// The attributes that nothing in this subtree may have.
    excluded: W,
    rows: Family<W>,
    /// Descending. Those before `next` have been examined.
    candidates: Vec<Candidate>,
    next: usize,
}

/// An attribute that may yet be added. If its slot belongs to a frame further up, it is asleep: it
/// is known to bring in a lower attribute that the intent lacks so far.
#[derive(Clone, Copy)]
struct Candidate {
    attribute: u32,
    slot: u32,
}

/// Compiled once for each set of vector instructions, and chosen at run time.
#[multiversion(targets(
    "x86_64+avx512f+avx512vl+avx512bw+avx512dq+avx2+bmi1+bmi2+lzcnt+popcnt",
    "x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"
))]
fn walk_below<W: Words>(walker: &mut Walker<'_, W>, mut child: Option<usize>) -> Result<(), usize> {
    loop {
        if let Some(generator) = child.take() {
            walker.descend(generator);
        }
        let depth = walker.path.len();
        if depth == 0 {
            return Ok(());
        }
        let frame = &walker.frames[depth];
        let Some(&Candidate { attribute, slot }) = frame.candidates.get(frame.next) else {
            walker.path.pop();
            continue;
        };
        let (candidate, is_awake) =
            (attribute as usize, slot as usize >= depth * walker.table.width);
        if is_awake && depth == 1 {
            walker.read_subtrees_for(candidate)?;
        }
        walker.frames[depth].next += 1;
        if is_awake && !walker.report() {
            walker.path.clear();
        } else if is_awake && walker.examine(candidate, slot as usize) {
            child = Some(candidate);
        }
    }
}

impl<'a, W: Words> Walker<'a, W> {
    pub(super) fn new(
        table: &'a Table<W>,
        knowledge: Knowledge<'a, W>,
        progress: &'a Progress,
    ) -> Self {
        let candidates = (0..table.width as u32).rev().map(|i| Candidate { attribute: i, slot: i });
        let top = Frame {
            intent: table.top.clone(),
            candidates: candidates.collect(),
            ..Frame::new(table.width)
        };
        Self {
            table,
            knowledge,
            progress,
            unreported: 0,
            rules: RuleList::default(),
            path: Vec::new(),
            frames: vec![top],
            closures: table.singletons.clone(),
            derived: table.singletons.iter().map(|(closure, _)| closure.clone()).collect(),
            starts_closed: vec![false; table.width],
        }
    }

    /// Prepares for the implications whose first generator is `first`.
    pub(super) fn starting_at(mut self, first: usize) -> Self {
        self.frames[0].next = self.table.width - first;
        self
    }

    pub(super) fn first(&self) -> usize {
        self.table.width - self.frames[0].next
    }

    /// Walks to the end of the subtree, or names an unfinished one that it needs before it can go on.
    pub(super) fn walk(&mut self) -> Result<(), usize> {
        let (Table { singletons, prefixes, top, min_support, .. }, first) =
            (self.table, self.first());
        let (closure, support) = &singletons[first];
        let is_canonical =
            !top.contains(first) && closure.intersection(&prefixes[first]).is_subset(top);
        if self.progress.is_stopped() {
            self.path.clear();
        } else if is_canonical && *support >= (*min_support).max(1) {
            walk_below(self, self.path.is_empty().then_some(first))?;
        }
        self.knowledge.publish(first);
        Ok(())
    }

    pub(super) fn finish(self) -> RuleList {
        self.progress.advance(self.unreported);
        self.rules
    }

    /// Reads the subtrees of all attributes that a set below the first intent and `candidate` can have.
    fn read_subtrees_for(&mut self, candidate: usize) -> Result<(), usize> {
        let prefixes = &self.table.prefixes;
        let reachable =
            self.table.all().difference(&prefixes[candidate]).union(&self.frames[1].intent);
        self.knowledge.read(&reachable.difference(&prefixes[self.first() + 1]))
    }

    /// Records the saturation of B + i if it is a pseudo-intent. Says whether (B + i)″ is a child.
    #[inline(always)]
    fn examine(&mut self, candidate: usize, slot: usize) -> bool {
        let Table { prefixes, min_support, .. } = self.table;
        let (frame, (closure, support)) = (&self.frames[self.path.len()], &self.closures[slot]);
        if support < min_support {
            self.derived[slot] = self.table.all().clone();
            return false;
        }
        let gap = prefixes[candidate].difference(&frame.intent);
        let mut saturation = Saturation {
            set: frame.intent.union(&self.derived[slot]),
            closure: closure.clone(),
            forbidden: gap.union(&frame.excluded),
            exhausted: if self.starts_closed[slot] {
                self.derived[slot].clone()
            } else {
                prefixes[0].clone()
            },
        };
        if !saturation.is_refuted() {
            self.knowledge.saturate(&mut saturation, self.path[0], candidate, prefixes);
            if !saturation.is_refuted() {
                self.table.list(&mut self.rules, &saturation.set, closure, *support);
                self.knowledge.learn(&self.path, candidate, closure);
                saturation.set = closure.clone();
            }
        }
        self.derived[slot] = saturation.set;
        *support > 0 && closure.is_disjoint(&gap)
    }

    /// Enters the child that `generator` leads to, unless none of its candidates is awake.
    #[inline(always)]
    fn descend(&mut self, generator: usize) {
        let (table, depth) = (self.table, self.path.len() + 1);
        if self.frames.len() == depth {
            self.add_frame();
        }
        let (above, spare) = self.frames.split_at_mut(depth);
        let (parent, frame) = (&above[depth - 1], &mut spare[0]);
        let (first_slot, settled) = (depth * table.width, &table.prefixes[generator + 1]);
        let intent = self.closures[first_slot - table.width + generator].0.clone();
        let mut excluded = settled.difference(&intent).union(&parent.excluded);
        let mut awake = W::empty(table.width);

        frame.candidates.clear();
        for &Candidate { attribute, slot } in &parent.candidates[..parent.next - 1] {
            let (candidate, mut slot) = (attribute as usize, slot as usize);
            if intent.contains(candidate) {
                continue;
            }
            // A saturated set includes the closure of each subset whose closure is not its own.
            let is_smaller = !intent.is_subset(&self.closures[slot].0);
            let inherited = if is_smaller { &self.closures[slot].0 } else { &self.derived[slot] };
            if !inherited.is_disjoint(&excluded) {
                excluded.insert(candidate);
                continue;
            }
            if inherited.intersection(&table.prefixes[candidate]).is_subset(&intent) {
                awake.insert(candidate);
                slot = first_slot + candidate;
                self.derived[slot] = inherited.clone();
                self.closures[slot] = (table.all().clone(), 0);
                self.starts_closed[slot] = is_smaller;
            }
            frame.candidates.push(Candidate { attribute, slot: slot as u32 });
        }
        if !awake.is_empty() {
            frame.rows.select(
                if depth == 1 { &table.rows } else { &parent.rows },
                generator,
                settled,
            );
            frame.rows.deliver(&awake, &mut self.closures[first_slot..]);
            (frame.intent, frame.excluded, frame.next) = (intent, excluded, 0);
            self.path.push(generator);
        }
    }

    /// Counts one more closure, and says whether to go on.
    #[inline(always)]
    fn report(&mut self) -> bool {
        self.unreported += 1;
        self.unreported < BATCH || {
            self.progress.advance(std::mem::take(&mut self.unreported));
            !self.progress.is_stopped()
        }
    }

    #[cold]
    fn add_frame(&mut self) {
        let width = self.table.width;
        self.frames.push(Frame::new(width));
        self.closures.resize(self.frames.len() * width, (W::empty(width), 0));
        self.derived.resize(self.frames.len() * width, W::empty(width));
        self.starts_closed.resize(self.frames.len() * width, false);
    }
}

impl<W: Words> Frame<W> {
    fn new(width: usize) -> Self {
        let (intent, excluded) = (W::empty(width), W::empty(width));
        Self { intent, excluded, rows: Family::default(), candidates: Vec::new(), next: 0 }
    }
}
