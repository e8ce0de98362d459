//! Rules one at a time, in bounded memory.

use std::{collections::VecDeque, fmt, iter, vec};

use rayon::prelude::*;
use triadica_dyadic::Context;

use crate::{
    luxenburger,
    miner::{Kind, Miner, Stopped},
    rule::Rule,
    search::{Goal, Walk, goals},
};

/// How many conclusions are searched at once, for each thread.
const WALKS_PER_THREAD: usize = 8;

/// A walk pauses when it has about this many rules that nobody has taken yet.
const MOST_WAITING: usize = 1 << 15;

/// The rules of some tables, found in parallel a little ahead of their use. Dropping this stops the
/// work, and nothing follows an error.
#[must_use]
pub struct Rules {
    miner: Miner,
    batches: Option<Box<dyn Iterator<Item = Vec<Rule>> + Send>>,
    ready: vec::IntoIter<Rule>,
}

impl Miner {
    /// The rules of these tables, table by table. Those with one conclusion come together, the most
    /// common conclusion first, and each premise comes after its subsets. The Luxenburger base comes in
    /// the order of [`Lattice::covers`](triadica_dyadic::Lattice::covers).
    pub fn rules(&self, tables: &[Context]) -> Rules {
        let (miner, min_support) = (self.clone(), self.min_support);
        let batches: Box<dyn Iterator<Item = _> + Send> = if self.kind == Kind::Luxenburger {
            let of_table =
                move |(table, context)| luxenburger::rules(&miner, &context, table, min_support);
            Box::new(Vec::from(tables).into_iter().enumerate().map(of_table))
        } else {
            Box::new(batches(goals(self, tables, min_support), min_support))
        };
        Rules { miner: self.clone(), batches: Some(batches), ready: Vec::new().into_iter() }
    }
}

impl Iterator for Rules {
    type Item = Result<Rule, Stopped>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(rule) = self.ready.next() {
                return Some(Ok(rule));
            }
            let batch = self.batches.as_mut()?.next();
            match self.miner.unless_stopped(batch) {
                Ok(batch) => self.ready = batch?.into_iter(),
                Err(stopped) => {
                    self.batches = None;
                    return Some(Err(stopped));
                }
            }
        }
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rules").field("miner", &self.miner).finish_non_exhaustive()
    }
}

/// One conclusion's search, with the rules that wait for those of earlier ones to be handed out.
struct Lane {
    goal: Option<Goal>,
    walk: Option<Walk>,
    waiting: Vec<Rule>,
}

impl Lane {
    fn fill(&mut self, min_support: usize) {
        // The walk is set up here, so that this too is done in parallel.
        if let Some(goal) = self.goal.take() {
            self.walk = Some(goal.walk(min_support));
        }
        while let Some(walk) = self.walk.as_mut().filter(|_| self.waiting.len() < MOST_WAITING) {
            if !walk.advance(&mut |found| self.waiting.push(found.to_rule())) {
                self.walk = None;
            }
        }
    }

    fn is_finished(&self) -> bool {
        self.goal.is_none() && self.walk.is_none()
    }
}

fn batches(
    mut goals: impl Iterator<Item = Goal> + Send,
    min_support: usize,
) -> impl Iterator<Item = Vec<Rule>> + Send {
    let mut lanes = VecDeque::<Lane>::new();
    iter::from_fn(move || {
        if !lanes.front().is_some_and(Lane::is_finished) {
            let room =
                (WALKS_PER_THREAD * rayon::current_num_threads()).saturating_sub(lanes.len());
            let lane = |goal| Lane { goal: Some(goal), walk: None, waiting: Vec::new() };
            lanes.extend(goals.by_ref().take(room).map(lane));
            lanes.par_iter_mut().with_max_len(1).for_each(|lane| lane.fill(min_support));
        }
        let batch = std::mem::take(&mut lanes.front_mut()?.waiting);
        lanes.pop_front_if(|lane| lane.is_finished());
        Some(batch)
    })
}
