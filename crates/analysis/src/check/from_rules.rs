//! Whether a rule follows from saved ones.

use std::io::Write;

use serde_json::{Value, json};
use triadica_formats::{SavedBase, Scope, Setting, message};
use triadica_implications::Implication;
use triadica_triadic::ConditionSet;

use super::{
    holds_where::HoldsWhere,
    question::{CheckQuestion, at_least_one, scope_phrase},
};
use crate::{
    bases::Rule,
    error::{Error, OrStopped, Result},
    model::{Conditions, owned},
    phrases::{arrow, joined},
    print::{Record, Sealed, Style},
    progress::{Meter, Phase},
    rule_file::RuleFile,
};

/// Whether a rule follows from others: with a proof if it does, and with the gap if it does not.
#[derive(Clone, Debug)]
pub struct Entailment {
    rule: String,
    outcome: Outcome,
}

#[derive(Clone, Debug)]
enum Outcome {
    /// For each base that was asked, its conditions in words and the rules that were used.
    Proved(Vec<(String, Vec<Rule>)>),
    Refuted {
        scope: String,
        closure: Vec<String>,
        missing: Vec<String>,
    },
}

impl CheckQuestion<RuleFile> {
    /// Whether the rule follows from the base for the named conditions, or from each such base.
    pub fn entailment(&self) -> Result<Entailment> {
        let (file, (rule, meter)) = (&self.of, self.rule()?);
        let (names, is_separate) =
            (file.saved.names(), file.saved.scope() == Some(Scope::UnderEach));
        let answer = |outcome| Ok(Entailment { rule: arrow(names.attributes(), &rule), outcome });
        let mut proofs = Vec::new();
        for base in self.bases()? {
            meter.go_on().or_stopped()?;
            let scope = scope_phrase(is_separate, names.conditions(), base.conditions());
            let Some(proof) = base.implications().proof(&rule) else {
                let reached = base.implications().closure(rule.premise());
                let missing = owned(names.of_attributes(&rule.conclusion().difference(&reached)));
                let closure = owned(names.of_attributes(&reached));
                return answer(Outcome::Refuted { scope, closure, missing });
            };
            let used = proof.into_iter().map(|place| Rule::saved(&file.heading, base, place));
            proofs.push((scope, used.collect()));
        }
        answer(Outcome::Proved(proofs))
    }

    /// The single conditions under which the rule follows, whichever were named.
    pub fn holds_where(&self) -> Result<HoldsWhere> {
        let (saved, (rule, meter)) = (&self.of.saved, self.rule()?);
        let count = saved.names().conditions().len();
        if count == 0 {
            let message = message![Setting::Where, " needs conditions, and these rules have none"];
            return Err(Error::unsupported(message));
        }
        let mut conditions = ConditionSet::new();
        for condition in ConditionSet::full(count).iter() {
            meter.go_on().or_stopped()?;
            let base = saved.base_given(&ConditionSet::from_iter([condition]))?;
            conditions.extend(base.implications().entails(&rule).then_some(condition));
        }
        Ok(HoldsWhere::new(&rule, saved.names(), &conditions))
    }

    fn rule(&self) -> Result<(Implication, Meter)> {
        let meter = self.progress.enter(Phase::new("reasoning"))?;
        let premise = self.of.attributes_for(&self.premise, Setting::If)?;
        let conclusion = self.of.attributes_for(&self.conclusion, Setting::Then)?;
        Ok((Implication::new(premise, conclusion), meter))
    }

    fn bases(&self) -> Result<Vec<&SavedBase>> {
        Ok(match &self.conditions {
            None => vec![self.of.base_given(None)?],
            Some(Conditions::Given(names)) => vec![self.of.base_given(Some(names))?],
            Some(Conditions::UnderEach(names)) => {
                let conditions = at_least_one(self.of.conditions_for(names, Setting::UnderEach)?)?;
                self.of.saved.bases_under_each(&conditions)?
            }
        })
    }
}

impl Entailment {
    /// Whether the rule follows.
    pub fn holds(&self) -> bool {
        matches!(self.outcome, Outcome::Proved(_))
    }

    /// The rules that prove it, in the order of their use. There are none if it does not follow.
    pub fn chain(&self) -> impl Iterator<Item = &Rule> {
        let proofs = if let Outcome::Proved(proofs) = &self.outcome { &proofs[..] } else { &[] };
        proofs.iter().flat_map(|(_, used)| used)
    }

    /// If it does not follow, all that does follow from the premise.
    pub fn closure(&self) -> Option<&[String]> {
        if let Outcome::Refuted { closure, .. } = &self.outcome { Some(closure) } else { None }
    }
}

impl Sealed for Entailment {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let chain: Vec<_> = self.chain().map(step).collect();
        let record = Record::new("entailment").field("holds", self.holds()).field("chain", chain);
        let record = match &self.outcome {
            Outcome::Proved(proofs) => (proofs.iter())
                .fold(record, |record, (scope, used)| with_proof(record, &self.rule, scope, used)),
            Outcome::Refuted { scope, closure, missing } => {
                let (reached, missing) = (joined(closure), joined(missing));
                (record.field("closure", closure.as_slice()))
                    .line(format!("No: {} does not follow{scope}.", self.rule))
                    .line(format!("The premise leads to {reached}, but not to {missing}."))
            }
        };
        record.write(style, out)
    }
}

fn step(rule: &Rule) -> Value {
    json!({
        "conditions": rule.conditions(),
        "premise": rule.premise(),
        "conclusion": rule.conclusion(),
    })
}

fn with_proof(record: Record, rule: &str, scope: &str, used: &[Rule]) -> Record {
    let how = if used.is_empty() { ", since the premise has the conclusion." } else { ", by" };
    used.iter().fold(record.line(format!("Yes: {rule} follows{scope}{how}")), |record, step| {
        let why = if step.is_impossible() { ", as no object has this premise" } else { "" };
        record.line(format!("  {step}{why}"))
    })
}
