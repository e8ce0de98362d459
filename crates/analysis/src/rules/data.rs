//! Rules for programs: JSON, JSON Lines and CSV, each with a line for each rule and the same columns.

use std::io::Write;

use serde::Serialize;
use triadica_formats::ModelKind;
use triadica_rules::Rule;

use super::heading::{Heading, kind_name, ranking_name};
use crate::{
    error::Result,
    print::{
        Out, csv, json,
        spelling::{Notation, Vocabulary, push_number},
    },
};

type Rules<'a> = &'a mut dyn Iterator<Item = Result<Rule>>;

/// What stands before each of a rule's eight values, and after the last.
type Marks = [&'static str; 9];

const JSON: Marks = [
    "{\"premise\":[",
    "],\"conclusion\":[",
    "],\"conditions\":[",
    "],\"support\":",
    ",\"premise_support\":",
    ",\"confidence\":",
    ",\"lift\":",
    ",\"leverage\":",
    "}",
];
const CSV: Marks = ["\"", "\",\"", "\",\"", "\",", ",", ",", ",", ",", ""];
const CSV_HEADER: &str =
    "premise,conclusion,conditions,support,premise_support,confidence,lift,leverage";

#[derive(Serialize)]
struct Opening<'a> {
    kind: ModelKind,
    rule_kind: &'static str,
    min_support: usize,
    min_confidence: f64,
    min_lift: f64,
    top: Option<usize>,
    sort: Option<&'static str>,
    object_count: usize,
    attributes: &'a [String],
    conditions: &'a [String],
}

pub(super) fn write_json(out: &mut Out, heading: &Heading, rules: Rules) -> Result<()> {
    write!(out, "{},\n\"rules\":[", json::opening("rules", &opening(heading)))?;
    write_each(out, heading, rules, (json::NOTATION, &JSON), ",\n")?;
    Ok(out.write_all(b"\n]}\n")?)
}

pub(super) fn write_json_lines(out: &mut Out, heading: &Heading, rules: Rules) -> Result<()> {
    write!(out, "{}}}", json::opening("rules-lines", &opening(heading)))?;
    write_each(out, heading, rules, (json::NOTATION, &JSON), "\n")?;
    Ok(out.write_all(b"\n{\"complete\":true}\n")?)
}

pub(super) fn write_csv(out: &mut Out, heading: &Heading, rules: Rules) -> Result<()> {
    out.write_all(CSV_HEADER.as_bytes())?;
    write_each(out, heading, rules, (csv::NOTATION, &CSV), "\n")?;
    Ok(out.write_all(b"\n")?)
}

fn opening(heading: &Heading) -> Opening<'_> {
    Opening {
        kind: heading.kind,
        rule_kind: kind_name(heading.settings.kind),
        min_support: heading.settings.min_support,
        min_confidence: heading.settings.min_confidence.share(),
        min_lift: heading.settings.min_lift.map_or(0.0, |lift| lift.factor()),
        top: heading.settings.top,
        sort: heading.settings.sort.map(ranking_name),
        object_count: heading.object_count,
        attributes: &heading.attributes,
        conditions: &heading.conditions,
    }
}

/// Starts a new line for the first rule, and puts `between` before each of the others.
fn write_each(
    out: &mut Out,
    heading: &Heading,
    rules: Rules,
    (notation, marks): (Notation, &Marks),
    between: &str,
) -> Result<()> {
    let words = Vocabulary::new([&[], &heading.attributes, &heading.conditions], notation);
    let mut line = Vec::from("\n");
    for rule in rules {
        let rule = rule?;
        let counts = rule.counts();
        words.attributes.write(&mut line, marks[0], rule.premise().iter().copied(), marks[1]);
        words.attributes.write(&mut line, "", rule.conclusion().iter().copied(), marks[2]);
        words.conditions.write(&mut line, "", heading.conditions_of(&rule), marks[3]);
        for (count, after) in
            [counts.support(), counts.premise_support()].into_iter().zip(&marks[4..])
        {
            push_number(&mut line, count);
            line.extend_from_slice(after.as_bytes());
        }
        let measures = [counts.confidence(), counts.lift(), counts.leverage()];
        for (measure, after) in measures.into_iter().zip(&marks[6..]) {
            // This gives the fewest digits that read back as the same number.
            serde_json::to_writer(&mut line, &measure).map_err(std::io::Error::from)?;
            line.extend_from_slice(after.as_bytes());
        }
        out.write_all(&line)?;
        line.clear();
        line.extend_from_slice(between.as_bytes());
    }
    Ok(())
}
