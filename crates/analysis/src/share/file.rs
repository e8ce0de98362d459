//! Checking one share, and finding its bases or its batches of rules again.

use std::{
    fs::{self, File},
    hash::Hasher,
    io::{self, BufReader, Read, Seek, SeekFrom},
    ops::Range,
    path::PathBuf,
};

use serde::de::{DeserializeOwned, Error as _};
use serde_json::value::RawValue;
use triadica_formats::{BaseParser, Command, Message, Setting, message};

use super::{
    job::{Job, hexadecimal},
    rules::Tally,
    scan::Document,
};
use crate::{
    bases::BaseCounts,
    error::{Error, Result},
};

const OF_BASES: &str = "triadica/share/1";
const OF_RULES: &str = "triadica/rules-share/1";

#[derive(Debug)]
pub(super) enum Content {
    File(PathBuf),
    Bytes(Vec<u8>),
}

/// A share that is known to be whole. Its pieces stay in the file until they are wanted.
#[derive(Debug)]
pub(super) struct ShareFile {
    pub(super) name: String,
    pub(super) number: usize,
    /// Zero in a share of rules.
    pub(super) counts: BaseCounts,
    /// Zero in a share of bases.
    pub(super) tally: Tally,
    /// The place and the bytes of each base, or of each batch of rules.
    pub(super) pieces: Vec<(usize, Range<usize>)>,
    content: Content,
}

impl ShareFile {
    pub(super) fn open(name: String, content: Content) -> Result<(Job, Self)> {
        Self::checked(&name, content).map_err(|error| error.in_file(&name))
    }

    /// The JSON of one piece.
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
        let (mut document, content) = scanned(content)?;
        let number = document.share.ok_or_else(|| missing("share"))?;
        let (mut counts, mut tally) = Default::default();
        let job = if document.schema.as_deref() == Some(OF_RULES) {
            // Batches have no places by which a share under another's number would show.
            document.hasher.write(number.to_string().as_bytes());
            tally = member(&document.counts, "counts")?;
            Job::Rules(member(&document.job, "job")?)
        } else {
            counts = member(&document.counts, "counts")?;
            Job::Bases(member(&document.job, "job")?)
        };
        let is_intact = document.complete
            && document.checksum == Some(hexadecimal(&document.hasher))
            && (1..=job.shares()).contains(&number)
            && job.is_sound();
        if !is_intact {
            return Err(changed(number, job.shares()));
        }
        let (name, pieces) = (name.to_owned(), document.pieces);
        Ok((job, Self { name, number, counts, tally, pieces, content }))
    }
}

/// The document, and where its pieces can be read again.
fn scanned(content: Content) -> Result<(Document, Content)> {
    let bytes = match content {
        Content::File(path) if path.is_file() => {
            let mut document = Document::default();
            match document.scan(BufReader::new(File::open(&path)?)) {
                // It may be in another encoding.
                Err(error) if error.is_syntax() => fs::read(&path)?,
                outcome => return Ok((of_a_share(document, outcome)?, Content::File(path))),
            }
        }
        // A pipe cannot be read twice, so its bytes are kept.
        Content::File(path) => fs::read(&path)?,
        Content::Bytes(bytes) => bytes,
    };
    // A shell may have saved it in another encoding. The places of the pieces are then those in the
    // decoded text, which must be kept.
    let is_as_written = bytes.starts_with(b"{\"") && str::from_utf8(&bytes).is_ok();
    let bytes = if is_as_written { bytes } else { BaseParser::decode(&bytes)?.into_bytes() };
    let mut document = Document::default();
    let outcome = document.scan(bytes.as_slice());
    Ok((of_a_share(document, outcome)?, Content::Bytes(bytes)))
}

/// Another schema explains more than the fault that it led to.
fn of_a_share(document: Document, outcome: serde_json::Result<()>) -> Result<Document> {
    match (document.schema.as_deref(), outcome) {
        (Some(OF_BASES | OF_RULES), Ok(())) => Ok(document),
        (Some(OF_BASES | OF_RULES) | None, Err(error)) => Err(unreadable(error)),
        (None, Ok(())) => Err(missing("schema")),
        (Some(other), _) => {
            Err(Error::unsupported(message![format!("the schema is {other}; "), expected()]))
        }
    }
}

fn member<T: DeserializeOwned>(raw: &Option<Box<RawValue>>, key: &'static str) -> Result<T> {
    serde_json::from_str(raw.as_ref().ok_or_else(|| missing(key))?.get()).map_err(unreadable)
}

fn missing(key: &'static str) -> Error {
    unreadable(serde_json::Error::missing_field(key))
}

fn expected() -> Message {
    let [bases, rules] =
        ["implications", "rules"].map(|name| Command::new(name).with(Setting::Shard.set("K/N")));
    message!["expected a share that ", bases, " or ", rules, " wrote"]
}

pub(super) fn changed(number: usize, shares: usize) -> Error {
    let shard = Setting::Shard.set(format!("{number}/{shares}"));
    Error::malformed(message!["the share was changed after it was written; run ", shard, " again"])
}

pub(super) fn unreadable(error: serde_json::Error) -> Error {
    if error.is_io() {
        return io::Error::from(error).into();
    }
    Error::malformed(match error.is_eof() {
        true => message!["the share is truncated; run its ", Setting::Shard, " again"],
        false => message![expected(), format!(", but: {error}")],
    })
}
