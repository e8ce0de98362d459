//! The standing for people.

use std::io::Write;

use triadica_formats::{Message, ModelKind, Setting, message};
use unicode_width::UnicodeWidthStr;

use super::{Change, Stage, Standing};
use crate::{
    error::Result,
    explore::claim::Claim,
    model::Model,
    phrases::{counted, grouped, joined, shown},
    print::{Out, Sealed, Style},
};

/// Up to this many conditions get a column each in the table of which rule holds where.
const MOST_COLUMNS: usize = 8;

/// A list of rules is short up to this length. A longer table is cut, if the style cuts lists.
const MOST_ROWS: usize = 40;

pub(super) fn write(standing: Standing, style: Style, out: &mut Out) -> Result<()> {
    let bold = style.emphasis();
    match &standing.change {
        Some(Change::Answered(it)) => writeln!(out, "Answer {}: {it}\n", it.number())?,
        Some(Change::TakenBack(it)) => writeln!(out, "Took back answer {}: {it}\n", it.number())?,
        None => {}
    }
    if let Some(question) = standing.question() {
        writeln!(out, "{}\n{bold}{question}{bold:#}\n{}", standing.headline(), question.reason())?;
        let advice = how_to_answer(!question.claim().conditions().is_empty());
        return Ok(writeln!(out, "\n{}", style.worded(&advice))?);
    }
    writeln!(out, "{bold}{}{bold:#}\n", standing.headline())?;
    if let Stage::Done { bases, holds_where } = standing.stage {
        // Whoever has just confirmed a rule looks for it, even if no example has its premise.
        let is_short = standing.start.kind() != ModelKind::MetaModel && standing.rules <= MOST_ROWS;
        bases.write_to(if is_short { style.all(true) } else { style }, out)?;
        if let Some(rows) = holds_where.filter(|rows| !rows.is_empty()) {
            writeln!(out, "\n{bold}Which rule holds where{bold:#}")?;
            write_table(&rows, &standing.start, style, out)?;
        }
    }
    if let Some(first) = standing.open.first() {
        writeln!(out, "\n{bold}Still open{bold:#}")?;
        for question in &standing.open {
            writeln!(out, "  {}. {question}", question.number())?;
        }
        let advice = message![
            "To be asked one again, take back its answer, as with ",
            Setting::Undo.set(first.number()),
            "."
        ];
        writeln!(out, "{}", style.worded(&advice))?;
    }
    Ok(())
}

impl Standing {
    /// How far it has come, such as `Question 3. The present examples leave 7 open questions.`
    pub fn headline(&self) -> String {
        let (answers, open) = (counted(self.answers, "answer"), self.open.len());
        let Some(question) = self.question() else {
            return match open {
                0 => format!("The exploration is complete after {answers}."),
                1 => format!("The exploration is incomplete after {answers}: 1 question is open."),
                _ => format!(
                    "The exploration is incomplete after {answers}: {} are open.",
                    counted(open, "question")
                ),
            };
        };
        let (count, is_exact) = self.questions_left();
        let left = format!(
            "{}{}",
            if is_exact { "" } else { "at least " },
            counted(count, "open question")
        );
        let skipped = match open {
            0 => String::new(),
            _ => format!(" Skipped so far: {}.", grouped(open as u64)),
        };
        format!("Question {}. The present examples leave {left}.{skipped}", question.number())
    }
}

fn how_to_answer(has_conditions: bool) -> Message {
    let cells = if has_conditions { "CONDITION:A,B" } else { "A,B" };
    message![
        "Answer with ",
        Setting::Yes.advised(),
        ", with ",
        Setting::No.set("NAME"),
        " ",
        Setting::Has.set(cells),
        ", or with ",
        Setting::Skip.advised(),
        ".",
    ]
}

fn write_table(rows: &[Claim], model: &Model, style: Style, out: &mut Out) -> Result<()> {
    let (attributes, conditions) = (model.attributes(), model.conditions());
    let headings: Vec<_> = conditions.iter().map(|name| shown(name)).collect();
    let has_columns = conditions.len() <= MOST_COLUMNS;
    if has_columns {
        writeln!(out, "  {}", headings.join("  "))?;
    }
    let most = if style.cuts() { MOST_ROWS } else { usize::MAX };
    for rule in rows.iter().take(most) {
        let (premise, conclusion) = (rule.premise(), rule.conclusion());
        let is_sweeping = premise.len() + conclusion.len() == attributes.len();
        let text = match is_sweeping && conclusion.len() > 2 {
            true => format!("{} → (everything)", joined(premise)),
            false => format!("{} → {}", joined(premise), joined(conclusion)),
        };
        if !has_columns {
            writeln!(out, "  {text}  [{}]", joined(rule.conditions()))?;
            continue;
        }
        for (condition, heading) in conditions.iter().zip(&headings) {
            let mark = if rule.conditions().contains(condition) { "x" } else { "." };
            write!(out, "  {mark:^width$}", width = heading.width())?;
        }
        writeln!(out, "  {text}")?;
    }
    if let Some(more @ 1..) = rows.len().checked_sub(most) {
        let all = style.worded(&Setting::All.advised().into());
        writeln!(out, "  … {} ({all} lists them)", counted(more, "more rule"))?;
    }
    Ok(())
}
