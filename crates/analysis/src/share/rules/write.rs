//! Computing and writing one share of rules.

use std::{hash::Hasher, io::Write};

use triadica_implications::Shard;
use twox_hash::XxHash64;

use super::{RulesJob, Tally};
use crate::{
    error::Result,
    print::{Out, buffered, json},
    rules::{Look, Part, PlainRule, RuleCounts, RulesQuestion},
    share::{
        job::{RELEASE, fingerprint},
        write::{Opening, write_ending},
    },
};

/// A merge holds one batch of each share in memory.
const RULES_PER_BATCH: usize = 1024;

pub(in crate::share) fn write(
    question: &RulesQuestion,
    shard: Shard,
    summary: bool,
    out: &mut dyn Write,
) -> Result<()> {
    let part = question.part(shard, summary)?;
    let heading = (*part.job.heading).clone();
    let job = RulesJob {
        release: RELEASE.to_owned(),
        // Builds that deal the conclusions differently must not pass for one.
        fingerprint: fingerprint(&question.model, &heading, (summary, &part.dealt)),
        shares: shard.count(),
        summary,
        heading,
        absent: part.job.asked_but_absent(),
    };
    buffered(out, &part.job.meter, |out| {
        let opening = json::opening("rules-share", &Opening { share: shard.number(), job: &job });
        write!(out, "{opening},\"batches\":[")?;
        let mut hasher = XxHash64::default();
        hasher.write(json::encode(&job).as_bytes());
        // Which rules are the best, and how many of those are exact, shows only in the merge.
        let counts = match summary && job.heading.settings.top.is_none() {
            true => part.count()?,
            false => write_batches(out, &part, &mut hasher)?,
        };
        let looks = Look::ALL.into_iter().filter(|_| counts.rules() == 0 && !summary);
        let nearest = looks.map(|look| Ok(part.find(look)?.as_ref().map(PlainRule::new)));
        let nearest = nearest.collect::<Result<_>>()?;
        let tally = json::encode(&Tally { rules: counts.rules(), exact: counts.exact(), nearest });
        hasher.write(tally.as_bytes());
        hasher.write(shard.number().to_string().as_bytes());
        write_ending(out, &tally, &hasher)
    })
}

fn write_batches(out: &mut Out, part: &Part, hasher: &mut XxHash64) -> Result<RuleCounts> {
    let (mut rules, mut counts) = (part.rules()?.peekable(), RuleCounts::NONE);
    while rules.peek().is_some() {
        out.write_all(if counts.rules() == 0 { b"" } else { b"," })?;
        let mut batch = Vec::new();
        for rule in rules.by_ref().take(RULES_PER_BATCH) {
            let rule = rule?;
            counts.add(RuleCounts::of_one(&rule));
            batch.push(PlainRule::new(&rule));
        }
        let batch = json::encode(&batch);
        hasher.write(batch.as_bytes());
        out.write_all(batch.as_bytes())?;
    }
    Ok(counts)
}
