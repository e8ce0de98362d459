//! Whether the first row is a header.

use rustc_hash::FxHashMap;

use super::{
    counting::{is_amount, is_quantity},
    frame::Frame,
    list_cells,
    read_as::ReadAs,
};
use crate::{
    diagnostics::{Setting, WarningKind, folded, listed},
    input::{Notes, Row},
    message,
    text::{is_number, mark},
};

/// The header that is written, and that is never taken for data.
pub(crate) const ROLES: [&str; 3] = ["object", "attribute", "condition"];

const ROLE_WORDS: [&str; 3] = [
    "object objekt gegenstand objet objeto oggetto",
    "attribute merkmal attribut atributo attributo",
    "condition meta-attribute bedingung condición condizione",
];

/// A wide or long table is judged by this much of it.
const TELLING_COLUMNS: usize = 20;
const SAMPLE_ROWS: usize = 1000;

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
    if names_the_roles(first, read_as) {
        return true;
    }
    let guess = judge(frame, read_as);
    warn_of_guess(first, guess, notes);
    guess == FirstRow::Header
}

pub(super) fn warn_of_guess(first: Row<'_>, guess: FirstRow, notes: &mut Notes) {
    let (way, otherwise, setting) = match guess {
        FirstRow::Data => return,
        FirstRow::Header => ("a header", "data", Setting::NoHeader),
        FirstRow::Unclear => ("data", "a header", Setting::Header),
    };
    let cells = listed(first.texts());
    let message = message![
        format!("the first row ({cells}) was read as {way}; if it is {otherwise}, give "),
        setting.advised()
    ];
    notes.warn(WarningKind::GuessedHeader, message);
}

pub(super) fn names_the_roles(row: Row<'_>, read_as: ReadAs<'_>) -> bool {
    columns_by_role(row, read_as).is_some()
}

/// The columns in the order of object, attribute and condition, if each is headed by one of those.
pub(super) fn columns_by_role(row: Row<'_>, read_as: ReadAs<'_>) -> Option<Vec<usize>> {
    let width = row.cells().len();
    (width <= 3).then(|| roles_among(row, read_as))?.filter(|columns| columns.len() == width)
}

/// The same for a row that may have further headings, and has two or three of those once each.
pub(super) fn roles_among(row: Row<'_>, read_as: ReadAs<'_>) -> Option<Vec<usize>> {
    let role_of = |(column, text): (usize, &str)| {
        let text = folded(text);
        let is_among =
            |words: &&str| words.split(' ').any(|word| word == text.trim_end_matches('s'));
        Some((ROLE_WORDS.iter().position(is_among)?, column))
    };
    let mut roles: Vec<_> = row.cells().filter_map(role_of).collect();
    roles.sort_unstable();
    // Elsewhere a condition is a state or an illness, and heads a column like any other word.
    let are_roles = match roles[..] {
        [(0, _), (1, _)] | [(0, _), (1, _), (2, _)] => true,
        [(1, attributes), (2, conditions)] => {
            attributes < conditions || matches!(read_as, ReadAs::K2(_))
        }
        _ => false,
    };
    are_roles.then(|| roles.iter().map(|role| role.1).collect())
}

/// Whether at least half of a table's headings could be values in their own columns.
pub(super) fn is_like_the_values_below(frame: &Frame<'_>) -> bool {
    let below = |column| frame.body_column(column).take(SAMPLE_ROWS);
    let is_like = |&(column, text): &(usize, &str)| {
        below(column).any(|other| other == text)
            || frame.columns.len() <= 2 && list_cells::start_at_the_top(frame, column)
            || is_number(text) && text.contains(['.', ',']) && below(column).all(is_number)
    };
    let cells = || frame.first_row().cells().take(TELLING_COLUMNS);
    !frame.has_empty_corner() && cells().filter(is_like).count() * 2 >= cells().count()
}

pub(super) fn judge(frame: &Frame<'_>, read_as: ReadAs<'_>) -> FirstRow {
    let first = frame.first_row();
    let below = |column| frame.body_without_copies().map(move |row| row.get(column));
    let cells = || first.cells().take(TELLING_COLUMNS);
    if cells().any(|(column, text)| below(column).any(|other| other == text)) {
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
    // `X` is as short as `1`, but does not belong among numbers.
    let heads_numbers = |(column, text)| !is_number(text) && below(column).all(is_number);
    if cells().all(|(column, text)| numbered_alike(text, second.get(column)))
        && !cells().any(heads_numbers)
    {
        return FirstRow::Data;
    }
    let heads_values = |(column, text)| {
        heads_numbers((column, text))
            || !is_amount(text) && below(column).all(is_amount)
            || !text.contains(|c: char| c.is_ascii_digit()) && below(column).all(is_quantity)
            || mark(text).is_none()
                && below(column).all(|text| text.len() > 1 && mark(text).is_some())
    };
    let heads_names = |(column, text)| is_heading(text) && !below(column).take(20).any(is_heading);
    if first.texts().any(is_number) {
        FirstRow::Unclear
    } else if cells().any(|cell| heads_values(cell) || heads_names(cell))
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

/// As `g1` and `g2` are, or `a` and `b`, but not `a` and `△`.
fn numbered_alike(first: &str, second: &str) -> bool {
    let is_symbol = |text: &str| !text.is_ascii() && !text.starts_with(char::is_alphanumeric);
    stem(first) == stem(second)
        || [first, second].iter().all(|text| text.chars().count() == 1)
            && is_symbol(first) == is_symbol(second)
}

pub(super) fn stem(name: &str) -> String {
    name.replace(|c| digit(c).is_some(), "")
}

/// The ASCII form of a digit, which may be full-width.
pub(super) fn digit(c: char) -> Option<char> {
    match c {
        '０'..='９' => char::from_digit(u32::from(c) - u32::from('０'), 10),
        _ => c.is_ascii_digit().then_some(c),
    }
}

/// The chance that a row of data has only names that occur nowhere else, after Good and Turing.
fn chance_of_all_new_names(frame: &Frame<'_>) -> f64 {
    let chance_in = |&column: &usize| {
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        frame.body_column(column).for_each(|name| *counts.entry(name).or_default() += 1);
        let once = counts.values().filter(|&&count| count == 1).count();
        (once + 1) as f64 / (counts.values().sum::<usize>() + 1) as f64
    };
    frame.columns.iter().take(TELLING_COLUMNS).map(chance_in).product()
}

/// The corner cell of a written table that has no attributes, and so no other sign of being one.
pub(crate) const LONE_CORNER: &str = "objects";
