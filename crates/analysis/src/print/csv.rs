//! CSV for spreadsheets. A set is one cell, which is itself a row separated by semicolons.

use serde_json::Value;
use triadica_dyadic::Index;
use triadica_formats::spreadsheet_text;

use super::spelling::{Notation, Spellings};
use crate::phrases::harmless;

pub(crate) const NOTATION: Notation = Notation { spell, separator: "; " };

/// A name within a quoted cell. Any name may come first, so each is kept from being a formula.
fn spell(name: &str) -> String {
    let name = harmless(name);
    let name = spreadsheet_text(&name);
    let inner = match name.is_empty() || name.contains([';', '"']) {
        true => format!("\"{}\"", name.replace('"', "\"\"")),
        false => name.into_owned(),
    };
    inner.replace('"', "\"\"")
}

/// A set's cell, and the comma after it.
pub(crate) fn push_set(
    line: &mut Vec<u8>,
    names: &Spellings,
    members: impl Iterator<Item = impl Index>,
) {
    names.write(line, "\"", members, "\",");
}

pub(crate) fn cell(value: &Value) -> String {
    match value {
        Value::Array(items) => {
            format!("\"{}\"", items.iter().map(item).collect::<Vec<_>>().join(NOTATION.separator))
        }
        Value::String(_) | Value::Object(_) => format!("\"{}\"", item(value)),
        Value::Null => String::new(),
        _ => value.to_string(),
    }
}

/// What is nested more deeply than a set stays JSON.
fn item(value: &Value) -> String {
    value.as_str().map_or_else(|| spell(&value.to_string()), spell)
}
