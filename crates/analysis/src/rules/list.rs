//! Rules with a confidence, one at a time.

use std::{fmt, io::Write, sync::Arc};

use triadica_rules::Rule;

use super::{data, job::Job, rule::AssociationRule, text};
use crate::{
    error::{Error, Result},
    print::{ResultFormat, Sealed, Style, buffered},
};

/// Rules with a confidence. Dropping this stops the search, and nothing follows an error.
///
/// Text is for people, so it is always written best first, even where the rules would stream.
#[must_use]
pub struct AssociationRules {
    job: Arc<Job>,
    rules: Box<dyn Iterator<Item = Result<Rule>> + Send>,
}

impl AssociationRules {
    pub(super) fn new(job: Job) -> Result<Self> {
        let (miner, tables) = (job.miner(), &job.tables.contexts);
        let rules: Box<dyn Iterator<Item = _> + Send> = match (job.sort, job.top) {
            (Some(by), Some(count)) => Box::new(miner.best(tables, by, count)?.into_iter().map(Ok)),
            (Some(by), None) => Box::new(miner.ranked(tables, by)?.into_iter().map(Ok)),
            (None, _) => Box::new(miner.rules(tables).map(|rule| rule.map_err(Error::from))),
        };
        Ok(Self { job: Arc::new(job), rules })
    }
}

impl Iterator for AssociationRules {
    type Item = Result<AssociationRule>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(
            self.rules
                .next()?
                .map(|indexed| AssociationRule { job: Arc::clone(&self.job), indexed }),
        )
    }
}

impl Sealed for AssociationRules {
    fn write_to(mut self, style: Style, out: &mut dyn Write) -> Result<()> {
        let (job, rules) = (&*self.job, &mut self.rules);
        buffered(out, &job.meter, |out| match style.format {
            ResultFormat::Text => text::write(out, job, rules.collect::<Result<_>>()?, style),
            ResultFormat::Json => data::write_json(out, job, rules),
            ResultFormat::JsonLines => data::write_json_lines(out, job, rules),
            ResultFormat::Csv => data::write_csv(out, job, rules),
        })
    }
}

impl fmt::Debug for AssociationRules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AssociationRules").finish_non_exhaustive()
    }
}
