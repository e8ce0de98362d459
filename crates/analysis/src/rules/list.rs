//! Rules with a confidence, one at a time.

use std::{fmt, io::Write, iter, mem, sync::Arc};

use triadica_formats::{Message, Warning, WarningKind, message};
use triadica_rules::Rule;

use super::{data, heading::Heading, job::Job, rule::AssociationRule, text};
use crate::{
    error::{Error, Result},
    print::{ResultFormat, Sealed, Style, buffered},
    progress::Meter,
};

/// Rules with a confidence. Dropping this stops the search, and nothing follows an error.
///
/// Text is for people, so it is always written best first, even where the rules would stream.
#[must_use]
pub struct AssociationRules {
    pub(super) heading: Arc<Heading>,
    meter: Meter,
    pub(super) rules: Box<dyn Iterator<Item = Result<Rule>> + Send>,
    /// What to change, if there is no rule. It may have to search.
    pub(super) advise: Box<dyn FnOnce() -> Result<Message> + Send>,
}

impl AssociationRules {
    pub(super) fn new(job: Job) -> Result<Self> {
        let (miner, tables) = (job.miner(), &job.tables);
        let settings = &job.heading.settings;
        let rules: Box<dyn Iterator<Item = _> + Send> = match (settings.sort, settings.top) {
            (Some(by), Some(count)) => Box::new(miner.best(tables, by, count)?.into_iter().map(Ok)),
            (Some(by), None) => Box::new(miner.ranked(tables, by)?.into_iter().map(Ok)),
            (None, _) => Box::new(miner.rules(tables).map(|rule| rule.map_err(Error::from))),
        };
        let (heading, meter) = (Arc::clone(&job.heading), job.meter.clone());
        Ok(Self { heading, meter, rules, advise: Box::new(move || job.what_to_lower()) })
    }

    pub(crate) fn from_parts(
        heading: Arc<Heading>,
        meter: Meter,
        rules: impl Iterator<Item = Result<Rule>> + Send + 'static,
        advise: impl FnOnce() -> Result<Message> + Send + 'static,
    ) -> Self {
        Self { heading, meter, rules: Box::new(rules), advise: Box::new(advise) }
    }
}

impl Iterator for AssociationRules {
    type Item = Result<AssociationRule>;

    fn next(&mut self) -> Option<Self::Item> {
        let rule = self.rules.next()?.inspect_err(|_| self.rules = Box::new(iter::empty()));
        Some(rule.map(|indexed| AssociationRule { heading: Arc::clone(&self.heading), indexed }))
    }
}

impl Sealed for AssociationRules {
    fn write_to(mut self, style: Style, out: &mut dyn Write) -> Result<()> {
        let (heading, rules) = (&*self.heading, &mut self.rules);
        buffered(out, &self.meter, |out| match style.format {
            ResultFormat::Text => {
                text::write(out, heading, rules.collect::<Result<_>>()?, self.advise, style)
            }
            ResultFormat::Json => data::write_json(out, heading, rules),
            ResultFormat::JsonLines => data::write_json_lines(out, heading, rules),
            ResultFormat::Csv => data::write_csv(out, heading, rules),
        })
    }

    fn write_and_warn(mut self, style: Style, out: &mut dyn Write) -> Result<Vec<Warning>> {
        let (mut rules, mut warnings) = (self.rules.peekable(), Vec::new());
        if style.format != ResultFormat::Text && rules.peek().is_none() {
            let advise = mem::replace(&mut self.advise, Box::new(|| Ok(Message::default())));
            let text = message!["there are no rules. ", advise()?];
            warnings.push(Warning::new(WarningKind::NoRules, text));
        }
        self.rules = Box::new(rules);
        self.write_to(style, out).map(|()| warnings)
    }
}

impl fmt::Debug for AssociationRules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AssociationRules").finish_non_exhaustive()
    }
}
