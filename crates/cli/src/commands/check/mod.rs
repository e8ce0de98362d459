mod from_base;
mod in_model;

use anyhow::{Result, ensure};
use from_base::from_base;
use in_model::in_model;
use triadica_formats::Names;
use triadica_triadic::ConditionSet;

use crate::{
    Status,
    args::CheckArgs,
    load,
    print::{Printer, text::listed},
    result::Answer,
    watch::Watch,
    wording::counted,
};

pub(super) fn run(args: &CheckArgs, watch: &Watch) -> Result<Status> {
    let inputs: Vec<_> = args.model.files.iter().chain(&args.base).cloned().collect();
    let printer = Printer::open(&args.output, &inputs, watch)?;
    let (answer, holds) = match &args.base {
        Some(path) => from_base(args, path, watch)?,
        None => in_model(args, load::model(&args.model, watch)?, watch)?,
    };
    // The exit status is the answer, even if nobody reads the rest.
    match printer.answer(&answer) {
        Err(error) if !crate::is_closed_pipe(&error) => Err(error),
        _ => Ok(if holds { Status::Done } else { Status::Refuted }),
    }
}

/// Under each of no conditions, any rule would hold.
fn at_least_one(conditions: ConditionSet) -> Result<ConditionSet> {
    ensure!(!conditions.is_empty(), "--under-each names no condition; give at least one");
    Ok(conditions)
}

fn where_it_holds(asked: &str, names: &Names, conditions: &ConditionSet) -> Answer {
    let verdict = match conditions.is_empty() {
        true => format!("{asked} holds under no single condition."),
        false => format!(
            "{asked} holds under {} of {}: {}",
            conditions.len(),
            counted(names.conditions().len(), "condition"),
            listed(names.conditions(), conditions.iter())
        ),
    };
    Answer::new("check-where").field("conditions", names.of_conditions(conditions)).line(verdict)
}

fn scope_phrase(is_separate: bool, names: &[String], conditions: &ConditionSet) -> String {
    match (is_separate, conditions.is_empty()) {
        (true, _) => format!(" under each of {}", listed(names, conditions.iter())),
        (false, false) => format!(" given {}", listed(names, conditions.iter())),
        (false, true) => String::new(),
    }
}
