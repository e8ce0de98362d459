use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::json;
use triadica_formats::NamedModel;
use triadica_implications::{Implication, conditional};
use triadica_triadic::ConditionSet;

use crate::{
    Status,
    args::CheckArgs,
    load,
    print::{
        Printer,
        spelling::named,
        text::{arrow, listed},
    },
    result::{Answer, Kind, Scope},
    saved::{Saved, SavedBase},
    watch::{Phase, Watch},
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

fn in_model(args: &CheckArgs, model: &NamedModel, watch: &Watch) -> Result<(Answer, bool)> {
    watch.enter(Phase { activity: "checking the rule", ..Phase::default() });
    let names = model.names();
    let rule = Implication::new(
        names.attribute_set(&args.premise).context("--if")?,
        names.attribute_set(&args.conclusion).context("--then")?,
    );
    let asked = arrow(names.attributes(), &rule);
    if args.list_conditions {
        let conditions = conditional::holds_where(load::triadic(model, "--where")?, &rule);
        return Ok((where_it_holds(&asked, names.conditions(), &conditions), true));
    }
    let (contexts, scope) = if !args.under_each.is_empty() {
        load::triadic(model, "--under-each")?;
        let conditions = names.condition_set(&args.under_each).context("--under-each")?;
        let singles = conditions.iter().map(|one| ConditionSet::from_iter([one])).collect();
        (singles, scope_phrase(true, names.conditions(), &conditions))
    } else {
        if !args.given.is_empty() {
            load::triadic(model, "--given")?;
        }
        ensure!(
            !args.given.is_empty() || Kind::of(model.model()) != Kind::Triadic,
            "in a triadic context a rule holds under conditions; add --given, --under-each or --where"
        );
        let conditions = names.condition_set(&args.given).context("--given")?;
        (vec![conditions.clone()], scope_phrase(false, names.conditions(), &conditions))
    };
    let (mut having, mut refuting) = Default::default();
    for conditions in &contexts {
        let context = model.model().conditional_context(conditions);
        having = context.extent(rule.premise()).union(&having);
        refuting = rule.counterexamples(&context).union(&refuting);
    }
    let (support, holds) = (having.len(), refuting.is_empty());
    let verdict = match (holds, support) {
        (true, 0) => {
            format!("Yes: {asked} holds{scope}, but only because no object has the premise.")
        }
        (true, _) => {
            format!("Yes: {asked} holds{scope}, with a support of {}.", counted(support, "object"))
        }
        (false, _) => format!("No: {asked} does not hold{scope}."),
    };
    let mut answer = Answer::new("check")
        .field("holds", holds)
        .field("support", support)
        .field("counterexamples", named(names.objects(), refuting.iter()))
        .line(verdict);
    if !holds {
        let (count, who) = (refuting.len(), listed(names.objects(), refuting.iter()));
        answer = answer.line(format!(
            "Refuted by {count} of {} with the premise: {who}",
            counted(support, "object")
        ));
    }
    Ok((answer, holds))
}

fn from_base(args: &CheckArgs, path: &Path, watch: &Watch) -> Result<(Answer, bool)> {
    let saved = Saved::read(path, Some(&args.model), watch)?;
    saved.warn_if_partial(watch);
    watch.enter(Phase { activity: "reasoning", ..Phase::default() });
    let rule = Implication::new(
        saved.attribute_set(&args.premise, "--if")?,
        saved.attribute_set(&args.conclusion, "--then")?,
    );
    let all_conditions = &saved.heading.conditions;
    if args.list_conditions {
        ensure!(!all_conditions.is_empty(), "--where needs conditions, and these rules have none");
        let mut conditions = ConditionSet::new();
        for condition in ConditionSet::full(all_conditions.len()).iter() {
            let base = saved.base_given(&ConditionSet::from_iter([condition]))?;
            conditions.extend(base.implications().entails(&rule).then_some(condition));
        }
        let asked = arrow(&saved.heading.attributes, &rule);
        return Ok((where_it_holds(&asked, all_conditions, &conditions), true));
    }
    let bases = match args.under_each.as_slice() {
        [] => vec![saved.base_for(&args.given)?],
        values => saved.bases_under_each(&saved.condition_set(values, "--under-each")?)?,
    };
    Ok(entailment(&saved, &bases, &rule))
}

/// Whether each of the bases entails the rule, with the chains that prove it.
fn entailment(saved: &Saved, bases: &[&SavedBase], rule: &Implication) -> (Answer, bool) {
    let (attributes, conditions) = (&saved.heading.attributes, &saved.heading.conditions);
    let is_separate = saved.heading.scope == Some(Scope::UnderEach);
    let asked = arrow(attributes, rule);
    let (mut chain, mut lines) = (Vec::new(), Vec::new());
    for base in bases {
        let scope = scope_phrase(is_separate, conditions, &base.conditions);
        let implications = base.implications();
        let Some(proof) = implications.proof(rule) else {
            let closure = implications.closure(rule.premise());
            let missing = listed(attributes, rule.conclusion().difference(&closure).iter());
            let answer = Answer::new("entailment")
                .field("holds", false)
                .field("chain", json!([]))
                .field("closure", named(attributes, closure.iter()))
                .line(format!("No: {asked} does not follow{scope}."))
                .line(format!(
                    "The premise leads to {}, but not to {missing}.",
                    listed(attributes, closure.iter())
                ));
            return (answer, false);
        };
        let how = if proof.is_empty() { ", since the premise has the conclusion." } else { ", by" };
        lines.push(format!("Yes: {asked} follows{scope}{how}"));
        for step in proof.into_iter().map(|place| &base.rules[place]) {
            let used = &step.implication;
            chain.push(json!({
                "conditions": named(conditions, base.conditions.iter()),
                "premise": named(attributes, used.premise().iter()),
                "conclusion": named(attributes, used.conclusion().iter()),
            }));
            lines.push(match step.is_impossible() {
                true => format!(
                    "  {} → (everything), as no object has this premise",
                    listed(attributes, used.premise().iter())
                ),
                false => format!("  {}", arrow(attributes, used)),
            });
        }
    }
    (Answer { lines, ..Answer::new("entailment").field("holds", true).field("chain", chain) }, true)
}

fn where_it_holds(asked: &str, names: &[String], conditions: &ConditionSet) -> Answer {
    let verdict = match conditions.is_empty() {
        true => format!("{asked} holds under no single condition."),
        false => format!(
            "{asked} holds under {} of {}: {}",
            conditions.len(),
            counted(names.len(), "condition"),
            listed(names, conditions.iter())
        ),
    };
    Answer::new("check-where").field("conditions", named(names, conditions.iter())).line(verdict)
}

fn scope_phrase(is_separate: bool, names: &[String], conditions: &ConditionSet) -> String {
    match (is_separate, conditions.is_empty()) {
        (true, _) => format!(" under each of {}", listed(names, conditions.iter())),
        (false, false) => format!(" given {}", listed(names, conditions.iter())),
        (false, true) => String::new(),
    }
}
