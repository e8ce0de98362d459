//! The zip archive that holds the parts of a workbook.

use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_8};
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::cells::damaged;
use crate::{
    diagnostics::{Result, limits},
    input::Watch,
};

pub(crate) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    index_by_key: FxHashMap<String, usize>,
}

impl<'a> Archive<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut index_by_key, mut declared) = (FxHashMap::default(), 0_u64);
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index).map_err(damaged)?;
            declared = declared.saturating_add(entry.size());
            index_by_key.insert(key(&String::from_utf8_lossy(entry.name_raw())), index);
        }
        let declared = usize::try_from(declared).unwrap_or(usize::MAX);
        limits::check(declared, limits::BYTES, "unpacked bytes")?;
        Ok(Self { zip, index_by_key })
    }

    pub(super) fn find(&self, path: &str) -> Option<usize> {
        self.index_by_key.get(&key(path)).copied()
    }

    /// The XML of a part, which is held to its declared size, since a header can lie.
    pub(super) fn text(&mut self, path: &str, watch: &Watch) -> Result<String> {
        const STEP: u64 = 1 << 20;
        let index = self.find(path).ok_or_else(|| damaged(format!("it has no part {path}")))?;
        let mut entry = self.zip.by_index(index).map_err(damaged)?;
        let (size, mut bytes) = (entry.size(), Vec::new());
        while io::copy(&mut entry.by_ref().take(STEP), &mut bytes).map_err(damaged)? > 0 {
            watch.go_on()?;
            if bytes.len() as u64 > size {
                return Err(damaged("a part is larger than it claims"));
            }
        }
        decoded(bytes)
    }
}

/// Writers differ in the case of paths, and in their slashes.
fn key(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}

fn decoded(mut bytes: Vec<u8>) -> Result<String> {
    let (encoding, mark_length) = Encoding::for_bom(&bytes)
        .unwrap_or_else(|| (declared_encoding(&bytes).unwrap_or(UTF_8), 0));
    bytes.drain(..mark_length);
    if encoding == UTF_8 {
        return String::from_utf8(bytes).map_err(damaged);
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
    text.map(Into::into).ok_or_else(|| damaged(format!("a part is not {}", encoding.name())))
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = str::from_utf8(declaration).ok()?.split_once("encoding")?.1;
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label(label.split(['"', '\'']).nth(1)?.as_bytes()).map(Encoding::output_encoding)
}
