//! Where an exploration stands: at a question, or at its result.

mod data;
mod text;

use std::{collections::BTreeSet, io::Write, sync::Arc};

use triadica_implications::exploration::Question;

use super::{claim::Claim, exploration::Exploration, history::PastAnswer, question::OpenQuestion};
use crate::{
    bases::Bases,
    error::{Error, OrStopped, Result},
    model::Model,
    print::{ResultFormat, Sealed, Style, buffered},
    progress::{Meter, Phase},
};

/// The present question of an [`Exploration`], or its result if none is left.
/// As an [`Answer`](crate::Answer), it writes what `triadica explore` prints.
#[derive(Debug)]
pub struct Standing {
    start: Model,
    answers: usize,
    /// How many rules are known, summed over the conditions.
    rules: usize,
    /// What this run did.
    change: Option<Change>,
    open: Vec<OpenQuestion>,
    stage: Stage,
    meter: Meter,
}

#[derive(Debug)]
enum Change {
    Answered(PastAnswer),
    TakenBack(PastAnswer),
}

#[derive(Debug)]
enum Stage {
    Asking { question: OpenQuestion, left: usize, is_left_exact: bool },
    Done { bases: Bases, holds_where: Option<Vec<Claim>> },
}

impl Exploration {
    /// Where it stands.
    pub fn standing(&mut self) -> Result<Standing> {
        let open = self.machine.open_questions();
        let open = open.iter().map(|(place, question)| self.named(question, place + 1)).collect();
        let question = self.question()?;
        let meter = self.enter("looking at what is left")?;
        let stage = match question {
            Some(question) => {
                let (left, is_left_exact) = self.machine.questions_left(&meter);
                Stage::Asking { question, left: left.max(1), is_left_exact }
            }
            None => self.result()?,
        };
        meter.go_on().or_stopped()?;
        let (start, answers) = (self.start.clone(), self.counterexamples.len());
        let known = self.machine.background().iter().map(|(_, under)| under);
        let confirmed = self.machine.answers().iter().map(|answer| answer.confirmed());
        let rules = known.chain(confirmed).map(|under| under.len()).sum();
        Ok(Standing { start, answers, rules, change: None, open, stage, meter })
    }

    fn result(&mut self) -> Result<Stage> {
        let bases = self.bases()?;
        if !self.has_layers() {
            return Ok(Stage::Done { bases, holds_where: None });
        }
        let (heading, all) = (Arc::clone(&bases.heading), bases.collect::<Result<Vec<_>>>()?);
        let meter = self.progress.enter(Phase::new("finding which rule holds where"))?;
        let rules = all.iter().flat_map(|base| base.rules()).map(|rule| rule.indexed.implication);
        let row = |rule| {
            let conditions = meter.go_on().map(|()| self.machine.known_under(&rule));
            Ok::<_, Error>(self.claim(&Question::new(rule, conditions.or_stopped()?)))
        };
        let rows = BTreeSet::from_iter(rules).into_iter().map(row).collect::<Result<_>>()?;
        let bases = Bases::new(heading, meter, all.into_iter().map(Ok));
        Ok(Stage::Done { bases, holds_where: Some(rows) })
    }
}

impl Standing {
    /// The question to answer now, unless none is left.
    pub fn question(&self) -> Option<&OpenQuestion> {
        match &self.stage {
            Stage::Asking { question, .. } => Some(question),
            Stage::Done { .. } => None,
        }
    }

    /// How many questions the present examples leave, this one included, and whether that is the exact
    /// number. A long count is cut short. Each counterexample can add questions, or remove some.
    pub fn questions_left(&self) -> (usize, bool) {
        match self.stage {
            Stage::Asking { left, is_left_exact, .. } => (left, is_left_exact),
            Stage::Done { .. } => (0, true),
        }
    }

    /// What the expert did not know, and no other answer has settled.
    pub fn open_questions(&self) -> &[OpenQuestion] {
        &self.open
    }

    /// Whether the rules are all those of the domain: no question is left, and none is open.
    pub fn is_complete(&self) -> bool {
        self.question().is_none() && self.open.is_empty()
    }

    /// Once a triadic exploration has no question left: each rule of its bases, with all the
    /// conditions under which it is known to hold.
    pub fn holds_where(&self) -> Option<&[Claim]> {
        match &self.stage {
            Stage::Asking { .. } => None,
            Stage::Done { holds_where, .. } => holds_where.as_deref(),
        }
    }

    /// Also tells which answer was just given, so that its reader sees which question it met.
    #[must_use]
    pub fn after_answer(self, answer: PastAnswer) -> Self {
        Self { change: Some(Change::Answered(answer)), ..self }
    }

    /// Also tells which answer was just taken back.
    #[must_use]
    pub fn after_undo(self, answer: PastAnswer) -> Self {
        Self { change: Some(Change::TakenBack(answer)), ..self }
    }
}

impl Sealed for Standing {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let meter = self.meter.clone();
        buffered(out, &meter, |out| match style.format {
            ResultFormat::Text => text::write(self, style, out),
            ResultFormat::Json => data::write_json(self, "\n", out),
            ResultFormat::JsonLines => data::write_json(self, "", out),
            ResultFormat::Csv => data::write_csv(self, out),
        })
    }
}
