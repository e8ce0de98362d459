//! The depth-first walk over the premises of one conclusion. It can pause after any step.

use std::ops::Range;

use triadica_dyadic::Attribute;

use super::{
    goal::{Examples, Goal},
    matrix::Block,
    premises::{Candidate, Confidence, Premise, Premises, ROOT},
};
use crate::{counts::Counts, miner::Kind, rule::Rule};

/// How many premises are examined between reports. Reporting each would make the threads contend.
const BATCH: u64 = 4096;

pub(crate) struct Walk {
    goal: Goal,
    examples: Examples,
    is_productive: bool,
    min_support: usize,
    /// A premise with more attributes than this needs one more object.
    longest_tie: usize,
    premises: Premises,
    /// From the root to the current premise. Those past `depth` are kept for their buffers.
    frames: Vec<Frame>,
    depth: usize,
    /// The attributes of the current premise.
    path: Vec<Attribute>,
    scratch: Scratch,
    unreported: u64,
}

/// A premise on the way from the root.
#[derive(Default)]
struct Frame {
    premise: usize,
    /// The premises with one attribute less, or only the parent if every rule is wanted.
    subsets: Vec<usize>,
    unvisited: Range<usize>,
    /// Its rows among the examples, and in the whole table.
    examples: Vec<Block>,
    extent: Vec<Block>,
    /// How many of the required attributes it lacks.
    lacks: usize,
}

#[derive(Default)]
struct Scratch {
    candidates: Vec<Candidate>,
    positions: Vec<u32>,
    tally: Vec<u32>,
    /// Unlike the other, all zeros between uses.
    clean_tally: Vec<u32>,
    examples: Vec<u32>,
    objects: Vec<u32>,
    with_required: Vec<Block>,
}

/// A rule that passes every test. It costs an allocation only if someone keeps it.
pub(crate) struct Found<'a> {
    pub(crate) counts: Counts,
    goal: &'a Goal,
    premise: &'a [Attribute],
}

impl Found<'_> {
    pub(crate) fn to_rule(&self) -> Rule {
        let attributes = self.premise.iter().copied().chain([self.goal.attribute()]).collect();
        Rule::new(attributes, self.premise.len(), self.goal.prepared.table, self.counts)
    }
}

impl Goal {
    pub(crate) fn walk(&self, min_support: usize) -> Walk {
        Walk {
            goal: self.clone(),
            examples: self.examples(min_support),
            is_productive: self.prepared.miner.kind == Kind::Productive,
            min_support,
            longest_tie: usize::MAX,
            premises: Premises(Vec::new()),
            frames: Vec::new(),
            depth: 0,
            path: Vec::new(),
            scratch: Scratch::default(),
            unreported: 0,
        }
    }
}

impl Walk {
    /// From now on, skips the premises with less support, and those with just that support that are longer
    /// than `longest_tie`. Neither may ever be relaxed.
    pub(crate) fn raise_min_support(&mut self, min_support: usize, longest_tie: usize) {
        (self.min_support, self.longest_tie) = (min_support, longest_tie);
    }

    /// Examines the children of the next open premise. Returns whether there is more to do.
    pub(crate) fn advance(&mut self, report: &mut impl FnMut(Found)) -> bool {
        let goes_on = if self.frames.is_empty() { self.start(report) } else { self.step(report) };
        let progress = &self.goal.prepared.miner.progress;
        if !goes_on || self.unreported >= BATCH {
            progress.advance(std::mem::take(&mut self.unreported));
        }
        goes_on && !progress.is_stopped()
    }

