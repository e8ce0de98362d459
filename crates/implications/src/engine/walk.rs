//! A walk through one subtree: the loop over the pairs B + i.

use multiversion::multiversion;
use triadica_bitset::kernel::Words;

use super::{
    branch::{Branch, Candidate},
    known::{Blocked, KnownImplications},
    meter::Meter,
    packed::PackedContext,
};
use crate::base::RuleList;

/// Walks one subtree after another, and keeps its memory and its findings between them.
pub(super) struct Walker<'a, W> {
    context: &'a PackedContext<W>,
    known: KnownImplications<'a, W>,
    meter: Meter<'a>,
    branch: Branch<W>,
    rules: RuleList,
    /// A line for each pair that was examined.
    #[cfg(test)]
    pub(super) steps: Vec<String>,
}

/// Why a walk returned.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    /// The subtree is done, and its forest is published.
    Finished,
    /// The next call of [`Walker::walk`] goes on from the same place.
    Blocked(Blocked),
    /// The budget is spent, the caller stopped the search, or another walker panicked. The walk can go
    /// on from the same place.
    BrokeOff,
}

/// Enters `child`, if there is one, and goes on until the branch is back at the root.
///
/// Compiled once for each set of vector instructions, and chosen at run time. What it calls is
/// `inline(always)`, since only inlined code gets those instructions.
#[multiversion(targets(
    "x86_64+avx512f+avx512vl+avx512bw+avx512dq+avx2+bmi1+bmi2+lzcnt+popcnt",
    "x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"
))]
fn walk_below<W: Words>(walker: &mut Walker<'_, W>, mut child: Option<usize>) -> Outcome {
    loop {
        // The only call of `descend`, so that its long body is inlined once.
        if let Some(generator) = child.take() {
            walker.branch.descend(walker.context, generator);
        }
        let depth = walker.branch.generators.len();
        if depth == 0 {
            return Outcome::Finished;
        }
        let Some(Candidate { attribute, slot }) = walker.branch.peek() else {
            walker.branch.generators.pop();
            continue;
        };
        let (candidate, slot) = (attribute as usize, slot as usize);
        let is_awake = slot >= depth * walker.context.width;
        // Before `advance`, so that a walk that returns here resumes with this candidate.
        if is_awake
            && depth == 1
            && let Err(blocked) = walker.read_forests_for(candidate)
        {
            return Outcome::Blocked(blocked);
        }
        if is_awake && !walker.meter.tick() {
            return Outcome::BrokeOff;
        }
        walker.branch.advance();
        if is_awake {
            child = walker.examine(candidate, slot).then_some(candidate);
            walker.meter.count_intent(child.is_some());
        }
    }
}

impl<'a, W: Words> Walker<'a, W> {
    pub(super) fn new(
        context: &'a PackedContext<W>,
        known: KnownImplications<'a, W>,
        meter: Meter<'a>,
    ) -> Self {
        Self {
            context,
            known,
            meter,
            branch: Branch::new(context),
            rules: RuleList::default(),
            #[cfg(test)]
            steps: Vec::new(),
        }
    }

    /// Prepares for the subtree of `first`.
    pub(super) fn starting_at(mut self, first: usize) -> Self {
        self.branch.start_at(first);
        self
    }

    /// The first generator of the current subtree.
    pub(super) fn first(&self) -> usize {
        self.branch.first()
    }

    /// Starts or resumes the walk through the current subtree.
    pub(super) fn walk(&mut self) -> Outcome {
        let PackedContext { singletons, prefixes, top, min_support, .. } = self.context;
        let first = self.first();
        let (closure, support) = &singletons[first];
        let is_canonical =
            !top.contains(first) && closure.intersection(&prefixes[first]).is_subset(top);
        let outcome = if is_canonical && *support >= (*min_support).max(1) {
            // A walk that is resumed is inside the subtree already.
            let is_new = self.branch.generators.is_empty();
            self.meter.count_intent(is_new);
            walk_below(self, is_new.then_some(first))
        } else {
            Outcome::Finished
        };
        // Even an empty forest is published, since other walks wait for it.
        if outcome == Outcome::Finished {
            self.known.publish(first);
        }
        outcome
    }

    pub(super) fn rule_count(&self) -> usize {
        self.rules.len()
    }

    /// The implications of all the subtrees that it walked.
    pub(super) fn into_rules(mut self) -> RuleList {
        self.meter.report();
        self.rules
    }

    /// Reads every forest that can be needed for B + `candidate` and below, where B is at depth 1.
    ///
    /// Those sets have only attributes of B, and from the candidate up. So one check here spares
    /// all deeper ones, and yet does not wait for the forests in between.
    fn read_forests_for(&mut self, candidate: usize) -> Result<(), Blocked> {
        let prefixes = &self.context.prefixes;
        let from_candidate = self.context.all().difference(&prefixes[candidate]);
        let reachable = from_candidate.union(&self.branch.frame().intent);
        self.known.read(&reachable.difference(&prefixes[self.first() + 1]))
    }

    /// Records the saturation of B + i if it is a pseudo-intent. Says whether (B + i)″ is a child.
    #[inline(always)]
    fn examine(&mut self, candidate: usize, slot: usize) -> bool {
        let PackedContext { prefixes, min_support, .. } = self.context;
        let branch = &mut self.branch;
        let (closure, support) = &branch.closures[slot];
        if support < min_support {
            // No superset has the support either. Whoever inherits M is dropped or refuted at once.
            branch.reached[slot] = self.context.all().clone();
            return false;
        }
        let gap = prefixes[candidate].difference(&branch.frame().intent);
        let mut saturation = branch.saturation(candidate, slot, &gap, &prefixes[0]);
        let mut is_pseudo_intent = false;
        if !saturation.ask_siblings_until_refuted() {
            self.known.saturate(&mut saturation, branch.generators[0], candidate, prefixes);
            is_pseudo_intent = !saturation.is_refuted();
        }
        // Without objects the closure is M, and there is nothing below it.
        let is_child = *support > 0 && closure.is_disjoint(&gap);
        #[cfg(test)]
        self.steps.push(super::tests::step(
            [&branch.frame().intent, &branch.reached[slot], &saturation.set, closure],
            candidate,
            [is_pseudo_intent, is_child],
        ));
        let mut reached = saturation.set;
        if is_pseudo_intent {
            self.context.list(&mut self.rules, &reached, closure, *support);
            self.known.learn(&branch.generators, candidate, closure);
            // From now on the new implication takes the set all the way.
            reached = closure.clone();
        }
        branch.reached[slot] = reached;
        is_child
    }
}
