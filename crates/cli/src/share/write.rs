//! Writing one share.

use std::{
    hash::Hasher,
    io::{self, Write},
};

use anyhow::Result;
use serde::Serialize;
use twox_hash::XxHash64;

use super::{Job, hexadecimal};
use crate::{
    output::Output,
    print::{json, spelling::Vocabulary},
    result::{Bases, Counts},
};

#[derive(Serialize)]
struct Opening<'a> {
    share: usize,
    job: &'a Job,
}

/// Writes share `number` of the job, as a single line. `places` go with `bases`.
pub(crate) fn write(
    mut out: Output,
    job: &Job,
    number: usize,
    places: &[usize],
    bases: Bases,
) -> Result<()> {
    let words = Vocabulary::of_bases(&job.heading, json::STYLE);
    write!(out, "{},\"bases\":[", json::opening("share", &Opening { share: number, job }))?;
    let (mut counts, mut hasher) = (Counts::default(), XxHash64::default());
    hasher.write(json::encode(job).as_bytes());
    for (place, base) in places.iter().zip(bases) {
        let base = base?;
        out.write_all(if counts.bases == 0 { b"" } else { b"," })?;
        counts.add(base.rules.counts());

        let mut line = format!("{{\"place\":{place}").into_bytes();
        words.conditions.write(&mut line, ",\"conditions\":[", base.conditions.iter(), "]");
        if let Some(kept) = &base.kept {
            words.attributes.write(&mut line, ",\"attributes\":[", kept.iter(), "]");
        }
        let mut out = Checksummed { out: &mut out, hasher: &mut hasher };
        out.write_all(&line)?;
        if !job.detail.summary {
            out.write_all(b",")?;
            json::rules(&mut out, &words, &base.rules, false, "")?;
        }
        out.write_all(b"}")?;
    }
    let counts = json::encode(&counts);
    hasher.write(counts.as_bytes());
    let checksum = hexadecimal(&hasher);
    writeln!(out, "],\"counts\":{counts},\"checksum\":\"{checksum}\",\"complete\":true}}")?;
    out.finish()
}

struct Checksummed<'a> {
    out: &'a mut Output,
    hasher: &'a mut XxHash64,
}

impl Write for Checksummed<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.hasher.write(bytes);
        self.out.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
