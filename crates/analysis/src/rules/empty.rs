//! What to change when there is no rule.

use triadica_dyadic::Attribute;
use triadica_formats::{Message, Setting, message};
use triadica_rules::{Kind, Miner, Ranking, Ratio, Rule};

use super::{
    heading::{Heading, Settings},
    job::Job,
};
use crate::{error::Result, phrases::listed};

/// A search for the one best rule under looser settings. Each repeats the search that found nothing,
/// or ranks by a measure that bounds it.
#[derive(Clone, Copy)]
pub(crate) enum Look {
    AnyConfidence,
    AnyLift,
    AnyOfBoth,
    Unproductive,
}

impl Look {
    /// A share lists its findings in this order.
    pub(crate) const ALL: [Self; 4] =
        [Self::AnyConfidence, Self::AnyLift, Self::AnyOfBoth, Self::Unproductive];

    pub(crate) fn ranking(self) -> Ranking {
        match self {
            Self::AnyConfidence => Ranking::Confidence,
            Self::AnyLift | Self::AnyOfBoth => Ranking::Leverage,
            Self::Unproductive => Ranking::Support,
        }
    }

    /// `None` if it would loosen nothing.
    pub(super) fn miner(self, job: &Job) -> Option<Miner> {
        let Settings { kind, min_lift, premise, .. } = &job.heading.settings;
        let miner = job.miner();
        match self {
            Self::AnyConfidence => Some(miner.min_confidence(Ratio::ZERO)),
            Self::AnyLift => min_lift.map(|_| miner.min_lift(Ratio::ZERO)),
            Self::AnyOfBoth => {
                min_lift.map(|_| miner.min_confidence(Ratio::ZERO).min_lift(Ratio::ZERO))
            }
            // The shortest such premise has the highest support, so this ends at once.
            Self::Unproductive => (*kind == Kind::Productive && !premise.is_empty())
                .then(|| miner.kind(Kind::All).max_premise(premise.len())),
        }
    }
}

impl Job {
    pub(super) fn what_to_lower(&self) -> Result<Message> {
        what_to_lower(&self.heading, &self.asked_but_absent(), |look| match look.miner(self) {
            Some(miner) => Ok(miner.best(&self.tables, look.ranking(), 1)?.pop()),
            None => Ok(None),
        })
    }

    /// Attributes without a cross that make the filters fail, as those do which lack the given conditions.
    pub(crate) fn asked_but_absent(&self) -> Vec<usize> {
        let Settings { premise, conclusion, .. } = &self.heading.settings;
        let is_absent =
            |&m: &usize| self.tables.iter().all(|table| table.column(Attribute::new(m)).is_empty());
        let conclusions = conclusion.iter().filter(|allowed| allowed.iter().all(is_absent));
        let premise = premise.iter().copied().filter(is_absent);
        let mut absent: Vec<_> = premise.chain(conclusions.flatten().copied()).collect();
        absent.sort_unstable();
        absent.dedup();
        absent
    }
}

pub(crate) fn what_to_lower(
    heading: &Heading,
    absent: &[usize],
    find: impl Fn(Look) -> Result<Option<Rule>>,
) -> Result<Message> {
    let Settings { min_support, premise, conclusion, max_premise, .. } = &heading.settings;
    if !absent.is_empty() {
        let names = listed(&heading.attributes, absent.iter().copied());
        return Ok(message![format!("No threshold would help: no object has {names} here.")]);
    }
    let or_support = match min_support {
        1 => message!["."],
        _ => message![", or lower ", Setting::MinSupport.advised(), "."],
    };
    // A rule whose premise every object has says nothing, and a lower support would bring better ones.
    let is_telling =
        |rule: &Rule| *min_support == 1 || rule.counts().premise_support() < heading.object_count;
    if let Some(counts) = find(Look::AnyConfidence)?.filter(is_telling).map(|rule| rule.counts()) {
        let percent = 100 * counts.support() / counts.premise_support();
        let lower = Setting::MinConfidence.set(format!("{percent}%"));
        return Ok(message!["Lower the confidence: the first rule comes with ", lower, or_support]);
    }
    if let Some(counts) = find(Look::AnyLift)?.map(|rule| rule.counts()) {
        let expected = counts.premise_support() as u128 * counts.conclusion_support() as u128;
        let hundredths = 100 * counts.support() as u128 * heading.object_count as u128 / expected;
        let lower = Setting::MinLift.set(hundredths as f64 / 100.0);
        return Ok(message!["Lower the lift: a rule comes with ", lower, or_support]);
    }
    if find(Look::AnyOfBoth)?.is_some() {
        let (confidence, lift) = (Setting::MinConfidence.advised(), Setting::MinLift.advised());
        return Ok(message!["Lower both ", confidence, " and ", lift, or_support]);
    }
    if find(Look::Unproductive)?.is_some() {
        let all = Setting::Kind.set("all");
        return Ok(message![
            "A smaller premise does as well as each; ",
            all,
            " lists them all the same."
        ]);
    }
    let has_filter = !premise.is_empty() || conclusion.is_some() || max_premise.is_some();
    Ok(match (min_support, has_filter) {
        (1, true) => message![
            "No threshold would help; loosen ",
            Setting::If.advised(),
            ", ",
            Setting::Then.advised(),
            " or ",
            Setting::MaxPremise.advised(),
            ".",
        ],
        (1, false) => message!["No threshold would help: the table has no rule of this kind."],
        _ => message![
            "Lower ",
            Setting::MinSupport.advised(),
            ", or leave it out to get the best rules."
        ],
    })
}