    /// Examines ∅ and the single attributes, whose counts are the sizes of their columns.
    fn start(&mut self, report: &mut impl FnMut(Found)) -> bool {
        let own = Confidence { examples: self.goal.support(), objects: self.goal.prepared.objects };
        let lacks = self.goal.prepared.miner.required.len();
        self.frames.push(Frame { premise: ROOT, lacks, ..Frame::default() });
        if (own.examples as usize) < self.min_support {
            return false;
        }
        if lacks == 0 {
            self.report(own, report);
        }
        let root = Premise { position: u32::MAX, own, best: own, children: 0..0 };
        let columns = 0..self.examples.positions.len() as u32;
        self.scratch.candidates.extend(columns.map(|position| Candidate::new(&root, position)));
        self.premises.0.push(root);
        self.keep_short_enough(lacks);
        let Scratch { candidates, examples, objects, .. } = &mut self.scratch;
        for &Candidate { position, .. } in candidates.iter() {
            examples.push(self.examples.matrix.column_size(position));
            let in_whole = self.examples.positions[position as usize];
            objects.push(self.goal.prepared.matrix.column_size(in_whole));
        }
        self.open_children(report);
        true
    }

    fn step(&mut self, report: &mut impl FnMut(Found)) -> bool {
        let premise = loop {
            if let Some(premise) = self.frames[self.depth].unvisited.next() {
                break premise;
            } else if self.depth == 0 {
                return false;
            }
            self.leave();
        };
        if self.enter(premise) {
            self.count_candidates();
            self.open_children(report);
        }
        true
    }

    fn leave(&mut self) {
        // Without the test for productivity, nothing looks back at a finished subtree.
        if !self.is_productive {
            let first_child = self.premises.0[self.frames[self.depth].premise].children.start;
            self.premises.0.truncate(first_child);
        }
        self.depth -= 1;
        self.path.pop();
    }

    /// Goes down to a child of the current premise, unless that has no candidates of its own.
    fn enter(&mut self, premise: usize) -> bool {
        let Premise { position, own, .. } = self.premises.0[premise];
        let is_too_long = self.path.len() + 2 > self.longest_tie;
        if (own.examples as usize) < self.min_support.saturating_add(is_too_long.into()) {
            return false;
        }
        self.frames.resize_with(self.frames.len().max(self.depth + 2), Frame::default);
        let (above, below) = self.frames.split_at_mut(self.depth + 1);
        let (parent, frame) = (&above[self.depth], &mut below[0]);
        frame.subsets.clear();
        if self.is_productive {
            // Each of these is open, or this premise would not be.
            let twins = parent.subsets.iter().filter_map(|&it| self.premises.child(it, position));
            frame.subsets.extend(twins);
        }
        frame.subsets.push(parent.premise);
        let siblings = self.premises.fewest_siblings(premise, &frame.subsets);
        if siblings.is_empty() {
            return false;
        }
        let (matrix, above) =
            (&self.examples.matrix, (self.depth > 0).then_some(&parent.examples[..]));
        let Scratch { candidates, positions, clean_tally, .. } = &mut self.scratch;
        // In sparse data, a premise's few rows name fewer columns than its many siblings do.
        let reads_rows = 2 * siblings.len() > matrix.crosses_in(own.examples);
        if reads_rows {
            matrix.narrow(above, position, &mut frame.examples);
            matrix.frequent_below(
                &frame.examples,
                (position, self.min_support),
                clean_tally,
                positions,
            );
            self.premises.candidates(
                premise,
                &frame.subsets,
                positions.iter().copied(),
                candidates,
            );
        } else {
            let columns = siblings.iter().map(|sibling| sibling.position);
            self.premises.candidates(premise, &frame.subsets, columns, candidates);
            if !candidates.is_empty() {
                matrix.narrow(above, position, &mut frame.examples);
            }
        }

        let (lacked, attribute) = (parent.lacks, self.attribute(position));
        let lacks = lacked - usize::from(self.goal.prepared.miner.required.contains(attribute));
        self.path.push(attribute);
        self.keep_short_enough(lacks);
        if self.scratch.candidates.is_empty() {
            self.path.pop();
            return false;
        }
        let frame = &mut self.frames[self.depth + 1];
        (frame.premise, frame.lacks) = (premise, lacks);
        self.depth += 1;
        true
    }

