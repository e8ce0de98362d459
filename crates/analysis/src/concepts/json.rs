//! Concepts as one JSON document, or as JSON Lines. Either has a line for each concept.

use std::io::Write;

use serde_json::json;
use triadica_formats::Names;
use triadica_triadic::{Dimension, TriadicStructure};

use super::{
    concept::{Entry, PARTS},
    order::{Listing, Order},
};
use crate::{
    error::Result,
    print::{
        Out, Style,
        json::{NOTATION, encode, schema},
        spelling::{Vocabulary, push_number},
    },
};

pub(super) fn write(out: &mut Out, list: Listing, _: Style) -> Result<()> {
    let words = Vocabulary::of_model(list.names, NOTATION);
    write!(out, "{},\"concepts\":[", schema("concepts"))?;
    let mut line = Vec::from("\n");
    for entry in list.entries {
        push_concept(&mut line, &words, &entry?);
        out.write_all(&line)?;
        line.clear();
        line.extend_from_slice(b",\n");
    }
    out.write_all(b"\n]")?;
    match list.order {
        Order::NotAsked => {}
        Order::Lattice(_) | Order::Chosen(_) => {
            out.write_all(b",\n\"covers\":[")?;
            line.clear();
            for cover in list.order.covers().into_iter().flatten() {
                push_cover(&mut line, cover);
                out.write_all(&line)?;
                line.clear();
                line.push(b',');
            }
            out.write_all(b"]")?;
        }
        Order::Triadic(structure) => {
            write!(out, ",\n\"orders\":{}", orders(list.names, structure))?
        }
    }
    Ok(out.write_all(b"}\n")?)
}

pub(super) fn write_lines(out: &mut Out, list: Listing, _: Style) -> Result<()> {
    let words = Vocabulary::of_model(list.names, NOTATION);
    writeln!(out, "{}}}", schema("concepts-lines"))?;
    let mut line = Vec::new();
    for entry in list.entries {
        line.clear();
        push_concept(&mut line, &words, &entry?);
        line.push(b'\n');
        out.write_all(&line)?;
    }
    match list.order {
        Order::NotAsked => {}
        Order::Lattice(_) | Order::Chosen(_) => {
            for cover in list.order.covers().into_iter().flatten() {
                line.clear();
                line.extend_from_slice(b"{\"cover\":");
                push_cover(&mut line, cover);
                line.extend_from_slice(b"}\n");
                out.write_all(&line)?;
            }
        }
        Order::Triadic(structure) => {
            writeln!(out, "{{\"orders\":{}}}", orders(list.names, structure))?;
        }
    }
    Ok(())
}

fn push_concept(line: &mut Vec<u8>, words: &Vocabulary, entry: &Entry) {
    let (extent, intent, modus) = entry.parts();
    words.objects.write(line, "{\"extent\":[", extent.iter(), "]");
    words.attributes.write(line, ",\"intent\":[", intent.iter(), "]");
    if let Some(modus) = modus {
        words.conditions.write(line, ",\"modus\":[", modus.iter(), "]");
    }
    if let Some(stability) = entry.stability() {
        let (delta, bounds) = (stability.delta(), encode(&stability.bounds()));
        line.extend_from_slice(format!(",\"delta\":{delta},\"stability\":{bounds}").as_bytes());
    }
    line.push(b'}');
}

fn push_cover(line: &mut Vec<u8>, (lower, upper): (usize, usize)) {
    line.push(b'[');
    push_number(line, lower);
    line.push(b',');
    push_number(line, upper);
    line.push(b']');
}

/// The ordered sets of the extents, the intents and the modi.
fn orders(names: &Names, structure: &TriadicStructure) -> String {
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
