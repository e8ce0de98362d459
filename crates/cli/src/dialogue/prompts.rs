//! The kinds of prompt. They are on standard error, and every name in them stays text.

use std::{collections::BTreeSet, fmt::Display, io::Write};

use anstyle::{AnsiColor, Style};
use inquire::{InquireError, MultiSelect, Select, Text, list_option::ListOption};
use triadica_analysis::harmless;

use super::terminal::Terminal;
use crate::watch::Watch;

/// With the question and the help, this fits on 24 lines.
const PAGE: usize = 14;

/// Why a prompt has no answer.
pub(super) enum Break {
    /// Esc.
    Back,
    /// Ctrl-C.
    Interrupted,
    Failed(anyhow::Error),
}

pub(super) type Step<T> = Result<T, Break>;

pub(super) struct Prompts<'a> {
    watch: &'a Watch,
    terminal: Terminal,
}

impl<'a> Prompts<'a> {
    pub(super) fn new(watch: &'a Watch) -> Self {
        Self { watch, terminal: Terminal::take(watch) }
    }

    pub(super) fn say(&self, text: impl Display) {
        self.write(Style::new(), text);
    }

    pub(super) fn emphasise(&self, text: impl Display) {
        self.write(Style::new().bold(), text);
    }

    pub(super) fn object(&self, text: impl Display) {
        self.write(AnsiColor::Red.on_default(), text);
    }

    /// A few fixed choices, each of which its first letter picks too.
    pub(super) fn menu<T: Copy>(&self, message: &str, choices: &[(&str, T)]) -> Step<T> {
        let starts_so = |typed: &str, _: &&str, label: &str, place: usize| {
            label.to_lowercase().starts_with(&typed.to_lowercase()).then_some(-(place as i64))
        };
        let menu = Select::new(message, choices.iter().map(|choice| choice.0).collect())
            .with_scorer(&starts_so)
            .with_help_message("↑↓ or a first letter, then Enter");
        Ok(choices[self.wait(|| menu.raw_prompt())?.index].1)
    }

    /// The place of the line that was chosen.
    pub(super) fn one_of(&self, message: &str, lines: &[String]) -> Step<usize> {
        let message = harmless(message);
        let list = Select::new(&message, as_text(lines))
            .with_scorer(&containing)
            .with_page_size(PAGE)
            .with_help_message("↑↓ move, type to search, Enter chooses, Esc goes back");
        Ok(self.wait(|| list.raw_prompt())?.index)
    }

    /// The places of the lines that are ticked in the end.
    pub(super) fn ticks(
        &self,
        message: &str,
        lines: &[String],
        ticked: &BTreeSet<usize>,
    ) -> Step<BTreeSet<usize>> {
        let (message, defaults) = (harmless(message), Vec::from_iter(ticked.iter().copied()));
        let count = |ticked: &[ListOption<&String>]| format!("{} of {}", ticked.len(), lines.len());
        let list = MultiSelect::new(&message, as_text(lines))
            .with_default(&defaults)
            .with_starting_cursor((0..lines.len()).find(|it| !ticked.contains(it)).unwrap_or(0))
            .with_scorer(&containing)
            .with_keep_filter(false)
            .with_formatter(&count)
            .with_page_size(PAGE)
            .with_help_message(
                "↑↓ move, Space ticks, type to search, Enter when done, Esc goes back",
            );
        Ok(self.wait(|| list.raw_prompt())?.into_iter().map(|line| line.index).collect())
    }

    /// The names that are ticked, starting from none.
    pub(super) fn some_of(&self, message: &str, names: &[String]) -> Step<Vec<String>> {
        let ticked = self.ticks(message, names, &BTreeSet::new())?;
        Ok(ticked.into_iter().map(|place| names[place].clone()).collect())
    }

    /// As [`some_of`](Self::some_of), but ticking none goes back.
    pub(super) fn at_least_one_of(&self, message: &str, names: &[String]) -> Step<Vec<String>> {
        Some(self.some_of(message, names)?).filter(|it| !it.is_empty()).ok_or(Break::Back)
    }

    pub(super) fn text(&self, message: &str) -> Step<String> {
        self.wait(|| {
            Text::new(message).with_help_message("Enter when done, Esc goes back").prompt()
        })
    }

    fn wait<T>(&self, prompt: impl FnOnce() -> Result<T, InquireError>) -> Step<T> {
        self.terminal.prompt(prompt).map_err(|error| match error {
            InquireError::OperationCanceled => Break::Back,
            InquireError::OperationInterrupted => Break::Interrupted,
            other => Break::Failed(anyhow::Error::new(other).context("cannot use the terminal")),
        })
    }

    fn write(&self, style: Style, text: impl Display) {
        let (text, width) = (text.to_string(), self.terminal.width());
        let lines = text
            .split('\n')
            .map(|line| format!("{style}{}{style:#}\n", wrapped(&harmless(line), width)));
        let text: String = lines.collect();
        // If the terminal is gone, the next prompt says so.
        let _ = self.watch.writing(true, || anstream::stderr().write_all(text.as_bytes()));
    }
}

/// Breaks a line between words, where the terminal would break it within one.
fn wrapped(line: &str, width: usize) -> String {
    let (mut text, mut column) = (String::new(), 0);
    for word in line.split_inclusive(' ') {
        if column > 0 && column + word.chars().count() > width {
            text.push('\n');
            column = 0;
        }
        text.push_str(word);
        column += word.chars().count();
    }
    text
}

fn as_text(lines: &[String]) -> Vec<String> {
    lines.iter().map(|line| harmless(line).into_owned()).collect()
}

/// Keeps the lines that hold what was typed, in their order.
fn containing<T>(typed: &str, _: &T, line: &str, place: usize) -> Option<i64> {
    line.to_lowercase().contains(&typed.to_lowercase()).then_some(-(place as i64))
}

impl From<anyhow::Error> for Break {
    fn from(error: anyhow::Error) -> Self {
        Self::Failed(error)
    }
}

impl From<triadica_analysis::Error> for Break {
    fn from(error: triadica_analysis::Error) -> Self {
        Self::Failed(error.into())
    }
}
