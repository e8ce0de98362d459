//! Models and answers as bytes, for a front that sends them to another process.
//!
//! A snapshot is JSON Lines. Its first line has a schema and a heading, and each further line a part.
//! Users keep them in pickles, so a later release must still read them.

use std::io::Write;

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{
    error::{Error, Result},
    print::json,
};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Opening<H> {
    schema: String,
    /// Without it, a snapshot that is cut short would pass for a shorter one.
    parts: usize,
    heading: H,
}

/// Writes the first line of the snapshot of a `subject`.
pub(crate) fn begin(subject: &str, heading: &impl Serialize, parts: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    push(&mut bytes, &Opening { schema: schema(subject), parts, heading })?;
    Ok(bytes)
}

pub(crate) fn push(bytes: &mut Vec<u8>, part: &impl Serialize) -> Result<()> {
    Ok(writeln!(bytes, "{}", json::encode(part))?)
}

/// The heading, and the lines of the parts.
pub(crate) fn open<'a, H: DeserializeOwned>(
    subject: &str,
    bytes: &'a [u8],
) -> Result<(H, Vec<&'a [u8]>)> {
    let mut lines = bytes.trim_ascii_end().split(|&byte| byte == b'\n');
    let opening: Opening<serde_json::Value> = parse(lines.next().unwrap_or_default())?;
    if opening.schema != schema(subject) {
        let (found, known) = (opening.schema, schema(subject));
        return Err(Error::unsupported(format!(
            "the snapshot has the schema {found:?}, and this release of triadica reads {known:?}"
        )));
    }
    let parts: Vec<_> = lines.collect();
    let heading = serde_json::from_value(opening.heading).ok();
    Ok((heading.filter(|_| parts.len() == opening.parts).ok_or_else(damaged)?, parts))
}

pub(crate) fn parse<T: DeserializeOwned>(line: &[u8]) -> Result<T> {
    serde_json::from_slice(line).map_err(|_| damaged())
}

pub(crate) fn damaged() -> Error {
    Error::malformed("the snapshot is damaged")
}

fn schema(subject: &str) -> String {
    format!("triadica/{subject}-snapshot/{VERSION}")
}
