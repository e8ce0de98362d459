//! Text for people.

mod bases;
mod concepts;

use std::io::Write;

use anyhow::Result;
pub(super) use bases::bases;
pub(super) use concepts::concepts;
use triadica_dyadic::Index;
use triadica_implications::Implication;

use super::spelling::Style;
use crate::{
    output::Output,
    result::Answer,
    wording::{abridged, harmless, shown},
};

const STYLE: Style = Style { spell: shown, separator: ", " };

pub(super) fn answer(out: &mut Output, answer: &Answer) -> Result<()> {
    Ok(answer.lines.iter().try_for_each(|line| writeln!(out, "{}", harmless(line)))?)
}

/// `a, b`, or `{}`.
pub(crate) fn listed(names: &[String], members: impl Iterator<Item = impl Index>) -> String {
    listed_up_to(names, members, usize::MAX)
}

/// `a, b, … 3 more`, or `{}`.
pub(crate) fn listed_up_to(
    names: &[String],
    members: impl Iterator<Item = impl Index>,
    most: usize,
) -> String {
    joined(members.map(|member| names[member.position()].as_str()), most)
}

/// As [`listed_up_to`], for names that have been looked up.
pub(crate) fn joined<'a>(names: impl Iterator<Item = &'a str>, most: usize) -> String {
    let list = abridged(names.map(shown), most);
    if list.is_empty() { "{}".to_owned() } else { list }
}

/// `a, b → c`.
pub(crate) fn arrow(attributes: &[String], implication: &Implication) -> String {
    let [premise, conclusion] = [implication.premise(), implication.conclusion()]
        .map(|side| listed(attributes, side.iter()));
    format!("{premise} → {conclusion}")
}

/// The style of headings, which is none unless the output takes colour.
fn emphasis(out: &Output) -> anstyle::Style {
    if out.takes_colour() { anstyle::Style::new().bold() } else { anstyle::Style::new() }
}
