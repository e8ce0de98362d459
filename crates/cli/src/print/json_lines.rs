//! JSON Lines: a header, then one object for each implication or concept.

use std::io::Write;

use anyhow::Result;
use triadica_formats::Names;

use super::{json, spelling::Vocabulary};
use crate::{
    args::Detail,
    output::Output,
    result::{Bases, ConceptList, Heading, Order},
};

pub(super) fn bases(
    out: &mut Output,
    heading: &Heading,
    bases: Bases,
    detail: Detail,
) -> Result<()> {
    let words = Vocabulary::of_bases(heading, json::STYLE);
    writeln!(out, "{}}}", json::opening("implications-lines", heading))?;
    for base in bases {
        let base = base?;
        let mut line = Vec::new();
        words.conditions.write(&mut line, "{\"conditions\":[", base.conditions.iter(), "]");
        let shared = line.len();
        for rule in base.rules.all() {
            line.truncate(shared);
            line.push(b',');
            json::close_with_rule(&mut line, &words, &rule, detail.expand);
            line.push(b'\n');
            out.write_all(&line)?;
        }
        // A base without implications gets a line of its own, or its class would be lost.
        if line.len() == shared {
            line.extend_from_slice(b"}\n");
            out.write_all(&line)?;
        }
    }
    Ok(out.write_all(b"{\"complete\":true}\n")?)
}

pub(super) fn concepts(out: &mut Output, names: &Names, list: ConceptList) -> Result<()> {
    let words = Vocabulary::of_model(names, json::STYLE);
    writeln!(out, "{}}}", json::schema("concepts-lines"))?;
    let mut line = Vec::new();
    for entry in list.entries {
        line.clear();
        json::push_concept(&mut line, &words, &entry);
        line.push(b'\n');
        out.write_all(&line)?;
    }
    match list.order {
        Order::NotAsked => {}
        Order::Lattice(lattice) => {
            for cover in lattice.covers() {
                line.clear();
                line.extend_from_slice(b"{\"cover\":");
                json::push_cover(&mut line, cover);
                line.extend_from_slice(b"}\n");
                out.write_all(&line)?;
            }
        }
        Order::Triadic(structure) => {
            writeln!(out, "{{\"orders\":{}}}", json::orders(names, structure))?;
        }
    }
    Ok(())
}