    /// Once the premise and what it lacks have the greatest length, only what it lacks may be added.
    fn keep_short_enough(&mut self, lacks: usize) {
        let (prepared, positions) = (&self.goal.prepared, &self.examples.positions);
        if self.path.len() + lacks >= prepared.miner.max_premise {
            let attribute =
                |position: u32| prepared.attributes[positions[position as usize] as usize];
            self.scratch
                .candidates
                .retain(|it| prepared.miner.required.contains(attribute(it.position)));
        }
    }

    /// Drops the candidates with too few examples, and counts the examples and the objects of the rest.
    fn count_candidates(&mut self) {
        let Scratch { candidates, positions, tally, examples, objects, with_required, .. } =
            &mut self.scratch;
        let (above, below) = self.frames.split_at_mut(self.depth);
        let (parent, frame) = (above.last().filter(|_| self.depth > 1), &mut below[0]);
        let Premise { position, own, .. } = self.premises.0[frame.premise];
        let (matrix, in_whole) = (&self.examples.matrix, &self.examples.positions);
        self.unreported += candidates.len() as u64;

        if let Some(column) = self.examples.with_required.filter(|_| frame.lacks > 0) {
            matrix.narrow(Some(&frame.examples), column, with_required);
            candidates
                .retain(|it| matrix.count(with_required, it.position) as usize >= self.min_support);
        }
        positions.clear();
        positions.extend(candidates.iter().map(|candidate| candidate.position));
        matrix.count_each((&frame.examples, own.examples), positions, tally, examples);
        let mut counts = examples.iter();
        candidates
            .retain(|_| counts.next().is_some_and(|&count| count as usize >= self.min_support));
        examples.retain(|&count| count as usize >= self.min_support);

        // The whole table is the larger, and most candidates never need it.
        if !candidates.is_empty() {
            let whole = &self.goal.prepared.matrix;
            let above = parent.map(|parent| &parent.extent[..]);
            whole.narrow(above, in_whole[position as usize], &mut frame.extent);
            positions.clear();
            positions
                .extend(candidates.iter().map(|candidate| in_whole[candidate.position as usize]));
            whole.count_each((&frame.extent, own.objects), positions, tally, objects);
        }
    }

    /// Reports the rules of the counted candidates, and adds the open ones to the tree.
    fn open_children(&mut self, report: &mut impl FnMut(Found)) {
        let (first, lacks) = (self.premises.0.len(), self.frames[self.depth].lacks);
        for place in 0..self.scratch.candidates.len() {
            let Candidate { position, to_beat, fewest_exceptions } = self.scratch.candidates[place];
            let own = Confidence {
                examples: self.scratch.examples[place],
                objects: self.scratch.objects[place],
            };
            let (attribute, improves) = (self.attribute(position), own.beats(to_beat));
            let has_required =
                lacks == 0 || lacks == 1 && self.goal.prepared.miner.required.contains(attribute);
            if has_required && (improves || !self.is_productive) {
                self.path.push(attribute);
                self.report(own, report);
                self.path.pop();
            }
            if !self.is_productive || (1..fewest_exceptions).contains(&own.exceptions()) {
                let best = if improves { own } else { to_beat };
                self.premises.0.push(Premise { position, own, best, children: 0..0 });
            }
        }
        let (frame, children) = (&mut self.frames[self.depth], first..self.premises.0.len());
        self.premises.0[frame.premise].children = children.clone();
        frame.unvisited = children;
    }

    fn report(&self, confidence: Confidence, report: &mut impl FnMut(Found)) {
        let (goal, Confidence { examples: both, objects: premise }) = (&self.goal, confidence);
        let counts =
            Counts { both, premise, conclusion: goal.support(), objects: goal.prepared.objects };
        if goal.prepared.miner.is_strong(counts) {
            report(Found { counts, goal, premise: &self.path });
        }
    }

    fn attribute(&self, position: u32) -> Attribute {
        self.goal.prepared.attributes[self.examples.positions[position as usize] as usize]
    }
}
