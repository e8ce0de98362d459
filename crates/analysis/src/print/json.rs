//! The parts of every JSON document.

use serde::Serialize;

use super::spelling::Notation;
use crate::phrases::steers;

pub(crate) const NOTATION: Notation = Notation { spell: |name| encode(&name), separator: "," };

/// The start of a document, up to and including its schema.
pub(crate) fn schema(name: &str) -> String {
    format!("{{\"schema\":\"triadica/{name}/1\"")
}

/// The start of a document: its schema, then the members of a struct. The brace stays open.
pub(crate) fn opening(name: &str, of: &impl Serialize) -> String {
    format!("{},{}", schema(name), members(of))
}

/// The members of a struct, without its braces.
pub(crate) fn members(of: &impl Serialize) -> String {
    let object = encode(of);
    object.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or_default().to_owned()
}

/// JSON allows some characters in a string that a terminal would act on. These are escaped too.
pub(crate) fn encode<T: Serialize>(value: &T) -> String {
    // Only maps with keys other than strings fail to serialise, and there are none.
    let text = serde_json::to_string(value).unwrap_or_default();
    if !text.contains(steers) {
        return text;
    }
    let escaped = |c: char| if steers(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    text.chars().map(escaped).collect()
}
