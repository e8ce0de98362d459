//! Rules as JSON or JSON Lines. Of a saved result, only `bases` is required.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer};

use super::{
    origin::{Origin, Scope},
    written::{Name, Written, WrittenBase, WrittenRule},
};
use crate::{
    diagnostics::{Command, Error, Message, Result, Setting, quoted},
    message,
    model::ModelKind,
    text::line_at,
};

const LINES: &str = "triadica/implications-lines/1";

/// A whole document, or any line of JSON Lines.
#[derive(Deserialize)]
struct Record<'a> {
    schema: Option<String>,
    kind: Option<ModelKind>,
    scope: Option<Scope>,
    min_support: Option<usize>,
    object_count: Option<usize>,
    #[serde(borrow)]
    attributes: Option<Vec<Name<'a>>>,
    conditions: Option<Vec<Name<'a>>>,
    bases: Option<Vec<WrittenBase<'a>>>,
    implications: Option<Vec<WrittenRule<'a>>>,
    premise: Option<Vec<Name<'a>>>,
    #[serde(default, deserialize_with = "present")]
    conclusion: Option<Option<Vec<Name<'a>>>>,
    support: Option<usize>,
    /// True on the last of JSON Lines; false in the heading of an unfinished exploration's rules.
    complete: Option<bool>,
}

fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    value: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(value).map(Some)
}

pub(super) fn parse(text: &str) -> Result<Written<'_>> {
    let mut written = Written::default();
    let (mut places, mut awaits_end) = (FxHashMap::default(), false);
    let mut records = serde_json::Deserializer::from_str(text).into_iter::<Record>();
    let mut is_first = true;
    while let Some(record) = records.next() {
        let mut record = record.map_err(unreadable)?;
        awaits_end = record.complete != Some(true)
            && (awaits_end || record.schema.as_deref() == Some(LINES));
        let line = || line_at(text.as_bytes(), records.byte_offset());
        if record.schema.is_some() || record.attributes.is_some() {
            if !is_first {
                let error = Error::malformed("this is several results in one file; keep one");
                return Err(error.on_line(line()));
            }
            take_heading(&mut record, &mut written)?;
        }
        add_rules(record, &mut written, &mut places).map_err(|error| error.on_line(line()))?;
        is_first = false;
    }
    if awaits_end {
        let error = Error::malformed("the file is cut short: its last line is missing");
        return Err(error.with_advice("compute it again"));
    }
    if written.origin.scope.is_none() && written.bases.is_empty() {
        return Err(Error::malformed("no rules").with_advice(expected()));
    }
    Ok(written)
}

fn expected() -> Message {
    let command = Command::new("implications");
    message!["expected the JSON that ", command, " writes without ", Setting::Summary]
}

/// The parser's message has the place, and may repeat text from the file.
pub(super) fn unreadable(error: serde_json::Error) -> Error {
    Error::malformed(error.to_string().replace(char::is_control, "\u{fffd}"))
        .with_advice(expected())
}

fn take_heading<'a>(record: &mut Record<'a>, written: &mut Written<'a>) -> Result<()> {
    record.schema.as_deref().map_or(Ok(()), check_schema)?;
    // Beside "implications", the conditions are those of that one base.
    let conditions = record.conditions.take_if(|_| record.implications.is_none());
    written.conditions = conditions.unwrap_or_default();
    written.attributes = record.attributes.take();
    written.origin = Origin {
        kind: record.kind,
        scope: record.scope,
        min_support: record.min_support.unwrap_or(0),
        object_count: record.object_count,
        is_incomplete: record.complete == Some(false),
    };
    Ok(())
}

fn check_schema(schema: &str) -> Result<()> {
    let advice = match schema.rsplit_once('/') {
        Some((
            "triadica/implications" | "triadica/implications-lines" | "triadica/exploration",
            version,
        )) => match version {
            "1" => return Ok(()),
            _ => message!["this release reads version 1, so the file needs a later triadica"],
        },
        Some(("triadica/exploration-state", _)) => {
            message![
                "this is the state of an exploration, so write its rules with ",
                Command::new("explore").with(Setting::SaveRules.set("FILE"))
            ]
        }
        Some(("triadica/share", _)) => {
            message!["this is one share, so join them all with ", Command::new("merge")]
        }
        _ => expected(),
    };
    Err(Error::unsupported(format!("the schema is {}", quoted(schema))).with_advice(advice))
}

/// `places` finds the base of a line by its conditions, so the lines may come in any order.
fn add_rules<'a>(
    record: Record<'a>,
    written: &mut Written<'a>,
    places: &mut FxHashMap<Vec<Name<'a>>, usize>,
) -> Result<()> {
    if let Some(bases) = record.bases {
        written.bases.extend(bases);
        return Ok(());
    }
    let has_base = record.conditions.is_some() || record.implications.is_some();
    let mut rules = record.implications.unwrap_or_default();
    if record.premise.is_some() || record.conclusion.is_some() {
        let both = record.premise.zip(record.conclusion);
        let (premise, conclusion) =
            both.ok_or_else(|| Error::malformed("a rule needs a premise and a conclusion"))?;
        rules.push(WrittenRule { premise, conclusion, support: record.support });
    }
    let conditions = record.conditions.unwrap_or_default();
    match places.get(&conditions) {
        Some(&place) => written.bases[place].implications.append(&mut rules),
        None if has_base || !rules.is_empty() => {
            places.insert(conditions.clone(), written.bases.len());
            written.bases.push(WrittenBase { conditions, attributes: None, implications: rules });
        }
        None => {}
    }
    Ok(())
}
