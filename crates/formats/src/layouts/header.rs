//! Whether the first row of pairs or triples is a header.

use rustc_hash::FxHashMap;

use super::{frame::Frame, read_as::ReadAs};
use crate::{
    diagnostics::{Setting, WarningKind, folded, listed},
    input::{Notes, Row},
    message,
    text::is_number,
};

/// The header that is written, and that is never taken for data.
pub(crate) const ROLES: [&str; 3] = ["object", "attribute", "condition"];

/// Words that head a column far more often than they name anything in it.
const HEADINGS: &str = "object attribute condition meta-attribute metaattribute id name label key \
    value item user tag resource subject predicate relation source target from to row column col \
    variable field feature property category class type group kind entity person head tail obj \
    attr att cond objekt merkmal bedingung gegenstand objet attribut";

/// What the first row looks like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstRow {
    Header,
    Data,
    Unclear,
}

/// Decides, and warns unless the first row leaves no doubt.
pub(super) fn is_header(frame: &Frame<'_>, read_as: ReadAs<'_>, notes: &mut Notes) -> bool {
    let first = frame.first_row();
    if names_the_roles(first) {
        return true;
    }
    let first_row = judge(frame, read_as);
    let (way, otherwise, setting) = match first_row {
        FirstRow::Data => return false,
        FirstRow::Header => ("a header", "data", Setting::NoHeader),
        FirstRow::Unclear => ("data", "a header", Setting::Header),
    };
    let cells = listed(first.texts());
    let message = message![
        format!("the first row ({cells}) was read as {way}; if it is {otherwise}, give "),
        setting.advised()
    ];
    notes.warn(WarningKind::GuessedHeader, message);
    first_row == FirstRow::Header
}

pub(super) fn names_the_roles(row: Row<'_>) -> bool {
    let is_role = |text: &str, role: &str| folded(text).trim_end_matches('s') == role;
    let are = |roles: &[&str]| {
        row.cells().len() == roles.len() && row.texts().zip(roles).all(|(t, r)| is_role(t, r))
    };
    are(&ROLES) || are(&ROLES[..2]) || are(&ROLES[1..]) || are(&["attribute", "meta-attribute"])
}

pub(super) fn judge(frame: &Frame<'_>, read_as: ReadAs<'_>) -> FirstRow {
    let first = frame.first_row();
    let below = |column| frame.body_without_copies().map(move |row| row.get(column));
    if first.cells().any(|(column, text)| below(column).any(|other| other == text)) {
        return FirstRow::Data;
    }
    if let ReadAs::K2(expected) = read_as {
        let expected: rustc_hash::FxHashSet<_> = expected.iter().map(|name| folded(name)).collect();
        let is_expected = |row: Row<'_>| expected.contains(&folded(row.get(frame.columns[0])));
        if is_expected(first) {
            return FirstRow::Data;
        } else if frame.body().next().is_some() && frame.body_without_copies().all(is_expected) {
            return FirstRow::Header;
        }
    }
    let Some(second) = frame.body_without_copies().next() else { return FirstRow::Unclear };
    if first.cells().all(|(column, text)| numbered_alike(text, second.get(column))) {
        return FirstRow::Data;
    }
    let heads_numbers = |(column, text)| !is_number(text) && below(column).all(is_number);
    let heads_names = |(column, text)| is_heading(text) && !below(column).take(20).any(is_heading);
    if first.texts().any(is_number) {
        FirstRow::Unclear
    } else if first.cells().any(|cell| heads_numbers(cell) || heads_names(cell))
        || chance_of_all_new_names(frame) < 0.05
    {
        FirstRow::Header
    } else {
        FirstRow::Unclear
    }
}

pub(super) fn is_heading(text: &str) -> bool {
    let text = folded(text);
    let last_word = text.rsplit([' ', '_']).next().unwrap_or_default();
    let singular = text.strip_suffix('s').unwrap_or(&text);
    matches!(last_word, "id" | "name")
        || HEADINGS.split(' ').any(|heading| heading == text || heading == singular)
}

/// As `g1` and `g2` are, or `a` and `b`.
fn numbered_alike(first: &str, second: &str) -> bool {
    let stem = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
    stem(first) == stem(second) || first.chars().count() == 1 && second.chars().count() == 1
}

/// The chance that a row of data has only names that occur nowhere else, after Good and Turing.
fn chance_of_all_new_names(frame: &Frame<'_>) -> f64 {
    let chance_in = |&column: &usize| {
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        frame.body_column(column).for_each(|name| *counts.entry(name).or_default() += 1);
        let once = counts.values().filter(|&&count| count == 1).count();
        (once + 1) as f64 / (counts.values().sum::<usize>() + 1) as f64
    };
    frame.columns.iter().map(chance_in).product()
}

/// The corner cell of a written table that has no attributes, and so no other sign of being one.
pub(crate) const LONE_CORNER: &str = "objects";
