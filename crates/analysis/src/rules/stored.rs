//! Rules with a confidence, all in memory.

use std::{ops::Range, sync::Arc};

use triadica_formats::Message;
use triadica_rules::Rule;

use super::{heading::Heading, list::AssociationRules, plain::PlainRule, rule::AssociationRule};
use crate::{
    error::{OrStopped, Result},
    progress::{Phase, Progress},
    snapshot,
};

const RULES_PER_PART: usize = 1024;

/// For a front whose users count, index and write one answer many times. Clones share the rules.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct StoredRules {
    heading: Arc<Heading>,
    rules: Arc<Vec<Rule>>,
    /// What to change, if there is no rule.
    advice: Message,
}

impl AssociationRules {
    #[doc(hidden)]
    pub fn stored(self) -> Result<StoredRules> {
        let rules: Vec<_> = self.rules.collect::<Result<_>>()?;
        let advice = if rules.is_empty() { (self.advise)()? } else { Message::default() };
        Ok(StoredRules { heading: self.heading, rules: Arc::new(rules), advice })
    }
}

impl StoredRules {
    pub fn count(&self) -> usize {
        self.rules.len()
    }

    pub fn object_count(&self) -> usize {
        self.heading.object_count
    }

    /// Those at these places.
    pub fn part(&self, places: Range<usize>) -> impl Iterator<Item = AssociationRule> {
        self.rules.iter().take(places.end).skip(places.start).map(|rule| self.named(rule.clone()))
    }

    /// Those that its text begins with.
    pub fn best(&self, count: usize) -> impl Iterator<Item = AssociationRule> {
        let (ranking, mut best) = (self.heading.settings.sort.unwrap_or_default(), Vec::new());
        // Piece by piece, so that not all rules are copied at once.
        for piece in self.rules.chunks(RULES_PER_PART) {
            best.extend_from_slice(piece);
            ranking.sort(&mut best);
            best.truncate(count);
        }
        best.into_iter().map(|rule| self.named(rule))
    }

    /// The answer once more, to be written.
    pub fn answer(&self, progress: &Progress) -> Result<AssociationRules> {
        let Self { heading, rules, advice } = self.clone();
        let meter = progress.enter(Phase::new("writing the rules"))?;
        let rules = (0..rules.len()).map(move |place| Ok(rules[place].clone()));
        Ok(AssociationRules::from_parts(heading, meter, rules, || Ok(advice)))
    }

    /// Each rule comes with the length of its conclusion.
    pub fn snapshot(&self, progress: &Progress) -> Result<Vec<u8>> {
        let meter = progress.enter(Phase::new("writing the rules"))?;
        let parts = self.rules.chunks(RULES_PER_PART);
        let mut bytes = snapshot::begin("rules", &*self.heading, parts.len())?;
        for part in parts {
            meter.go_on().or_stopped()?;
            let plain = part.iter().map(|rule| (rule.conclusion().len(), PlainRule::new(rule)));
            snapshot::push(&mut bytes, &plain.collect::<Vec<_>>())?;
        }
        Ok(bytes)
    }

    pub fn from_snapshot(bytes: &[u8], progress: &Progress) -> Result<Self> {
        let meter = progress.enter(Phase::new("reading the rules"))?;
        let (heading, parts) = snapshot::open::<Heading>("rules", bytes)?;
        heading.is_sound(&[]).then_some(()).ok_or_else(snapshot::damaged)?;
        let mut rules = Vec::new();
        for part in parts {
            meter.go_on().or_stopped()?;
            for (length, plain) in snapshot::parse::<Vec<(usize, PlainRule)>>(part)? {
                rules.push(plain.restored_with(length, &heading).ok_or_else(snapshot::damaged)?);
            }
        }
        Ok(Self { heading: Arc::new(heading), rules: Arc::new(rules), advice: Message::default() })
    }

    fn named(&self, indexed: Rule) -> AssociationRule {
        AssociationRule { heading: Arc::clone(&self.heading), indexed }
    }
}
