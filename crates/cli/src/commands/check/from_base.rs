//! Whether a rule follows from saved ones.

use std::path::Path;

use anyhow::{Result, ensure};
use serde_json::json;
use triadica_formats::{SavedBase, SavedRules, Scope};
use triadica_implications::Implication;
use triadica_triadic::ConditionSet;

use super::{at_least_one, scope_phrase, where_it_holds};
use crate::{
    args::CheckArgs,
    load::rules,
    print::text::{arrow, listed},
    result::Answer,
    watch::{Phase, Watch},
};

pub(super) fn from_base(args: &CheckArgs, path: &Path, watch: &Watch) -> Result<(Answer, bool)> {
    let saved = rules::read(path, Some(&args.model), watch)?;
    rules::warn_if_partial(&saved, watch);
    watch.enter(Phase { activity: "reasoning", ..Phase::default() });
    let rule = Implication::new(
        rules::attributes(&saved, &args.premise, "--if")?,
        rules::attributes(&saved, &args.conclusion, "--then")?,
    );
    let all_conditions = saved.names().conditions();
    if args.list_conditions {
        ensure!(!all_conditions.is_empty(), "--where needs conditions, and these rules have none");
        let mut conditions = ConditionSet::new();
        for condition in ConditionSet::full(all_conditions.len()).iter() {
            let base = saved.base_given(&ConditionSet::from_iter([condition]))?;
            conditions.extend(base.implications().entails(&rule).then_some(condition));
        }
        let asked = arrow(saved.names().attributes(), &rule);
        return Ok((where_it_holds(&asked, saved.names(), &conditions), true));
    }
    let bases = match args.under_each.as_slice() {
        [] => vec![rules::base(&saved, &args.given)?],
        values => saved.bases_under_each(&at_least_one(rules::conditions(
            &saved,
            values,
            "--under-each",
        )?)?)?,
    };
    Ok(entailment(&saved, &bases, &rule))
}

/// Whether each of the bases entails the rule, with the chains that prove it.
fn entailment(saved: &SavedRules, bases: &[&SavedBase], rule: &Implication) -> (Answer, bool) {
    let names = saved.names();
    let (attributes, conditions) = (names.attributes(), names.conditions());
    let is_separate = saved.scope() == Some(Scope::UnderEach);
    let asked = arrow(attributes, rule);
    let (mut chain, mut lines) = (Vec::new(), Vec::new());
    for base in bases {
        let scope = scope_phrase(is_separate, conditions, base.conditions());
        let implications = base.implications();
        let Some(proof) = implications.proof(rule) else {
            let closure = implications.closure(rule.premise());
            let missing = listed(attributes, rule.conclusion().difference(&closure).iter());
            let answer = Answer::new("entailment")
                .field("holds", false)
                .field("chain", json!([]))
                .field("closure", names.of_attributes(&closure))
                .line(format!("No: {asked} does not follow{scope}."))
                .line(format!(
                    "The premise leads to {}, but not to {missing}.",
                    listed(attributes, closure.iter())
                ));
            return (answer, false);
        };
        let how = if proof.is_empty() { ", since the premise has the conclusion." } else { ", by" };
        lines.push(format!("Yes: {asked} follows{scope}{how}"));
        for place in proof {
            let used = &implications.implications()[place];
            chain.push(json!({
                "conditions": names.of_conditions(base.conditions()),
                "premise": names.of_attributes(used.premise()),
                "conclusion": names.of_attributes(used.conclusion()),
            }));
            lines.push(match base.support(place) == Some(0) {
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
