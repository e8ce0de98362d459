//! Computing and writing one share.

use std::{
    hash::Hasher,
    io::{self, Write},
};

use serde::Serialize;
use triadica_formats::{Scope, Setting, message};
use triadica_implications::Shard;
use twox_hash::XxHash64;

use super::{
    job::{BasesJob, Detail, hexadecimal},
    rules,
};
use crate::{
    bases::{BaseCounts, Bases, marked},
    error::{Error, OrStopped, Result},
    implications::ImplicationsQuestion,
    phrases::advised,
    print::{Out, Style, buffered, json},
    progress::{Phase, metered},
    rules::RulesQuestion,
};

/// One machine's part of a question for bases or rules. [`Merge`](crate::Merge) joins the parts.
#[derive(Clone, Debug)]
#[must_use]
pub struct Share {
    question: Question,
    shard: Shard,
    detail: Detail,
}

#[derive(Clone, Debug)]
enum Question {
    Bases(ImplicationsQuestion),
    Rules(RulesQuestion),
}

impl RulesQuestion {
    /// Only the rules with this share of the conclusions. Every machine divides them in the same way.
    /// It needs a [`min_support`](Self::min_support), and a kind other than the Luxenburger base.
    pub fn share(&self, shard: Shard) -> Share {
        Share { question: Question::Rules(self.clone()), shard, detail: Detail::default() }
    }
}

impl ImplicationsQuestion {
    /// Only this share of the bases. Every machine divides them in the same way.
    pub fn share(&self, shard: Shard) -> Share {
        Share { question: Question::Bases(self.clone()), shard, detail: Detail::default() }
    }
}

impl Share {
    /// Keeps only the counts, and no rules.
    pub fn summary(mut self, summary: bool) -> Self {
        self.detail.summary = summary;
        self
    }

    /// Notes this style's [`all`](Style::all) and [`expand`](Style::expand) for the merged bases.
    pub fn merged_as(mut self, style: Style) -> Self {
        (self.detail.all, self.detail.expand) = (style.all, style.expand);
        self
    }

    /// Computes the share, and writes it as one line of JSON.
    pub fn write(&self, mut out: impl Write) -> Result<()> {
        match &self.question {
            Question::Bases(question) => self.write_bases(question, &mut out),
            Question::Rules(question) => {
                rules::write(question, self.shard, self.detail.summary, &mut out)
            }
        }
    }

    fn write_bases(&self, question: &ImplicationsQuestion, out: &mut dyn Write) -> Result<()> {
        let Self { shard, detail, .. } = self;
        if matches!(question.scope(), Scope::Given | Scope::UnderEach) {
            let message = message![Setting::Shard, " divides many bases, and this is only one"];
            return Err(Error::invalid(message));
        }
        question.model.relation_for(Setting::Shard)?;
        let sets = question.condition_sets()?;
        let phase = Phase::new("dividing the classes").counting("class");
        let smaller = advised([Setting::EachCondition, Setting::Drop]);
        let meter = question.progress.enter(phase.smaller_with(smaller))?;
        let sets: Vec<_> = metered(sets, meter.clone()).collect::<Result<_>>()?;
        let places = shard.select_watched(question.model.indexed(), &sets, &meter).or_stopped()?;

        let ours: Vec<_> = places.iter().map(|&place| sets[place].clone()).collect();
        let bases = question.bases_given(Box::new(ours.into_iter()), Some(places.len()))?;
        let heading = (*bases.heading).clone();
        let job = BasesJob::new(&question.model, heading, *detail, shard.count(), sets.len());
        buffered(out, &meter, |out| write(out, &job, shard.number(), &places, bases))
    }
}

#[derive(Serialize)]
pub(super) struct Opening<'a, J> {
    pub(super) share: usize,
    pub(super) job: &'a J,
}

/// `places` go with `bases`.
fn write(
    out: &mut Out,
    job: &BasesJob,
    number: usize,
    places: &[usize],
    bases: Bases,
) -> Result<()> {
    let words = job.heading.vocabulary(json::NOTATION);
    write!(out, "{},\"bases\":[", json::opening("share", &Opening { share: number, job }))?;
    let (mut counts, mut hasher) = (BaseCounts::default(), XxHash64::default());
    hasher.write(json::encode(job).as_bytes());
    for (place, base) in places.iter().zip(bases) {
        let base = base?;
        out.write_all(if counts.bases() == 0 { b"" } else { b"," })?;
        counts.add(base.counts());

        let mut out = Checksummed { out: &mut *out, hasher: &mut hasher };
        write!(out, "{{\"place\":{place},")?;
        marked::write(&mut out, &words, &base, job.detail.summary)?;
        out.write_all(b"}")?;
    }
    let counts = json::encode(&counts);
    hasher.write(counts.as_bytes());
    write_ending(out, &counts, &hasher)
}

pub(super) fn write_ending(out: &mut Out, counts: &str, hasher: &XxHash64) -> Result<()> {
    let checksum = hexadecimal(hasher);
    Ok(writeln!(out, "],\"counts\":{counts},\"checksum\":\"{checksum}\",\"complete\":true}}")?)
}

struct Checksummed<'a, W> {
    out: W,
    hasher: &'a mut XxHash64,
}

impl<W: Write> Write for Checksummed<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.hasher.write(bytes);
        self.out.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
