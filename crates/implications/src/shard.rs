use std::{cmp::Reverse, collections::BinaryHeap};

use rayon::prelude::*;
use triadica_dyadic::Progress;
use triadica_triadic::{ConditionSet, Model};

use crate::solver::Problem;

/// One of several disjoint shares of some bases, for running them on several machines.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_implications::Shard;
/// use triadica_triadic::{MetaModel, Model};
///
/// let table = Context::from_rows(&["x.", ".x"])?;
/// let model = Model::Meta(MetaModel::new(table.clone(), table)?);
/// let classes: Vec<_> = model.classes().collect();
/// let shares = (1..=2).filter_map(|k| Shard::new(k, 2)).map(|s| s.select(&model, &classes));
/// assert_eq!(shares.map(|share| share.len()).sum::<usize>(), classes.len());
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    number: usize,
    count: usize,
}

impl Shard {
    /// Share `number` of `count`. `None` unless 1 ≤ `number` ≤ `count`.
    pub fn new(number: usize, count: usize) -> Option<Self> {
        (1..=count).contains(&number).then_some(Self { number, count })
    }

    /// Which share this is, counted from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// How many shares there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The places in `condition_sets` that fall to this share, ascending.
    ///
    /// The costliest base goes first, and each to the share with the least work so far. The estimate
    /// uses whole numbers only, so every machine divides alike.
    pub fn select(&self, model: &Model, condition_sets: &[ConditionSet]) -> Vec<usize> {
        Progress::unwatched(|progress| self.select_watched(model, condition_sets, progress))
    }

    /// As [`select`](Self::select). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn select_watched(
        &self,
        model: &Model,
        condition_sets: &[ConditionSet],
        progress: &Progress,
    ) -> Option<Vec<usize>> {
        let cost = |(place, conditions)| {
            progress.go_on()?;
            Some((Reverse(Problem::given(model, conditions).estimated_cost()), place))
        };
        let mut jobs: Vec<_> =
            condition_sets.par_iter().enumerate().map(cost).collect::<Option<_>>()?;
        jobs.sort_unstable();
        let mut places = self.deal(jobs.into_iter().map(|(Reverse(cost), place)| (cost, place)));
        places.sort_unstable();
        progress.go_on().map(|()| places)
    }

    /// Gives each job in turn to the share with the least cost so far, and returns those of this one.
    #[doc(hidden)]
    pub fn deal<Job>(&self, jobs: impl ExactSizeIterator<Item = (u128, Job)>) -> Vec<Job> {
        let numbers = 1..=self.count.min(jobs.len());
        let mut loads: BinaryHeap<_> = numbers.map(|number| Reverse((0, number))).collect();
        let mut ours = Vec::new();
        for (cost, job) in jobs {
            let Some(mut lightest) = loads.peek_mut() else { break };
            let Reverse((load, number)) = &mut *lightest;
            *load = cost.saturating_add(*load);
            if *number == self.number {
                ours.push(job);
            }
        }
        ours
    }
}
