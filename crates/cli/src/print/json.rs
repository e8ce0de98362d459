//! One JSON document, with a line for each implication or concept.

use std::io::{self, Write};

use anyhow::Result;
use serde::Serialize;
use serde_json::{Value, json};
use triadica_formats::Names;
use triadica_triadic::{Dimension, TriadicStructure};

use super::{
    PARTS,
    spelling::{Style, Vocabulary, push_number},
};
use crate::{
    args::Detail,
    output::Output,
    result::{Answer, Bases, ConceptList, Entry, Heading, ListedRule, Order, Rules},
    wording::steers,
};

pub(crate) const STYLE: Style = Style { spell: |name| encode(&name), separator: "," };

pub(super) fn bases(
    out: &mut Output,
    heading: &Heading,
    bases: Bases,
    detail: Detail,
) -> Result<()> {
    let words = Vocabulary::of_bases(heading, STYLE);
    write!(out, "{},\n\"bases\":[", opening("implications", heading))?;
    for (position, base) in bases.enumerate() {
        let base = base?;
        let mut line = Vec::from(if position == 0 { "\n" } else { ",\n" });
        words.conditions.write(&mut line, "{\"conditions\":[", base.conditions.iter(), "],");
        out.write_all(&line)?;
        rules(out, &words, &base.rules, detail.expand, "\n  ")?;
        out.write_all(b"}")?;
    }
    Ok(out.write_all(b"\n]}\n")?)
}

/// The member `"implications"`, with `indent` before each.
pub(crate) fn rules(
    out: &mut impl Write,
    words: &Vocabulary,
    rules: &Rules,
    expand: bool,
    indent: &str,
) -> io::Result<()> {
    out.write_all(b"\"implications\":[")?;
    let mut line = Vec::new();
    for rule in rules.all() {
        line.extend_from_slice(indent.as_bytes());
        line.push(b'{');
        close_with_rule(&mut line, words, &rule, expand);
        out.write_all(&line)?;
        line.clear();
        line.push(b',');
    }
    out.write_all(b"]")
}

/// The members of an implication, and the brace after them.
pub(super) fn close_with_rule(
    line: &mut Vec<u8>,
    words: &Vocabulary,
    rule: &ListedRule,
    expand: bool,
) {
    words.attributes.write(line, "\"premise\":[", rule.implication.premise().iter(), "]");
    if rule.is_impossible() && !expand {
        line.extend_from_slice(b",\"conclusion\":null");
    } else {
        words.attributes.write(
            line,
            ",\"conclusion\":[",
            rule.implication.conclusion().iter(),
            "]",
        );
    }
    if let Some(support) = rule.support {
        line.extend_from_slice(b",\"support\":");
        push_number(line, support);
    }
    line.push(b'}');
}

pub(super) fn concepts(out: &mut Output, names: &Names, list: ConceptList) -> Result<()> {
    let words = Vocabulary::of_model(names, STYLE);
    write!(out, "{},\"concepts\":[", schema("concepts"))?;
    let mut line = Vec::from("\n");
    for entry in list.entries {
        push_concept(&mut line, &words, &entry);
        out.write_all(&line)?;
        line.clear();
        line.extend_from_slice(b",\n");
    }
    out.write_all(b"\n]")?;
    match list.order {
        Order::NotAsked => {}
        Order::Lattice(lattice) => {
            out.write_all(b",\n\"covers\":[")?;
            line.clear();
            for cover in lattice.covers() {
                push_cover(&mut line, cover);
                out.write_all(&line)?;
                line.clear();
                line.push(b',');
            }
            out.write_all(b"]")?;
        }
        Order::Triadic(structure) => write!(out, ",\n\"orders\":{}", orders(names, structure))?,
    }
    Ok(out.write_all(b"}\n")?)
}

pub(super) fn push_concept(line: &mut Vec<u8>, words: &Vocabulary, entry: &Entry) {
    let (extent, intent, modus) = entry.parts();
    words.objects.write(line, "{\"extent\":[", extent.iter(), "]");
    words.attributes.write(line, ",\"intent\":[", intent.iter(), "]");
    if let Some(modus) = modus {
        words.conditions.write(line, ",\"modus\":[", modus.iter(), "]");
    }
    line.push(b'}');
}

pub(super) fn push_cover(line: &mut Vec<u8>, (lower, upper): (usize, usize)) {
    line.push(b'[');
    push_number(line, lower);
    line.push(b',');
    push_number(line, upper);
    line.push(b']');
}

/// The ordered sets of the extents, the intents and the modi.
pub(super) fn orders(names: &Names, structure: &TriadicStructure) -> String {
    let members = Dimension::ALL.into_iter().zip(PARTS).map(|(dimension, key)| {
        let order = structure.order(dimension);
        let class = |concepts: &[usize]| {
            let first = &structure.triconcepts()[concepts[0]];
            let members = match dimension {
                Dimension::Extent => names.of_objects(first.extent()),
                Dimension::Intent => names.of_attributes(first.intent()),
                Dimension::Modus => names.of_conditions(first.modus()),
            };
            encode(&json!({ "members": members, "concepts": concepts }))
        };
        let classes = order.classes().map(class).collect::<Vec<_>>().join(",");
        format!("\"{key}\":{{\"classes\":[{classes}],\"covers\":{}}}", encode(&order.covers()))
    });
    format!("{{{}}}", members.collect::<Vec<_>>().join(","))
}

pub(super) fn answer(out: &mut Output, answer: &Answer) -> Result<()> {
    out.write_all(schema(answer.schema).as_bytes())?;
    for (key, value) in &answer.fields {
        write!(out, ",\"{key}\":{}", encode::<Value>(value))?;
    }
    Ok(out.write_all(b"}\n")?)
}

/// The start of a document, up to and including its schema.
pub(super) fn schema(name: &str) -> String {
    format!("{{\"schema\":\"triadica/{name}/1\"")
}

/// The start of a document: its schema, then the members of a struct. The brace stays open.
pub(crate) fn opening(name: &str, members: &impl Serialize) -> String {
    let object = encode(members);
    let inner = object.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    format!("{},{}", schema(name), inner.unwrap_or_default())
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
