//! CSV for spreadsheets. A set is one cell, which is itself a row separated by semicolons.

use std::io::Write;

use anyhow::Result;
use serde_json::Value;
use triadica_dyadic::Index;
use triadica_formats::{Names, spreadsheet_text};
use triadica_triadic::Dimension;

use super::{
    PARTS,
    spelling::{Spellings, Style, Vocabulary, push_number},
    upper_covers, upper_covers_in,
};
use crate::{
    args::Detail,
    output::Output,
    result::{Answer, Bases, ConceptList, Heading, Order},
    wording::harmless,
};

const STYLE: Style = Style { spell, separator: "; " };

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

pub(super) fn bases(
    out: &mut Output,
    heading: &Heading,
    bases: Bases,
    detail: Detail,
) -> Result<()> {
    let words = Vocabulary::of_bases(heading, STYLE);
    out.write_all(b"conditions,premise,conclusion,support\n")?;
    for base in bases {
        let base = base?;
        let mut line = Vec::new();
        push_set(&mut line, &words.conditions, base.conditions.iter());
        let shared = line.len();
        for rule in base.rules.all() {
            line.truncate(shared);
            push_set(&mut line, &words.attributes, rule.implication.premise().iter());
            if detail.expand || !rule.is_impossible() {
                push_set(&mut line, &words.attributes, rule.implication.conclusion().iter());
            } else {
                line.push(b',');
            }
            if let Some(support) = rule.support {
                push_number(&mut line, support);
            }
            line.push(b'\n');
            out.write_all(&line)?;
        }
    }
    Ok(())
}

pub(super) fn concepts(out: &mut Output, names: &Names, list: ConceptList) -> Result<()> {
    let words = Vocabulary::of_model(names, STYLE);
    let parts = PARTS[..2 + usize::from(list.is_triadic)].join(",");
    let (order_columns, lattice) = match list.order {
        Order::NotAsked => (String::new(), None),
        Order::Lattice(lattice) => (",number,upper_covers".to_owned(), Some(lattice)),
        Order::Triadic(_) => {
            (PARTS.map(|part| format!(",{part}_class,{part}_upper_covers")).concat(), None)
        }
    };
    writeln!(out, "{parts},support{order_columns}")?;
    let mut covers = lattice.into_iter().flat_map(|lattice| lattice.covers()).peekable();
    let mut line = Vec::new();
    for (number, entry) in list.entries.enumerate() {
        let (extent, intent, modus) = entry.parts();
        line.clear();
        push_set(&mut line, &words.objects, extent.iter());
        push_set(&mut line, &words.attributes, intent.iter());
        if let Some(modus) = modus {
            push_set(&mut line, &words.conditions, modus.iter());
        }
        push_number(&mut line, extent.len());
        match list.order {
            Order::NotAsked => {}
            Order::Lattice(_) => push_node(&mut line, number, upper_covers(&mut covers, number)),
            Order::Triadic(structure) => {
                for order in Dimension::ALL.map(|dimension| structure.order(dimension)) {
                    let class = order.class_of()[number];
                    push_node(&mut line, class, upper_covers_in(order.covers(), class));
                }
            }
        }
        line.push(b'\n');
        out.write_all(&line)?;
    }
    Ok(())
}

pub(super) fn answer(out: &mut Output, answer: &Answer) -> Result<()> {
    let cell = |value: &Value| match value {
        Value::Array(items) => {
            format!("\"{}\"", items.iter().map(item).collect::<Vec<_>>().join(STYLE.separator))
        }
        Value::String(_) | Value::Object(_) => format!("\"{}\"", item(value)),
        Value::Null => String::new(),
        _ => value.to_string(),
    };
    let (keys, cells): (Vec<_>, Vec<_>) =
        answer.fields.iter().map(|(key, value)| (*key, cell(value))).unzip();
    Ok(writeln!(out, "{}\n{}", keys.join(","), cells.join(","))?)
}

/// What is nested more deeply than a set stays JSON.
fn item(value: &Value) -> String {
    value.as_str().map_or_else(|| spell(&value.to_string()), spell)
}

fn push_set(line: &mut Vec<u8>, names: &Spellings, members: impl Iterator<Item = impl Index>) {
    names.write(line, "\"", members, "\",");
}

fn push_node(line: &mut Vec<u8>, number: usize, upper_covers: impl Iterator<Item = usize>) {
    line.push(b',');
    push_number(line, number);
    line.extend_from_slice(b",\"");
    for (position, upper) in upper_covers.enumerate() {
        line.extend_from_slice(if position == 0 { b"" } else { STYLE.separator.as_bytes() });
        push_number(line, upper);
    }
    line.push(b'"');
}
