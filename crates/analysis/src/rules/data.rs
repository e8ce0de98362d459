//! Rules for programs: JSON, JSON Lines and CSV, each with a line for each rule and the same columns.

use std::io::Write;

use serde::Serialize;
use triadica_formats::ModelKind;
use triadica_rules::Rule;

use super::job::{Job, ranking_name};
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
struct Heading<'a> {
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

pub(super) fn write_json(out: &mut Out, job: &Job, rules: Rules) -> Result<()> {
    write!(out, "{},\n\"rules\":[", json::opening("rules", &heading(job)))?;
    write_each(out, job, rules, (json::NOTATION, &JSON), ",\n")?;
    Ok(out.write_all(b"\n]}\n")?)
}

pub(super) fn write_json_lines(out: &mut Out, job: &Job, rules: Rules) -> Result<()> {
    write!(out, "{}}}", json::opening("rules-lines", &heading(job)))?;
    write_each(out, job, rules, (json::NOTATION, &JSON), "\n")?;
    Ok(out.write_all(b"\n{\"complete\":true}\n")?)
}

pub(super) fn write_csv(out: &mut Out, job: &Job, rules: Rules) -> Result<()> {
    out.write_all(CSV_HEADER.as_bytes())?;
    write_each(out, job, rules, (csv::NOTATION, &CSV), "\n")?;
    Ok(out.write_all(b"\n")?)
}

fn heading(job: &Job) -> Heading<'_> {
    Heading {
        kind: job.model.kind(),
        rule_kind: job.kind_name(),
        min_support: job.min_support,
        min_confidence: job.min_confidence.share(),
        min_lift: job.min_lift.map_or(0.0, |lift| lift.factor()),
        top: job.top,
        sort: job.sort.map(ranking_name),
        object_count: job.model.objects().len(),
        attributes: job.model.attributes(),
        conditions: job.model.conditions(),
    }
}

/// Starts a new line for the first rule, and puts `between` before each of the others.
fn write_each(
    out: &mut Out,
    job: &Job,
    rules: Rules,
    (notation, marks): (Notation, &Marks),
    between: &str,
) -> Result<()> {
    let words = Vocabulary::new([&[], job.model.attributes(), job.model.conditions()], notation);
    let mut line = Vec::from("\n");
    for rule in rules {
        let rule = rule?;
        let counts = rule.counts();
        words.attributes.write(&mut line, marks[0], rule.premise().iter().copied(), marks[1]);
        words.attributes.write(&mut line, "", rule.conclusion().iter().copied(), marks[2]);
        words.conditions.write(&mut line, "", job.conditions(&rule).iter(), marks[3]);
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
