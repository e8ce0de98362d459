//! An exploration at a terminal, for someone who knows the domain and need know no FCA.

mod counterexample;
mod prompts;
mod sheet;
mod terminal;
mod words;

use anyhow::{Context, Result};
use prompts::{Break, Prompts, Step};
use triadica_analysis::{OpenQuestion, Reply, Standing};
use words::{FAREWELL, MenuWords, NOT_SAVED, TAKE_BACK, WELCOME, for_shell};

use crate::{commands::Session, watch::Watch};

/// How a dialogue ends. In each case, every answer is saved.
pub(crate) enum Ending {
    Done,
    PutDown,
    Interrupted,
}

#[derive(Clone, Copy)]
enum Choice {
    Yes,
    No,
    Partly,
    Skip,
    TakeBack,
    Stop,
}

struct Dialogue<'a> {
    session: &'a mut Session,
    prompts: Prompts<'a>,
    watch: &'a Watch,
}

pub(crate) fn run(session: &mut Session, watch: &Watch) -> Result<Ending> {
    session.save()?;
    let mut dialogue = Dialogue { session, prompts: Prompts::new(watch), watch };
    let (name, mut is_first) = (dialogue.session.name().to_owned(), true);
    let ending = loop {
        dialogue.session.catch_up(watch)?;
        let standing = dialogue.session.exploration.standing()?;
        if standing.is_complete() {
            break Ending::Done;
        }
        if std::mem::take(&mut is_first) {
            dialogue.prompts.say(WELCOME);
            dialogue
                .prompts
                .say(format!("Every answer is saved in {name}, so you can stop at any time."));
        }
        match dialogue.turn(&standing) {
            Ok(Some(ending)) => break ending,
            Ok(None) | Err(Break::Back) => {}
            Err(Break::Interrupted) => break Ending::Interrupted,
            Err(Break::Failed(error)) => return Err(error),
        }
    };
    match ending {
        Ending::Done if is_first => {}
        Ending::Done => dialogue.prompts.say(format!("\n{FAREWELL}\n")),
        _ => dialogue.prompts.say(format!(
            "\nYour answers are saved. To go on:\ntriadica explore --state {}",
            for_shell(&name)
        )),
    }
    Ok(ending)
}

impl Dialogue<'_> {
    fn turn(&mut self, standing: &Standing) -> Step<Option<Ending>> {
        self.prompts.say(format!("\n{}", standing.headline()));
        let Some(question) = standing.question() else {
            return self.offer_open_questions(standing);
        };
        self.prompts.emphasise(question);
        self.prompts.say(question.reason());

        let open = unsettled(question);
        let mut choices = vec![("Yes", Choice::Yes), ("No, I know a counterexample", Choice::No)];
        choices.push(("I don't know", Choice::Skip));
        if question.claim().conclusion().len() > 1 || open.len() > 1 {
            choices.push(("Part of it is true", Choice::Partly));
        }
        choices.extend((question.number() > 1).then_some((TAKE_BACK, Choice::TakeBack)));
        choices.push(("Stop for now", Choice::Stop));
        let choice = match self.prompts.menu("Your answer:", &choices) {
            Err(Break::Back) => Choice::Stop,
            choice => choice?,
        };
        match choice {
            Choice::Yes => drop(self.give(question, Reply::yes())?),
            Choice::Skip => drop(self.give(question, Reply::skip())?),
            Choice::No => self.refute(question)?,
            Choice::Partly => self.confirm_part(question, &open)?,
            Choice::TakeBack => self.choose_answer_to_take_back()?,
            Choice::Stop => return Ok(Some(Ending::PutDown)),
        }
        Ok(None)
    }

    fn confirm_part(&mut self, question: &OpenQuestion, open: &[String]) -> Step<()> {
        let (mut reply, conclusion) = (Reply::yes(), question.claim().conclusion());
        if conclusion.len() > 1 {
            let message = "Tick those for which the answer is yes:";
            reply = reply.only(self.prompts.at_least_one_of(message, conclusion)?);
        }
        if open.len() > 1 {
            let message = "Tick the conditions under which it is yes:";
            reply = reply.holds_under(self.prompts.at_least_one_of(message, open)?);
        }
        self.give(question, reply).map(drop)
    }

    /// Records and saves an answer. False if it was refused, and a changed one might be taken.
    fn give(&mut self, question: &OpenQuestion, reply: Reply) -> Step<bool> {
        let reply = reply.to(question.id());
        loop {
            let has_changed = self.session.catch_up(self.watch).context(NOT_SAVED)?;
            let mut changed = self.session.exploration.clone();
            let is_overtaken =
                has_changed && changed.question()?.is_none_or(|now| now.id() != question.id());
            if is_overtaken {
                self.prompts.object(format!(
                    "Another run has changed {}, and this is no longer the question. Your answer is not recorded.",
                    self.session.name()
                ));
                return Ok(true);
            }
            if let Err(refusal) = changed.answer(&reply) {
                self.prompts.object(refusal.worded(&MenuWords));
                return Ok(false);
            }
            if self.session.try_change_to(changed).context(NOT_SAVED)? {
                return Ok(true);
            }
        }
    }

    fn choose_answer_to_take_back(&mut self) -> Step<()> {
        let history = self.session.exploration.history();
        let latest_first = history.answers().iter().rev();
        let lines: Vec<_> = latest_first.map(|it| format!("{}. {it}", it.number())).collect();
        let place = self.prompts.one_of("Which answer? The others are kept.", &lines)?;
        self.take_back(lines.len() - place)
    }

    fn offer_open_questions(&mut self, standing: &Standing) -> Step<Option<Ending>> {
        let open = standing.open_questions();
        let mut lines = vec!["Show the result as it is".to_owned()];
        lines.extend(open.iter().map(|question| format!("Ask again: {question}")));
        match self.prompts.one_of("What now?", &lines) {
            Ok(0) | Err(Break::Back) => Ok(Some(Ending::Done)),
            place => self.take_back(open[place? - 1].number()).map(|()| None),
        }
    }

    /// If another run came first, the number may mean another answer by now.
    fn take_back(&mut self, number: usize) -> Step<()> {
        let mut changed = self.session.exploration.clone();
        changed.undo(Some(number))?;
        match self.session.try_change_to(changed)? {
            true => self.prompts.say(format!("Answer {number} is taken back.")),
            false => self.prompts.object(format!(
                "Another run has changed {}, so nothing is taken back.",
                self.session.name()
            )),
        }
        Ok(())
    }
}

/// The conditions of a question under which the answer is not known yet.
fn unsettled(question: &OpenQuestion) -> Vec<String> {
    let is_open = |condition: &&String| !question.settled_conditions().contains(condition);
    question.claim().conditions().iter().filter(is_open).cloned().collect()
}
