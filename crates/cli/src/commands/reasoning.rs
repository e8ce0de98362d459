//! The commands that answer one question.

use std::{path::Path, slice};

use anyhow::Result;
use triadica_analysis::{Answer, CheckQuestion, ClosureQuestion, DeriveQuestion, RuleFile};

use crate::{
    args::{CheckArgs, DeriveArgs, InfoArgs, MinimizeArgs, ModelArgs, with_names},
    exit::{ExitStatus, is_closed_pipe},
    load,
    output::Printer,
    watch::Watch,
};

pub(super) fn check(args: &CheckArgs, watch: &Watch) -> Result<ExitStatus> {
    let inputs: Vec<_> = args.model.files.iter().chain(&args.base).cloned().collect();
    let printer = Printer::open(&args.output, &inputs, watch)?;
    if let Some(path) = &args.base {
        let rules = rules_to_reason_from(path, &args.model, watch)?;
        let question = scoped(rules.check(&args.premise, &args.conclusion), args, watch);
        if args.list_conditions {
            return answer(printer, true, question.holds_where()?);
        }
        let entailment = question.entailment()?;
        return answer(printer, entailment.holds(), entailment);
    }
    let model = load::side(&args.model, args.side, watch)?;
    let question = scoped(model.check(&args.premise, &args.conclusion), args, watch);
    if args.list_conditions {
        return answer(printer, true, question.holds_where()?);
    }
    let verdict = question.verdict()?;
    answer(printer, verdict.holds(), verdict)
}

fn scoped<Of>(question: CheckQuestion<Of>, args: &CheckArgs, watch: &Watch) -> CheckQuestion<Of> {
    let question = with_names(question, &args.given, CheckQuestion::given);
    with_names(question, &args.under_each, CheckQuestion::under_each).progress(watch.progress())
}

/// The exit status is the answer, even if nobody reads the rest.
fn answer(printer: Printer, holds: bool, answer: impl Answer) -> Result<ExitStatus> {
    match printer.print(answer) {
        Err(error) if !is_closed_pipe(&error) => Err(error),
        _ => Ok(if holds { ExitStatus::Done } else { ExitStatus::Refuted }),
    }
}

pub(super) fn derive(args: &DeriveArgs, watch: &Watch) -> Result<()> {
    let inputs: Vec<_> = args.model.files.iter().chain(&args.base).cloned().collect();
    let printer = Printer::open(&args.output, &inputs, watch)?;
    if let Some(path) = &args.base {
        let question = rules_to_reason_from(path, &args.model, watch)?.derive(&args.attributes);
        let question = with_names(question, &args.view.given, ClosureQuestion::given);
        return printer.print(question.progress(watch.progress()).compute()?);
    }
    let question = load::view(&args.model, &args.view, watch)?.derive();
    let question = with_names(question, &args.objects, DeriveQuestion::objects);
    let question = with_names(question, &args.attributes, DeriveQuestion::attributes);
    let question = with_names(question, &args.conditions, DeriveQuestion::conditions);
    printer.print(question.progress(watch.progress()).compute()?)
}

pub(super) fn minimize(args: &MinimizeArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, slice::from_ref(&args.base), watch)?;
    let printer = printer.detail(args.detail, watch);
    let bases = load::rules(&args.base, None, watch)?.minimize(watch.progress())?;
    if args.detail.summary { printer.print(bases.counts()?) } else { printer.print(bases) }
}

pub(super) fn info(args: &InfoArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.model.files, watch)?.all(args.all);
    let model = load::model(&args.model, watch)?;
    printer.print(model.info().all(args.all).progress(watch.progress()).compute()?)
}

fn rules_to_reason_from(path: &Path, model: &ModelArgs, watch: &Watch) -> Result<RuleFile> {
    let rules = load::rules(path, Some(model), watch)?;
    watch.warn(rules.caveat().as_slice());
    Ok(rules)
}
