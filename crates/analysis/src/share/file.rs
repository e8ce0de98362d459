//! Checking one share, and finding its bases again.

use std::{
    fs::{self, File},
    hash::Hasher,
    io::{Read, Seek, SeekFrom},
    ops::Range,
    path::PathBuf,
};

use serde::Deserialize;
use serde_json::value::RawValue;
use triadica_formats::{BaseParser, Command, Message, Setting, message};
use twox_hash::XxHash64;

use super::job::{Job, hexadecimal};
use crate::{
    bases::BaseCounts,
    error::{Error, Result},
};

#[derive(Debug)]
pub(super) enum Content {
    File(PathBuf),
    Bytes(Vec<u8>),
}

/// A share that is known to be whole. Its bases stay in the file until they are wanted.
#[derive(Debug)]
pub(super) struct ShareFile {
    pub(super) name: String,
    pub(super) number: usize,
    pub(super) counts: BaseCounts,
    /// For each base, its place in the whole result and its bytes in the file.
    pub(super) bases: Vec<(usize, Range<usize>)>,
    content: Content,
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

impl ShareFile {
    pub(super) fn open(name: String, content: Content) -> Result<(Job, Self)> {
        Self::checked(&name, content).map_err(|error| error.in_file(&name))
    }

    /// The JSON of one base.
    pub(super) fn bytes(&self, span: Range<usize>) -> Result<Vec<u8>> {
        match &self.content {
            Content::Bytes(all) => Ok(all[span].to_vec()),
            Content::File(path) => {
                let (mut file, mut bytes) = (File::open(path)?, vec![0; span.len()]);
                file.seek(SeekFrom::Start(span.start as u64))?;
                file.read_exact(&mut bytes)?;
                Ok(bytes)
            }
        }
    }

    fn checked(name: &str, content: Content) -> Result<(Job, Self)> {
        let (bytes, path) = match content {
            // A pipe cannot be read twice, so its bytes are kept.
            Content::File(path) => (fs::read(&path)?, path.is_file().then_some(path)),
            Content::Bytes(bytes) => (bytes, None),
        };
        // A shell may have saved it in another encoding. The places of the bases are then those in
        // the decoded text, which must be kept.
        let is_as_written = bytes.starts_with(b"{\"") && str::from_utf8(&bytes).is_ok();
        let (bytes, path) = if is_as_written {
            (bytes, path)
        } else {
            (BaseParser::decode(&bytes)?.into_bytes(), None)
        };
        let (document, job, counts) = parse(&bytes)?;
        let locate = |raw: &&RawValue| {
            let start = raw.get().as_ptr().addr() - bytes.as_ptr().addr();
            let Placed { place } = serde_json::from_str(raw.get()).map_err(unreadable)?;
            Ok((place, start..start + raw.get().len()))
        };
        let bases = document.bases.iter().map(locate).collect::<Result<_>>()?;
        let number = document.share;
        let content = path.map_or(Content::Bytes(bytes), Content::File);
        Ok((job, Self { name: name.to_owned(), number, counts, bases, content }))
    }
}

fn parse(bytes: &[u8]) -> Result<(Document<'_>, Job, BaseCounts)> {
    let document: Document = serde_json::from_slice(bytes).map_err(unreadable)?;
    if document.schema != "triadica/share/1" {
        let schema = format!("the schema is {}; ", document.schema);
        return Err(Error::unsupported(message![schema, expected()]));
    }
    let job: Job = serde_json::from_str(document.job.get()).map_err(unreadable)?;
    let counts = serde_json::from_str(document.counts.get()).map_err(unreadable)?;
    let mut hasher = XxHash64::default();
    let parts = [&document.job].into_iter().chain(&document.bases).chain([&document.counts]);
    parts.for_each(|part| hasher.write(part.get().as_bytes()));
    let is_intact = document.complete
        && hexadecimal(&hasher) == document.checksum
        && (1..=job.shares).contains(&document.share);
    if !is_intact {
        let shard = Setting::Shard.set(format!("{}/{}", document.share, job.shares));
        let message = message!["the share was changed after it was written; run ", shard, " again"];
        return Err(Error::malformed(message));
    }
    Ok((document, job, counts))
}

fn expected() -> Message {
    let command = Command::new("implications").with(Setting::Shard.set("K/N"));
    message!["expected a share that ", command, " wrote"]
}

pub(super) fn unreadable(error: serde_json::Error) -> Error {
    Error::malformed(match error.is_eof() {
        true => message!["the share is truncated; run its ", Setting::Shard, " again"],
        false => message![expected(), format!(", but: {error}")],
    })
}
