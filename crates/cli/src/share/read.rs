//! Checking all shares of a job, one at a time, and then reading their bases in order.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    hash::Hasher,
    io::{self, Read, Seek, SeekFrom},
    ops::Range,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;
use serde_json::value::RawValue;
use twox_hash::XxHash64;

use super::{Job, base::BaseReader, hexadecimal};
use crate::{
    load::is_standard_input,
    result::{Base, Bases, Counts},
    wording::abridged,
};

/// Every share of one job, each whole and there once.
pub(crate) struct Shares {
    pub(crate) job: Job,
    by_number: BTreeMap<usize, Share>,
}

struct Share {
    file: String,
    content: Content,
    counts: Counts,
    /// For each base, its place in the whole result and its bytes in the file.
    bases: Vec<(usize, Range<usize>)>,
}

enum Content {
    File(PathBuf),
    /// A pipe cannot be read twice.
    Bytes(Vec<u8>),
}

#[derive(Deserialize)]
struct Document<'a> {
    schema: String,
    share: usize,
    #[serde(borrow)]
    job: &'a RawValue,
    bases: Vec<&'a RawValue>,
    counts: &'a RawValue,
    checksum: String,
    complete: bool,
}

#[derive(Deserialize)]
struct Placed {
    place: usize,
}

impl Shares {
    pub(crate) fn open(paths: &[PathBuf]) -> Result<Self> {
        let mut shares = paths.iter().map(|path| Share::open(path));
        let (job, number, first) = shares.next().context("give the shares to merge")??;
        let first_file = first.file.clone();
        let mut by_number = BTreeMap::from([(number, first)]);
        for share in shares {
            let (other_job, number, share) = share?;
            let file = share.file.clone();
            if let Some(difference) = difference(&job, &other_job) {
                bail!("{file} and {first_file} are shares of different jobs: {difference}");
            }
            if let Some(twin) = by_number.insert(number, share) {
                let (twin, shares) = (twin.file, job.shares);
                bail!("share {number}/{shares} is repeated, in {twin} and {file}; give it once");
            }
        }
        let shares = Self { job, by_number };
        shares.check_none_is_missing()?;
        Ok(shares)
    }

    pub(crate) fn counts(&self) -> Counts {
        let mut counts = Counts::default();
        self.by_number.values().for_each(|share| counts.add(share.counts));
        counts
    }

    /// The bases in the order of a single run. One is in memory at a time.
    pub(crate) fn bases(&self) -> Bases<'_> {
        let reader = BaseReader::new(&self.job.heading);
        Box::new(self.in_order().into_iter().map(move |(_, share, span)| {
            share.base(span, &reader).with_context(|| share.file.clone())
        }))
    }

    fn in_order(&self) -> Vec<(usize, &Share, &Range<usize>)> {
        let mut bases = Vec::new();
        for share in self.by_number.values() {
            bases.extend(share.bases.iter().map(|(place, span)| (*place, share, span)));
        }
        bases.sort_by_key(|&(place, ..)| place);
        bases
    }

    fn check_none_is_missing(&self) -> Result<()> {
        let (total, present) = (self.job.shares, self.by_number.len());
        let missing = (1..=total).filter(|number| !self.by_number.contains_key(number));
        let named = abridged(missing.take(20).map(|number| format!("{number}/{total}")), 20);
        ensure!(
            present == total,
            "{} of {total} shares missing; run again with --shard {named}{}",
            total - present,
            if total - present > 20 { " and so on" } else { "" }
        );
        ensure!(
            self.in_order().iter().map(|&(place, ..)| place).eq(0..self.job.bases),
            "the shares do not hold each base once; compute them again with one build of triadica"
        );
        Ok(())
    }
}

fn difference(first: &Job, second: &Job) -> Option<String> {
    let options = |job: &Job| (job.heading.scope, job.heading.min_support, job.detail);
    Some(if first == second {
        return None;
    } else if first.release != second.release {
        format!("they come from triadica {} and {}", second.release, first.release)
    } else if first.shares != second.shares {
        format!("one is divided into {} shares, the other into {}", second.shares, first.shares)
    } else if options(first) != options(second) {
        "they were computed with different flags".to_owned()
    } else {
        "they were computed from different models".to_owned()
    })
}

impl Share {
    /// The share's job and number, and where its bases are.
    fn open(path: &Path) -> Result<(Job, usize, Self)> {
        let (file, bytes) = contents(path);
        let bytes = bytes.with_context(|| file.clone())?;
        let (document, job, counts) = checked(&bytes).with_context(|| file.clone())?;
        let locate = |raw: &&RawValue| {
            let start = raw.get().as_ptr().addr() - bytes.as_ptr().addr();
            let Placed { place } = serde_json::from_str(raw.get())?;
            anyhow::Ok((place, start..start + raw.get().len()))
        };
        let bases = document.bases.iter().map(locate).collect::<Result<_>>()?;
        let number = document.share;
        let is_file = !is_standard_input(path) && path.is_file();
        let content = if is_file { Content::File(path.to_owned()) } else { Content::Bytes(bytes) };
        Ok((job, number, Self { file, content, counts, bases }))
    }

    fn base(&self, span: &Range<usize>, reader: &BaseReader) -> Result<Base> {
        let mut bytes = vec![0; span.len()];
        match &self.content {
            Content::Bytes(all) => bytes.copy_from_slice(&all[span.clone()]),
            Content::File(path) => {
                let mut file = File::open(path)?;
                file.seek(SeekFrom::Start(span.start as u64))?;
                file.read_exact(&mut bytes)?;
            }
        }
        reader.read(&bytes)
    }
}

/// What messages call the file, and its bytes.
fn contents(path: &Path) -> (String, io::Result<Vec<u8>>) {
    if !is_standard_input(path) {
        return (path.display().to_string(), fs::read(path));
    }
    let mut bytes = Vec::new();
    ("standard input".to_owned(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
}

fn checked(bytes: &[u8]) -> Result<(Document<'_>, Job, Counts)> {
    const EXPECTED: &str = "expected a share that `triadica implications --shard K/N` wrote";
    let unreadable = |error: serde_json::Error| match error.is_eof() {
        true => anyhow!("the share is truncated; run its --shard again"),
        false => anyhow!("{EXPECTED}, but: {error}"),
    };
    let document: Document = serde_json::from_slice(bytes).map_err(unreadable)?;
    ensure!(document.schema == "triadica/share/1", "the schema is {}; {EXPECTED}", document.schema);
    let job: Job = serde_json::from_str(document.job.get()).map_err(unreadable)?;
    let counts = serde_json::from_str(document.counts.get()).map_err(unreadable)?;
    let mut hasher = XxHash64::default();
    let parts = [&document.job].into_iter().chain(&document.bases).chain([&document.counts]);
    parts.for_each(|part| hasher.write(part.get().as_bytes()));
    ensure!(
        document.complete
            && hexadecimal(&hasher) == document.checksum
            && (1..=job.shares).contains(&document.share),
        "the share was changed after it was written; run --shard {}/{} again",
        document.share,
        job.shares
    );
    Ok((document, job, counts))
}
