//! Checking all shares of a job, one at a time, and then reading their bases or rules in order.

use std::{collections::BTreeMap, io::Write, ops::Range, path::Path, sync::Arc};

use triadica_formats::{BaseParser, Setting, Warning, message};

use super::{
    file::{Content, ShareFile},
    job::Job,
    rules,
};
use crate::{
    bases::{BaseCounts, Bases, marked},
    error::{Error, OrStopped, Result},
    phrases::{abridged, advised},
    print::{Sealed, Style},
    progress::{Phase, Progress},
    rules::{AssociationRules, RuleCounts},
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
    /// By their numbers.
    files: Arc<[ShareFile]>,
    rule_counts: Option<RuleCounts>,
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
                    job.shares()
                )));
            }
        }
        check_none_is_missing(job.shares(), &by_number)?;
        let files: Arc<[_]> = by_number.into_values().collect();
        let rule_counts = match &job {
            Job::Rules(job) => Some(rules::counts(job, &files, &meter)?),
            Job::Bases(job) if in_order(&files).iter().map(|base| base.0).eq(0..job.bases) => None,
            Job::Bases(_) => {
                return Err(Error::malformed(
                    "the shares do not hold each base once; compute them again with one build of triadica",
                ));
            }
        };
        Ok(Shares { job, files, rule_counts, progress: self.progress })
    }
}

impl Shares {
    /// The size of the whole result. Shares of rules with a confidence have no bases.
    pub fn counts(&self) -> BaseCounts {
        let mut counts = BaseCounts::default();
        self.files.iter().for_each(|file| counts.add(file.counts));
        counts
    }

    /// The size of the whole result, if these are shares of rules with a confidence.
    pub fn rule_counts(&self) -> Option<RuleCounts> {
        self.rule_counts
    }

    /// The rules with a confidence in the order of a single run. A few of each share are in memory at
    /// a time.
    pub fn rules(self) -> Result<AssociationRules> {
        let Job::Rules(job) = self.job else {
            return Err(Error::unsupported(
                "these shares hold bases, and no rules with a confidence",
            ));
        };
        check_is_no_summary(job.summary)?;
        let phase =
            Phase::new("merging").counting("rule").smaller_with(advised([Setting::Summary]));
        rules::merged(*job, self.files, self.progress.enter(phase)?)
    }

    /// The bases in the order of a single run. One is in memory at a time.
    pub fn bases(self) -> Result<Bases> {
        let Job::Bases(job) = &self.job else {
            return Err(Error::unsupported(
                "these shares hold rules with a confidence, and no bases",
            ));
        };
        check_is_no_summary(job.detail.summary)?;
        let total = usize::try_from(self.counts().bases()).ok();
        let phase = Phase::new("merging").of_bases(total).smaller_with(advised([Setting::Summary]));
        let meter = self.progress.enter(phase)?;
        let heading = Arc::new(job.heading.clone());
        let parser = BaseParser::new(&heading.attributes, &heading.conditions);
        let (shared, counter) = (Arc::clone(&heading), meter.clone());
        let bases = in_order(&self.files).into_iter().map(move |(_, share, span)| {
            counter.go_on().or_stopped()?;
            let file = &self.files[share];
            let base =
                file.bytes(span).and_then(|json| marked::read(&json, &parser, &shared, &counter));
            counter.finish_base();
            base.map_err(|error| error.in_file(&file.name))
        });
        Ok(Bases::new(heading, meter, bases))
    }
}

/// For each base: its place, that of its share among the files, and its bytes there.
fn in_order(files: &[ShareFile]) -> Vec<(usize, usize, Range<usize>)> {
    let mut bases = Vec::new();
    for (share, file) in files.iter().enumerate() {
        bases.extend(file.pieces.iter().map(|(place, span)| (*place, share, span.clone())));
    }
    bases.sort_by_key(|&(place, ..)| place);
    bases
}

fn check_none_is_missing(total: usize, by_number: &BTreeMap<usize, ShareFile>) -> Result<()> {
    let absent = total - by_number.len();
    if absent == 0 {
        return Ok(());
    }
    let missing = (1..=total).filter(|number| !by_number.contains_key(number));
    let named = missing.take(MOST_NAMED).map(|number| format!("{number}/{total}"));
    Err(Error::malformed(message![
        format!("{absent} of {total} shares missing; run again with "),
        Setting::Shard.set(abridged(named, MOST_NAMED)),
        if absent > MOST_NAMED { " and so on" } else { "" },
    ]))
}

fn check_is_no_summary(is_summary: bool) -> Result<()> {
    let cause = "these shares hold only counts; compute them again without ";
    if is_summary { Err(Error::unsupported(message![cause, Setting::Summary])) } else { Ok(()) }
}

impl Sealed for Shares {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let noted = match (&self.job, self.rule_counts) {
            (Job::Bases(job), _) => job.detail,
            (Job::Rules(job), Some(counts)) if job.summary => return counts.write_to(style, out),
            (Job::Rules(_), _) => return self.rules()?.write_to(style, out),
        };
        if noted.summary {
            return self.counts().write_to(style, out);
        }
        self.bases()?
            .write_to(style.all(style.all || noted.all).expand(style.expand || noted.expand), out)
    }

    fn write_and_warn(self, style: Style, out: &mut dyn Write) -> Result<Vec<Warning>> {
        match &self.job {
            Job::Rules(job) if !job.summary => self.rules()?.write_and_warn(style, out),
            _ => self.write_to(style, out).map(|()| Vec::new()),
        }
    }
}
