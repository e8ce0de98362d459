//! Checking all shares of a job, one at a time, and then reading their bases in order.

use std::{collections::BTreeMap, io::Write, ops::Range, path::Path, sync::Arc};

use serde::Deserialize;
use triadica_formats::{BaseParser, Setting, message};

use super::{
    file::{Content, ShareFile, unreadable},
    job::Job,
};
use crate::{
    bases::{Base, BaseCounts, Bases, Heading, Kept, Novelty, Rules},
    error::{Error, OrStopped, Result},
    phrases::{abridged, advised},
    print::{Sealed, Style},
    progress::{Meter, Phase, Progress},
};

/// How many missing shares a message names.
const MOST_NAMED: usize = 20;

/// Collects the shares of one job, in any order.
///
/// ```
/// use triadica_analysis::{Merge, Model, Shard};
///
/// let question = Model::example("dishes")?.implications();
/// let mut merge = Merge::new();
/// for shard in [1, 2].into_iter().filter_map(|number| Shard::new(number, 2)) {
///     let mut json = Vec::new();
///     question.share(shard).write(&mut json)?;
///     merge = merge.bytes("a share", json);
/// }
/// assert_eq!(merge.open()?.counts(), question.bases()?.counts()?);
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Debug, Default)]
#[must_use]
pub struct Merge {
    inputs: Vec<(String, Content)>,
    progress: Progress,
}

/// Every share of one job, each whole and there once. It writes what a single run would have.
#[derive(Debug)]
pub struct Shares {
    job: Job,
    by_number: BTreeMap<usize, ShareFile>,
    progress: Progress,
}

impl Merge {
    /// No shares yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the share in this file.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        self.inputs.push((path.display().to_string(), Content::File(path.to_owned())));
        self
    }

    /// Adds a share in memory. Messages call it `name`.
    pub fn bytes(mut self, name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        self.inputs.push((name.into(), Content::Bytes(bytes.into())));
        self
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// Checks that the shares are whole, of one job, and all there.
    pub fn open(self) -> Result<Shares> {
        let meter = self.progress.enter(Phase::new("checking the shares"))?;
        let mut files = self.inputs.into_iter().map(|(name, content)| {
            meter.go_on().or_stopped()?;
            ShareFile::open(name, content)
        });
        let (job, first) =
            files.next().ok_or_else(|| Error::invalid("give the shares to merge"))??;
        let first_name = first.name.clone();
        let mut by_number = BTreeMap::from([(first.number, first)]);
        for file in files {
            let (other_job, file) = file?;
            let (name, number) = (file.name.clone(), file.number);
            if let Some(difference) = job.difference(&other_job) {
                return Err(Error::malformed(format!(
                    "{name} and {first_name} are shares of different jobs: {difference}"
                )));
            }
            if let Some(ShareFile { name: twin, .. }) = by_number.insert(number, file) {
                return Err(Error::malformed(format!(
                    "share {number}/{} is repeated, in {twin} and {name}; give it once",
                    job.shares
                )));
            }
        }
        let shares = Shares { job, by_number, progress: self.progress };
        shares.check_none_is_missing()?;
        Ok(shares)
    }
}

impl Shares {
    /// The size of the whole result.
    pub fn counts(&self) -> BaseCounts {
        let mut counts = BaseCounts::default();
        self.by_number.values().for_each(|file| counts.add(file.counts));
        counts
    }

    /// The bases in the order of a single run. One is in memory at a time.
    pub fn bases(self) -> Result<Bases> {
        if self.job.detail.summary {
            let cause = "these shares hold only counts; compute them again without ";
            return Err(Error::unsupported(message![cause, Setting::Summary]));
        }
        let total = usize::try_from(self.counts().bases()).ok();
        let phase = Phase::new("merging").of_bases(total).smaller_with(advised([Setting::Summary]));
        let meter = self.progress.enter(phase)?;
        let heading = Arc::new(self.job.heading.clone());
        let parser = BaseParser::new(&heading.attributes, &heading.conditions);
        let (shared, counter) = (Arc::clone(&heading), meter.clone());
        let bases = self.in_order().into_iter().map(move |(_, number, span)| {
            counter.go_on().or_stopped()?;
            let file = &self.by_number[&number];
            let base = read_base(file, span, &parser, &shared, &counter);
            counter.finish_base();
            base.map_err(|error| error.in_file(&file.name))
        });
        Ok(Bases::new(heading, meter, bases))
    }

    /// For each base: its place, the number of its share, and its bytes there.
    fn in_order(&self) -> Vec<(usize, usize, Range<usize>)> {
        let mut bases = Vec::new();
        for (&number, file) in &self.by_number {
            bases.extend(file.bases.iter().map(|(place, span)| (*place, number, span.clone())));
        }
        bases.sort_by_key(|&(place, ..)| place);
        bases
    }

    fn check_none_is_missing(&self) -> Result<()> {
        let (total, absent) = (self.job.shares, self.job.shares - self.by_number.len());
        if absent > 0 {
            let missing = (1..=total).filter(|number| !self.by_number.contains_key(number));
            let named = missing.take(MOST_NAMED).map(|number| format!("{number}/{total}"));
            return Err(Error::malformed(message![
                format!("{absent} of {total} shares missing; run again with "),
                Setting::Shard.set(abridged(named, MOST_NAMED)),
                if absent > MOST_NAMED { " and so on" } else { "" },
            ]));
        }
        if !self.in_order().iter().map(|&(place, ..)| place).eq(0..self.job.bases) {
            return Err(Error::malformed(
                "the shares do not hold each base once; compute them again with one build of triadica",
            ));
        }
        Ok(())
    }
}

/// The part of a base that only a share has.
#[derive(Deserialize)]
struct Marked {
    /// Places in `"implications"`.
    #[serde(default)]
    new: Vec<usize>,
}

fn read_base(
    file: &ShareFile,
    span: Range<usize>,
    parser: &BaseParser,
    heading: &Arc<Heading>,
    meter: &Meter,
) -> Result<Base> {
    let json = file.bytes(span)?;
    let (base, kept) = parser.parse(&json)?;
    let Marked { new } = serde_json::from_slice(&json).map_err(unreadable)?;
    let new = new.iter().filter_map(|&place| base.implications().implications().get(place));
    let novelty = Novelty::Only(new.map(|rule| rule.premise().clone()).collect());
    Ok(Base {
        heading: Arc::clone(heading),
        conditions: base.conditions().clone(),
        kept: kept.map_or(Kept::Unknown, Kept::Listed),
        rules: Rules::Saved(base),
        novelty,
        meter: meter.clone(),
    })
}

impl Sealed for Shares {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let noted = self.job.detail;
        if noted.summary {
            return self.counts().write_to(style, out);
        }
        self.bases()?
            .write_to(style.all(style.all || noted.all).expand(style.expand || noted.expand), out)
    }
}
