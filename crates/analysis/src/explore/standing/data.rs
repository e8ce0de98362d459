//! The standing for programs and spreadsheets.

use std::io::Write;

use serde_json::{Value, json};

use super::{Change, Stage, Standing};
use crate::{
    bases::{Heading, json::write_bases},
    error::Result,
    explore::{claim::Claim, question::OpenQuestion},
    print::{
        Out, csv,
        json::{encode, members, schema},
    },
};

/// One document, with `newline` between its long parts.
pub(super) fn write_json(standing: Standing, newline: &str, out: &mut Out) -> Result<()> {
    let (done, complete) = (standing.question().is_none(), standing.is_complete());
    write!(out, "{},\"done\":{done},\"complete\":{complete}", schema("exploration"))?;
    write!(out, ",\"questions\":{}", standing.answers)?;
    let mut member =
        |key: &str, value: Value| write!(out, ",{newline}\"{key}\":{}", encode(&value));
    match &standing.change {
        Some(Change::Answered(answer)) => member("answered", answer.to_json())?,
        Some(Change::TakenBack(answer)) => member("taken_back", answer.to_json())?,
        None => {}
    }
    member("open", standing.open.iter().map(OpenQuestion::to_json).collect())?;
    if let Some(rows) = standing.holds_where() {
        member("holds_where", rows.iter().map(Claim::to_json).collect())?;
    }
    match standing.stage {
        Stage::Asking { question, left, is_left_exact } => {
            member("question", question.to_json())?;
            write!(out, ",{newline}\"left\":{left},\"left_is_exact\":{is_left_exact}")?;
        }
        Stage::Done { mut bases, .. } => {
            // Whether it is complete has been said.
            let heading = Heading { complete: None, ..Heading::clone(&bases.heading) };
            write!(out, ",{newline}{},{newline}", members(&heading))?;
            write_bases(out, &heading, &mut bases, true, newline)?;
        }
    }
    Ok(out.write_all(b"}\n")?)
}

/// A row for each question and each rule, with its status.
pub(super) fn write_csv(standing: Standing, out: &mut Out) -> Result<()> {
    writeln!(out, "status,conditions,premise,conclusion,support")?;
    let mut row = |status: &str, sets: [Value; 3], support: Option<usize>| {
        let sets = sets.map(|set| csv::cell(&set)).join(",");
        writeln!(out, "{status},{sets},{}", csv::cell(&support.into()))
    };
    let asked = standing.question().map(|question| ("asked", question));
    for (status, question) in asked.into_iter().chain(standing.open.iter().map(|it| ("open", it))) {
        let claim = question.claim();
        let sets = [claim.conditions(), claim.premise(), claim.conclusion()].map(|it| json!(it));
        row(status, sets, Some(question.examples().len()))?;
    }
    if let Stage::Done { bases, .. } = standing.stage {
        for base in bases {
            for rule in base?.rules() {
                let sets =
                    [rule.conditions(), rule.premise(), rule.conclusion()].map(|it| json!(it));
                row("holds", sets, rule.support())?;
            }
        }
    }
    Ok(())
}
