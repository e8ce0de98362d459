//! `explore`: one step from flags, a whole run with an expert, or the dialogue.

mod exports;
mod session;
mod state_file;

use std::{
    io::{self, IsTerminal},
    time::{Duration, Instant},
};

use anyhow::Result;
use exports::Exports;
pub(crate) use session::Session;
use triadica_analysis::{Counterexample, Model, Reply, ResultFormat};

use crate::{
    args::{ExploreArgs, StepArgs, with_names, with_value},
    dialogue::{self, Ending},
    exit::ExitStatus,
    load,
    output::{Printer, chosen_format},
    watch::Watch,
};

/// An expert's answers come too fast to be saved one by one, and can be had again.
const BETWEEN_SAVES: Duration = Duration::from_secs(1);

pub(super) fn run(args: &ExploreArgs, watch: &Watch) -> Result<ExitStatus> {
    let inputs = [&args.model.files[..], &args.background, &args.expert].concat();
    let exports = Exports::new(args, &inputs, watch)?;
    let printer = Printer::open(&args.output, &inputs, watch)?.all(args.all);
    let expert = load::expert(&args.expert, &args.model, watch)?;
    let mut session = Session::open(args, expert.as_ref(), watch)?;
    exports.check(&session.exploration)?;

    let (step, mut is_to_print) = (&args.step, true);
    let answered = reply(step).map(|reply| session.exploration.answer(&reply)).transpose()?;
    let taken_back = step.undo.map(|number| session.exploration.undo(number)).transpose()?;
    if step.answers {
        session.save()?;
        exports.write(&mut session.exploration)?;
        return printer.print(session.exploration.history()).map(|()| ExitStatus::Done);
    } else if let Some(expert) = &expert {
        consult(&mut session, expert, watch)?;
    } else if answered.is_none() && taken_back.is_none() && is_at_a_terminal(args)? {
        match dialogue::run(&mut session, watch)? {
            Ending::Interrupted => return Ok(ExitStatus::Interrupted),
            Ending::PutDown => is_to_print = args.output.path.is_some(),
            Ending::Done => {}
        }
    }
    // Saving comes late, so that a run which fails or reaches a limit has changed nothing.
    let standing = session.exploration.standing()?;
    let standing = with_value(standing, answered, |it, answer| it.after_answer(answer));
    let standing = with_value(standing, taken_back, |it, answer| it.after_undo(answer));
    session.save()?;
    exports.write(&mut session.exploration)?;
    if is_to_print {
        printer.print(standing)?;
    }
    Ok(ExitStatus::Done)
}

fn reply(step: &StepArgs) -> Option<Reply> {
    let reply = match &step.no {
        Some(name) => Reply::no(Counterexample::new(name).has(&step.has).unknown(&step.unknown)),
        None if step.yes => Reply::yes(),
        None if step.skip => Reply::skip(),
        None => return None,
    };
    let reply = with_names(reply, &step.holds_under, Reply::holds_under);
    Some(with_value(with_names(reply, &step.only, Reply::only), step.question.as_ref(), Reply::to))
}

fn consult(session: &mut Session, expert: &Model, watch: &Watch) -> Result<()> {
    let mut expert = session.exploration.consult(expert)?;
    watch.warn(expert.warnings());
    let mut saved = Instant::now();
    while expert.answer_one()? {
        if let Some(file) = session.file.as_mut().filter(|_| saved.elapsed() > BETWEEN_SAVES) {
            file.save(expert.exploration())?;
            saved = Instant::now();
        }
    }
    Ok(())
}

/// Whether a person is there, and has not asked for data on the screen.
fn is_at_a_terminal(args: &ExploreArgs) -> Result<bool> {
    let is_text = chosen_format(&args.output)?.is_none_or(|format| format == ResultFormat::Text);
    let is_for_reading = args.output.path.is_some() || is_text && io::stdout().is_terminal();
    Ok(is_for_reading && io::stdin().is_terminal() && io::stderr().is_terminal())
}
