//! Weaving the rules of all shares into the order of a single run.

use std::{
    cmp::Ordering,
    collections::{BinaryHeap, binary_heap::PeekMut},
    iter,
    sync::Arc,
    vec,
};

use triadica_rules::{Ranking, Rule};

use super::RulesJob;
use crate::{
    error::{OrStopped, Result},
    progress::Meter,
    rules::{AssociationRules, Heading, Look, PlainRule, RuleCounts, what_to_lower},
    share::file::{ShareFile, changed, unreadable},
};

/// The size of the whole result.
pub(in crate::share) fn counts(
    job: &RulesJob,
    files: &Arc<[ShareFile]>,
    meter: &Meter,
) -> Result<RuleCounts> {
    if let Some(top) = job.heading.settings.top {
        return RuleCounts::of_best(merged(job.clone(), Arc::clone(files), meter.clone())?, top);
    }
    let mut counts = RuleCounts::NONE;
    files.iter().for_each(|file| counts.add(RuleCounts::new(file.tally.rules, file.tally.exact)));
    counts.unless_run_over()
}

pub(in crate::share) fn merged(
    RulesJob { heading, absent, .. }: RulesJob,
    files: Arc<[ShareFile]>,
    meter: Meter,
) -> Result<AssociationRules> {
    let shares = Source { heading: Arc::new(heading), files };
    let mut fronts = BinaryHeap::new();
    for share in 0..shares.files.len() {
        meter.go_on().or_stopped()?;
        let mut cursor = Cursor { share, batches_read: 0, batch: Vec::new().into_iter() };
        let ranking = shares.heading.settings.sort;
        fronts.extend(cursor.next(&shares)?.map(|rule| Front { rule, ranking, cursor }));
    }
    let (source, counter) = (shares.clone(), meter.clone());
    let rules = iter::from_fn(move || {
        let next = counter.go_on().or_stopped().and_then(|()| take_first(&mut fronts, &source));
        let next = next.inspect_err(|_| fronts.clear()).transpose();
        next.inspect(|_| counter.advance(1))
    });
    let rules = rules.take(shares.heading.settings.top.unwrap_or(usize::MAX));
    let heading = Arc::clone(&shares.heading);
    let advise = move || what_to_lower(&shares.heading, &absent, |look| shares.nearest(look));
    Ok(AssociationRules::from_parts(heading, meter, rules, advise))
}

fn take_first(fronts: &mut BinaryHeap<Front>, shares: &Source) -> Result<Option<Rule>> {
    let Some(mut first) = fronts.peek_mut() else { return Ok(None) };
    Ok(Some(match first.cursor.next(shares)? {
        Some(next) => std::mem::replace(&mut first.rule, next),
        None => PeekMut::pop(first).rule,
    }))
}

#[derive(Clone)]
struct Source {
    heading: Arc<Heading>,
    files: Arc<[ShareFile]>,
}

impl Source {
    fn restored(&self, rule: &PlainRule, file: &ShareFile) -> Result<Rule> {
        let fault = || changed(file.number, self.files.len()).in_file(&file.name);
        rule.restored(&self.heading).ok_or_else(fault)
    }

    /// The best of what each share found is what a single run finds.
    fn nearest(&self, look: Look) -> Result<Option<Rule>> {
        let found = self.files.iter().filter_map(|file| {
            Some(self.restored(file.tally.nearest.get(look as usize)?.as_ref()?, file))
        });
        let found = found.collect::<Result<Vec<_>>>()?;
        Ok(found.into_iter().min_by(|a, b| a.order(b, Some(look.ranking()))))
    }
}

/// How far one share has been read. It keeps no file open, since there may be thousands.
struct Cursor {
    share: usize,
    batches_read: usize,
    batch: vec::IntoIter<PlainRule>,
}

impl Cursor {
    fn next(&mut self, shares: &Source) -> Result<Option<Rule>> {
        let file = &shares.files[self.share];
        loop {
            if let Some(rule) = self.batch.next() {
                return shares.restored(&rule, file).map(Some);
            }
            let Some((_, span)) = file.pieces.get(self.batches_read) else { return Ok(None) };
            let parse = |json: Vec<u8>| serde_json::from_slice::<Vec<_>>(&json).map_err(unreadable);
            let batch = file.bytes(span.clone()).and_then(parse);
            self.batch = batch.map_err(|error| error.in_file(&file.name))?.into_iter();
            self.batches_read += 1;
        }
    }
}

/// The next rule of one share. The one that comes first is the greatest. No two tie, since a conclusion
/// belongs to one share.
struct Front {
    rule: Rule,
    ranking: Option<Ranking>,
    cursor: Cursor,
}

impl Ord for Front {
    fn cmp(&self, other: &Self) -> Ordering {
        other.rule.order(&self.rule, self.ranking)
    }
}

impl PartialOrd for Front {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Front {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Front {}
