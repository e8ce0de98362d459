//! Bases as one JSON document, or as JSON Lines. Either has a line for each implication.

use std::io::{self, Write};

use super::{
    base::Base,
    heading::Heading,
    rules::{IndexedRule, Rules},
};
use crate::{
    error::Result,
    print::{
        Out, Style,
        json::{NOTATION, opening},
        spelling::{Vocabulary, push_number},
    },
};

pub(super) fn write(
    out: &mut Out,
    heading: &Heading,
    bases: &mut dyn Iterator<Item = Result<Base>>,
    style: Style,
) -> Result<()> {
    writeln!(out, "{},", opening("implications", heading))?;
    write_bases(out, heading, bases, style.expand, "\n")?;
    Ok(out.write_all(b"}\n")?)
}

/// The member `"bases"`, with `newline` before each base and each implication.
pub(crate) fn write_bases(
    out: &mut Out,
    heading: &Heading,
    bases: &mut dyn Iterator<Item = Result<Base>>,
    expand: bool,
    newline: &str,
) -> Result<()> {
    let (words, indent) = (heading.vocabulary(NOTATION), newline.replace('\n', "\n  "));
    out.write_all(b"\"bases\":[")?;
    for (position, base) in bases.enumerate() {
        let base = base?;
        let mut line = [if position == 0 { "" } else { "," }, newline].concat().into_bytes();
        words.conditions.write(&mut line, "{\"conditions\":[", base.conditions.iter(), "],");
        out.write_all(&line)?;
        write_rules(out, &words, &base.rules, expand, &indent)?;
        out.write_all(b"}")?;
    }
    Ok(write!(out, "{newline}]")?)
}

pub(super) fn write_lines(
    out: &mut Out,
    heading: &Heading,
    bases: &mut dyn Iterator<Item = Result<Base>>,
    style: Style,
) -> Result<()> {
    let words = heading.vocabulary(NOTATION);
    writeln!(out, "{}}}", opening("implications-lines", heading))?;
    for base in bases {
        let base = base?;
        let mut line = Vec::new();
        words.conditions.write(&mut line, "{\"conditions\":[", base.conditions.iter(), "]");
        let shared = line.len();
        for rule in base.rules.all() {
            line.truncate(shared);
            line.push(b',');
            close_with_rule(&mut line, &words, &rule, style.expand);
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

/// The member `"implications"`, with `indent` before each.
pub(crate) fn write_rules(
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
fn close_with_rule(line: &mut Vec<u8>, words: &Vocabulary, rule: &IndexedRule, expand: bool) {
    let (names, implication) = (&words.attributes, &rule.implication);
    names.write(line, "\"premise\":[", implication.premise().iter(), "]");
    if rule.is_impossible() && !expand {
        line.extend_from_slice(b",\"conclusion\":null");
    } else {
        names.write(line, ",\"conclusion\":[", implication.conclusion().iter(), "]");
    }
    if let Some(support) = rule.support {
        line.extend_from_slice(b",\"support\":");
        push_number(line, support);
    }
    line.push(b'}');
}
