//! Rules as JSON or JSON Lines. Of a saved result, only `bases` is required.

use anyhow::{Context, Result, anyhow, bail, ensure};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer};

use super::{
    Written,
    numbering::{Name, WrittenRule},
};
use crate::result::{Heading, Kind, Scope};

const EXPECTED: &str = "expected the JSON that `triadica implications` writes without --summary";
const LINES: &str = "triadica/implications-lines/1";

/// A whole document, or any line of JSON Lines.
#[derive(Deserialize)]
struct Record<'a> {
    schema: Option<String>,
    kind: Option<Kind>,
    scope: Option<Scope>,
    min_support: Option<usize>,
    object_count: Option<usize>,
    attributes: Option<Vec<String>>,
    #[serde(borrow)]
    conditions: Option<Vec<Name<'a>>>,
    bases: Option<Vec<Base<'a>>>,
    implications: Option<Vec<WrittenRule<'a>>>,
    premise: Option<Vec<Name<'a>>>,
    #[serde(default, deserialize_with = "present")]
    conclusion: Option<Option<Vec<Name<'a>>>>,
    support: Option<usize>,
    #[serde(default)]
    complete: bool,
}

#[derive(Deserialize)]
#[serde(expecting = "a base with its implications")]
struct Base<'a> {
    #[serde(borrow, default)]
    conditions: Vec<Name<'a>>,
    implications: Vec<WrittenRule<'a>>,
}

fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    value: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(value).map(Some)
}

pub(super) fn parse(text: &str) -> Result<Written<'_>> {
    let mut written = Written::default();
    let (mut places, mut awaits_end) = (FxHashMap::default(), false);
    let records = serde_json::Deserializer::from_str(text).into_iter::<Record>();
    for (position, record) in records.enumerate() {
        let mut record = record.map_err(|error| anyhow!("{error}; {EXPECTED}"))?;
        awaits_end = !record.complete && (awaits_end || record.schema.as_deref() == Some(LINES));
        if record.schema.is_some() || record.attributes.is_some() {
            ensure!(position == 0, "this is several results in one file; keep one");
            take_heading(&mut record, &mut written)?;
        }
        add_rules(record, &mut written, &mut places)?;
    }
    ensure!(!awaits_end, "the file is cut short: its last line is missing; compute it again");
    ensure!(written.heading.scope.is_some() || !written.bases.is_empty(), "no rules; {EXPECTED}");
    Ok(written)
}

fn take_heading(record: &mut Record, written: &mut Written) -> Result<()> {
    match record.schema.as_deref() {
        Some("triadica/implications/1" | LINES) | None => {}
        Some("triadica/share/1") => bail!("this is one share; join them all with `triadica merge`"),
        Some(other) => bail!("the schema is {other}; {EXPECTED}"),
    }
    // Beside "implications", the conditions are those of that one base.
    let conditions = record.conditions.take_if(|_| record.implications.is_none());
    written.lists_attributes = record.attributes.is_some();
    written.heading = Heading {
        kind: record.kind,
        scope: record.scope,
        min_support: record.min_support.unwrap_or(0),
        object_count: record.object_count,
        attributes: record.attributes.take().unwrap_or_default(),
        conditions: conditions.into_iter().flatten().map(|Name(name)| name.into()).collect(),
    };
    Ok(())
}

/// `places` finds the base of a line by its conditions, so the lines may come in any order.
fn add_rules<'a>(
    record: Record<'a>,
    written: &mut Written<'a>,
    places: &mut FxHashMap<Vec<Name<'a>>, usize>,
) -> Result<()> {
    if let Some(bases) = record.bases {
        written.bases.extend(bases.into_iter().map(|base| (base.conditions, base.implications)));
        return Ok(());
    }
    let has_base = record.conditions.is_some() || record.implications.is_some();
    let mut rules = record.implications.unwrap_or_default();
    if record.premise.is_some() || record.conclusion.is_some() {
        let both = record.premise.zip(record.conclusion);
        let (premise, conclusion) = both.context("a rule needs a premise and a conclusion")?;
        rules.push(WrittenRule { premise, conclusion, support: record.support });
    }
    let conditions = record.conditions.unwrap_or_default();
    match places.get(&conditions) {
        Some(&place) => written.bases[place].1.append(&mut rules),
        None if has_base || !rules.is_empty() => {
            places.insert(conditions.clone(), written.bases.len());
            written.bases.push((conditions, rules));
        }
        None => {}
    }
    Ok(())
}
