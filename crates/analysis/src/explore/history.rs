//! The answers so far.

use std::{fmt, io::Write};

use serde_json::Value;
use triadica_dyadic::AttributeSet;
use triadica_implications::exploration::Example;
use triadica_triadic::Condition;

use super::{claim::Claim, exploration::Exploration};
use crate::{
    error::Result,
    model::owned,
    phrases::{joined, shown},
    print::{Record, ResultFormat, Sealed, Style, csv},
};

/// An answer that was given. It displays as `Does everything have fur? No: cod.`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PastAnswer {
    number: usize,
    claim: Claim,
    verdict: &'static str,
    holds_under: Vec<String>,
    counterexample: Option<String>,
    has: Vec<Vec<String>>,
    unknown: Vec<Vec<String>>,
}

/// The answers of an exploration, in order. As an [`Answer`](crate::Answer), it lists them.
#[derive(Clone, Debug)]
pub struct History(Vec<PastAnswer>);

impl PastAnswer {
    /// Its number, counted from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// `yes`, `no` or `skip`.
    pub fn verdict(&self) -> &str {
        self.verdict
    }

    /// What it answers.
    pub fn claim(&self) -> &Claim {
        &self.claim
    }

    /// Those of the conditions under which it confirms the rule.
    pub fn holds_under(&self) -> &[String] {
        &self.holds_under
    }

    /// The name of its counterexample.
    pub fn counterexample(&self) -> Option<&str> {
        self.counterexample.as_deref()
    }

    /// What its counterexample was said to have: a list for each condition of a triadic context, or
    /// else just one. Without a counterexample there is no list.
    pub fn has(&self) -> &[Vec<String>] {
        &self.has
    }

    /// What was left unknown of its counterexample, in the form of [`has`](Self::has).
    pub fn unknown(&self) -> &[Vec<String>] {
        &self.unknown
    }

    pub(super) fn to_json(&self) -> Value {
        let mut value = self.claim.to_json();
        value["number"] = self.number.into();
        value["answer"] = self.verdict.into();
        value["holds_under"] = self.holds_under.clone().into();
        if let Some(name) = &self.counterexample {
            value["counterexample"] =
                serde_json::json!({"name": name, "has": self.has, "unknown": self.unknown});
        }
        value
    }
}

impl History {
    /// The answers.
    pub fn answers(&self) -> &[PastAnswer] {
        &self.0
    }
}

impl Exploration {
    /// The answers so far.
    pub fn history(&self) -> History {
        History((0..self.counterexamples.len()).map(|place| self.past(place)).collect())
    }

    pub(super) fn past(&self, place: usize) -> PastAnswer {
        let answer = &self.machine.answers()[place];
        let cells =
            |part| answer.counterexample().map(|it| self.cells(it, part)).unwrap_or_default();
        let earlier = self.counterexamples[..place].iter().flatten().count();
        PastAnswer {
            number: place + 1,
            claim: self.claim_among(answer.question(), self.start.objects().len() + earlier),
            verdict: match answer.counterexample() {
                Some(_) => "no",
                None if answer.is_unknown() => "skip",
                None => "yes",
            },
            holds_under: owned(self.names_of_layers(answer.confirmed())),
            counterexample: self.counterexamples[place].clone(),
            has: cells(Example::has).into_iter().map(owned).collect(),
            unknown: cells(Example::unknown).into_iter().map(owned).collect(),
        }
    }

    /// A part of an example under each condition, by name.
    pub(super) fn cells(
        &self,
        example: &Example,
        part: fn(&Example, Condition) -> AttributeSet,
    ) -> Vec<Vec<&str>> {
        let row = |layer| self.start.names().of_attributes(&part(example, layer));
        self.layers().iter().map(row).collect()
    }
}

impl fmt::Display for PastAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (claim, under) = (&self.claim, joined(&self.holds_under));
        match (self.counterexample.as_deref().map(shown), self.holds_under.len()) {
            (Some(name), 0) => write!(f, "{claim} No: {name}."),
            (Some(name), _) => write!(f, "{claim} Under {under} yes, but no: {name}."),
            _ if self.verdict == "skip" => write!(f, "{claim} Don't know."),
            (_, count) if count < claim.conditions().len() => {
                write!(f, "{claim} Under {under}, yes.")
            }
            _ => write!(f, "{claim} Yes."),
        }
    }
}

impl Sealed for History {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let answers: Vec<_> = self.0.iter().map(PastAnswer::to_json).collect();
        if style.format == ResultFormat::Csv {
            let keys = ["number", "conditions", "premise", "conclusion", "answer", "holds_under"];
            let mut text = keys.join(",") + ",counterexample\n";
            for answer in &answers {
                let cells = keys.map(|key| csv::cell(&answer[key])).join(",");
                text += &format!("{cells},{}\n", csv::cell(&answer["counterexample"]["name"]));
            }
            out.write_all(text.as_bytes())?;
            return Ok(out.flush()?);
        }
        let record = Record::new("exploration-answers").field("answers", answers);
        let record = if self.0.is_empty() { record.line("No answer yet.") } else { record };
        let width = self.0.len().to_string().len();
        let line = |answer: &PastAnswer| format!("{:width$}. {answer}", answer.number);
        self.0.iter().map(line).fold(record, Record::line).write(style, out)
    }
}
