//! Whether a rule holds of a model's objects.

use anyhow::{Context, Result, ensure};
use triadica_formats::{ModelKind, NamedModel};
use triadica_implications::{Implication, conditional};
use triadica_triadic::ConditionSet;

use super::{at_least_one, scope_phrase, where_it_holds};
use crate::{
    args::CheckArgs,
    load,
    print::text::{arrow, listed},
    result::Answer,
    watch::{Phase, Watch},
    wording::counted,
};

pub(super) fn in_model(
    args: &CheckArgs,
    model: &NamedModel,
    watch: &Watch,
) -> Result<(Answer, bool)> {
    watch.enter(Phase { activity: "checking the rule", ..Phase::default() });
    let names = model.names();
    let rule = Implication::new(
        names.attribute_set(&args.premise).context("--if")?,
        names.attribute_set(&args.conclusion).context("--then")?,
    );
    let asked = arrow(names.attributes(), &rule);
    if args.list_conditions {
        let conditions = conditional::holds_where(load::triadic(model, "--where")?, &rule);
        return Ok((where_it_holds(&asked, names, &conditions), true));
    }
    let (contexts, scope) = if !args.under_each.is_empty() {
        load::triadic(model, "--under-each")?;
        let conditions =
            at_least_one(names.condition_set(&args.under_each).context("--under-each")?)?;
        let singles = conditions.iter().map(|one| ConditionSet::from_iter([one])).collect();
        (singles, scope_phrase(true, names.conditions(), &conditions))
    } else {
        if !args.given.is_empty() {
            load::triadic(model, "--given")?;
        }
        ensure!(
            !args.given.is_empty() || ModelKind::of(model.model()) != ModelKind::Triadic,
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
        .field("counterexamples", names.of_objects(&refuting))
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
