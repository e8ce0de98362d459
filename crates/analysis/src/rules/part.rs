//! The conclusions that fall to one share, and their rules.

use std::{cmp::Reverse, slice};

use triadica_dyadic::{Attribute, AttributeSet, Context};
use triadica_implications::Shard;
use triadica_rules::{Miner, Ranking, Rule};

use super::{counts::RuleCounts, empty::Look, heading::Settings, job::Job};
use crate::error::{OrStopped, Result};

/// A job, cut down to some conclusions of each table.
pub(crate) struct Part {
    pub(crate) job: Job,
    /// The table and the conclusion of each search in the whole job, in the order of dealing.
    pub(crate) dealt: Vec<(usize, usize)>,
    ours: Vec<AttributeSet>,
}

impl Part {
    /// The costliest conclusion goes first, and each to the share with the least work so far.
    pub(super) fn new(job: Job, shard: Shard) -> Result<Self> {
        let mut searches = Vec::new();
        for (table, context) in job.tables.iter().enumerate() {
            job.meter.go_on().or_stopped()?;
            let costs = estimated_costs(context, &job);
            searches.extend(costs.into_iter().map(|(m, cost)| (Reverse(cost), table, m)));
        }
        searches.sort_unstable();
        let mut ours = vec![AttributeSet::new(); job.tables.len()];
        let costed = searches.iter().map(|&(Reverse(cost), table, m)| (cost, (table, m)));
        shard.deal(costed).into_iter().for_each(|(table, m)| ours[table].insert(m));
        let dealt = searches.into_iter().map(|(_, table, m)| (table, m.index())).collect();
        Ok(Self { job, dealt, ours })
    }

    /// In the order that they have in the whole result. Of the best N, these are the part's own best N.
    pub(crate) fn rules(&self) -> Result<Box<dyn Iterator<Item = Result<Rule>> + '_>> {
        let Settings { sort, top, .. } = self.job.heading.settings;
        let streamed = self.searches(self.job.miner()).flat_map(|(table, miner, context)| {
            miner.rules(context).map(move |rule| Ok(rule?.of_table(table)))
        });
        let ranked = match (sort, top) {
            (None, _) => return Ok(Box::new(streamed)),
            (Some(by), Some(count)) => self.best(self.job.miner(), by, count)?,
            (Some(by), None) => {
                let mut rules = streamed.collect::<Result<Vec<_>>>()?;
                by.sort(&mut rules);
                rules
            }
        };
        Ok(Box::new(ranked.into_iter().map(Ok)))
    }

    pub(crate) fn count(&self) -> Result<RuleCounts> {
        let mut counts = RuleCounts::NONE;
        for (_, miner, context) in self.searches(self.job.miner()) {
            counts.add(RuleCounts::of(miner.count(context)?)?);
        }
        counts.unless_run_over()
    }

    pub(crate) fn find(&self, look: Look) -> Result<Option<Rule>> {
        let Some(miner) = look.miner(&self.job) else { return Ok(None) };
        Ok(self.best(miner, look.ranking(), 1)?.pop())
    }

    fn best(&self, miner: Miner, ranking: Ranking, count: usize) -> Result<Vec<Rule>> {
        let mut best = Vec::new();
        for (table, miner, context) in self.searches(miner) {
            let found = miner.best(context, ranking, count)?;
            best.extend(found.into_iter().map(|rule| rule.of_table(table)));
            ranking.sort(&mut best);
            best.truncate(count);
        }
        Ok(best)
    }

    /// Each table that has one of our conclusions, with a miner for those.
    fn searches(&self, miner: Miner) -> impl Iterator<Item = (usize, Miner, &[Context])> {
        let tables = self.ours.iter().zip(&self.job.tables).enumerate();
        tables.filter(|(_, (ours, _))| !ours.is_empty()).map(move |(table, (ours, context))| {
            (table, miner.clone().conclusion_among(ours.clone()), slice::from_ref(context))
        })
    }
}

/// For each possible conclusion, the frequent crosses in its rows times its support: a search counts in
/// those rows, and goes deeper the more there are. Whole numbers make every machine deal alike.
fn estimated_costs(context: &Context, job: &Job) -> Vec<(Attribute, u128)> {
    let sizes = context.column_sizes();
    let is_frequent = |m: &Attribute| sizes[m.index()] >= job.heading.settings.min_support;
    let mut crosses = vec![0_u128; sizes.len()];
    for row in context.objects().map(|object| context.row(object)) {
        let length = row.iter().copied().filter(is_frequent).count() as u128;
        row.iter().for_each(|m| crosses[m.index()] += length);
    }
    let miner = job.miner();
    let cost = |m: Attribute| (m, crosses[m.index()] * sizes[m.index()] as u128);
    context.attributes().filter(is_frequent).filter(|&m| miner.may_conclude(m)).map(cost).collect()
}
