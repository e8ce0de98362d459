//! One pass over a share, which holds only one of its bases or batches in memory.

use std::{
    cell::Cell,
    fmt,
    hash::Hasher,
    io::{self, Read},
    ops::Range,
};

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor},
};
use serde_json::value::RawValue;
use twox_hash::XxHash64;

/// The members of a share, as far as they could be read.
#[derive(Default)]
pub(super) struct Document {
    pub(super) schema: Option<String>,
    pub(super) share: Option<usize>,
    pub(super) job: Option<Box<RawValue>>,
    /// For each base its place in the whole result, or for each batch its place in the share; and its
    /// bytes in the file.
    pub(super) pieces: Vec<(usize, Range<usize>)>,
    pub(super) counts: Option<Box<RawValue>>,
    pub(super) checksum: Option<String>,
    pub(super) complete: bool,
    /// Has seen the job, the pieces and the counts.
    pub(super) hasher: XxHash64,
}

impl Document {
    pub(super) fn scan(&mut self, source: impl Read) -> serde_json::Result<()> {
        let position = &Cell::new(0);
        let mut json = serde_json::Deserializer::from_reader(Counted { source, position });
        json.deserialize_map(Members { document: self, position })?;
        json.end()
    }

    fn hashed(&mut self, raw: Box<RawValue>) -> Box<RawValue> {
        self.hasher.write(raw.get().as_bytes());
        raw
    }
}

/// The parser takes one byte at a time, and none beyond a closing bracket. So this tells where a piece
/// ends.
struct Counted<'a, R> {
    source: R,
    position: &'a Cell<usize>,
}

impl<R: Read> Read for Counted<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.source.read(buffer).inspect(|count| self.position.set(self.position.get() + count))
    }
}

struct Members<'a> {
    document: &'a mut Document,
    position: &'a Cell<usize>,
}

impl<'de> Visitor<'de> for Members<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let Self { document, position } = self;
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                "schema" => document.schema = map.next_value()?,
                "share" => document.share = map.next_value()?,
                "job" => document.job = Some(document.hashed(map.next_value()?)),
                "bases" | "batches" => {
                    map.next_value_seed(Pieces { document, position, are_bases: key == "bases" })?;
                }
                "counts" => document.counts = Some(document.hashed(map.next_value()?)),
                "checksum" => document.checksum = map.next_value()?,
                "complete" => document.complete = map.next_value()?,
                _ => drop(map.next_value::<IgnoredAny>()?),
            }
        }
        Ok(())
    }
}

struct Pieces<'a> {
    document: &'a mut Document,
    position: &'a Cell<usize>,
    are_bases: bool,
}

#[derive(Deserialize)]
struct Placed {
    place: usize,
}

impl<'de> DeserializeSeed<'de> for Pieces<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        from.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Pieces<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while let Some(raw) = list.next_element()? {
            let (raw, end) = (self.document.hashed(raw), self.position.get());
            let Placed { place } = match self.are_bases {
                true => serde_json::from_str(raw.get()).map_err(A::Error::custom)?,
                false => Placed { place: self.document.pieces.len() },
            };
            self.document.pieces.push((place, end.saturating_sub(raw.get().len())..end));
        }
        Ok(())
    }
}
