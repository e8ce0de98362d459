//! Refusing a value that no scale covers, with the likeliest way out.

use std::collections::BTreeSet;

use super::{
    labels::label_advice,
    lists::list_advice,
    opposites::yes_first,
    value_table::{Cell, ValueTable},
};
use crate::{
    diagnostics::{Error, ErrorKind, Message, Result, Setting, quoted},
    message,
    model::repetition,
    options::ReadOptions,
    text::{LIST_SAMPLE, Signs, is_number, is_same_mark, looks_like_lists, mark},
};

const MOST_FOOTER_ROWS: usize = 5;

/// Names the first cell that is no mark in the columns that `is_refused` picks.
pub(super) fn refuse_values(
    table: &ValueTable<'_>,
    is_refused: impl Fn(usize) -> bool,
    options: &ReadOptions,
) -> Result<()> {
    if !(0..table.columns.len()).any(&is_refused) {
        return Ok(());
    }
    let is_doubtful = |text| {
        let signs = Signs::VALUE | Signs::Y | Signs::N | Signs::T | Signs::F;
        options.sign(text).meets(signs)
    };
    let values =
        || (table.cells)().filter(|cell| is_refused(cell.column) && is_doubtful(cell.text));
    let plain = values().find(|cell| !options.can_be_mark(cell.text));
    let Some(cell) = plain.or_else(|| values().next()) else { return Ok(()) };
    let (text, column) = (quoted(cell.text), quoted(&table.columns[cell.column]));
    let mut error = Error::new(
        ErrorKind::ManyValued,
        format!("expected a cross or a blank under {column}, found {text}"),
    );
    let mut samples = vec![Vec::new(); table.columns.len()];
    for cell in (table.cells)().filter(|cell| is_refused(cell.column)) {
        if samples[cell.column].len() < LIST_SAMPLE {
            samples[cell.column].push(cell.text);
        }
    }
    let columns = || table.columns.iter().map(String::as_str).zip(&samples);
    let lists = columns().filter(|(_, texts)| looks_like_lists(texts.iter().copied()));
    let lists = list_advice(&lists.map(|(heading, _)| heading).collect::<Vec<_>>());
    let label = columns().find_map(|(heading, texts)| label_advice(heading, texts, options));
    let remedies = match (label, lists) {
        (None, None) => [
            footer_advice(table, cell, values(), options).or_else(|| likely_remedy(table, cell)),
            marks_advice(table, values(), options),
        ],
        (label, lists) => [label, lists],
    };
    error = remedies.into_iter().flatten().fold(error, Error::with_advice);
    error = error.with_advice(message!["for a many-valued table, give ", any_scale()]);
    if table.resembles_tuples {
        let count = table.columns.len() + 1;
        error = error.with_advice(format!(
            "triples have 3 columns, this file has {count}, and a fourth column is never dropped"
        ));
    }
    Err(error.at((table.place)(cell)))
}

/// What to do if all `values` are in the last rows, and their column has marks further up.
fn footer_advice<'a>(
    table: &ValueTable<'_>,
    cell: Cell<'_>,
    values: impl Iterator<Item = Cell<'a>>,
    options: &ReadOptions,
) -> Option<Message> {
    let count = table.objects.len();
    let start = count - (count / 3).min(MOST_FOOTER_ROWS);
    let rows = values.map(|value| (value.object >= start).then_some(value.object));
    let rows: BTreeSet<_> = rows.collect::<Option<_>>()?;
    let is_mark = |other: Cell<'_>| other.column == cell.column && options.can_be_mark(other.text);
    (rows.last() == Some(&(count - 1)) && (table.cells)().any(is_mark)).then(|| {
        let names: Vec<_> = rows.iter().map(|&row| table.objects[row].as_str()).collect();
        let these = if names.len() > 1 { "these last rows" } else { "this row" };
        message![
            "to leave ",
            these,
            " out, give ",
            Setting::DropObjects.set(names.join(",")).quoted()
        ]
    })
}

/// What to do if the cell seems to belong to totals, names or notes rather than to data.
fn likely_remedy(table: &ValueTable<'_>, cell: Cell<'_>) -> Option<Message> {
    let (object, heading) = (&table.objects[cell.object], &table.columns[cell.column]);
    if is_sum(object) {
        let drop = Setting::DropObjects.set(object).quoted();
        return Some(message!["to leave this row out, give ", drop]);
    }
    let in_column = (table.cells)().filter(|other| other.column == cell.column);
    let values: Vec<_> = in_column.map(|other| other.text).collect();
    if values.len() < table.objects.len() {
        let rule = Setting::Scale.set("skip").for_column(heading);
        return Some(message!["to leave this column out, give ", rule]);
    }
    names_advice(table.objects.iter().map(String::as_str), heading, &values)
}

/// A table with only one or two texts among its `values` may have marks of its own.
fn marks_advice<'a>(
    table: &ValueTable<'a>,
    values: impl Iterator<Item = Cell<'a>>,
    options: &ReadOptions,
) -> Option<Message> {
    let (mut unknown, mut count) = (Vec::<&str>::new(), 0);
    for cell in values {
        count += 1;
        if !unknown.iter().any(|known| is_same_mark(known, cell.text)) {
            unknown.push(cell.text);
        }
        if unknown.len() > 2 {
            return None;
        }
    }
    let [cross, blank] =
        [Setting::Cross, Setting::Blank].map(|to| move |text| to.set(text).quoted());
    let an_x = || (table.cells)().map(|it| it.text).find(|it| options.sign(it) == Signs::EX);
    let (yes, no) = match unknown[..] {
        _ if count == unknown.len() && options.crosses.is_empty() => return None,
        [only] => match an_x().filter(|_| is_same_mark(only, "o")) {
            // A capital stands for the circle of East Asia, and a small one for an empty box.
            Some(x) if only == "o" => (x, only),
            Some(x) => (only, x),
            None => {
                let start = format!("if {} means yes, give ", quoted(only));
                return Some(message![start, cross(only), "; if no, give ", blank(only)]);
            }
        },
        [one, other] => yes_first(one, other),
        _ => return None,
    };
    let start = format!("if {} means yes and {} no, give ", quoted(yes), quoted(no));
    Some(message![start, cross(yes), " ", blank(no), ", or else the reverse"])
}

/// What to say if `rows` are numbers, and the column beside them has a word of its own for each.
pub(crate) fn names_advice<'a>(
    mut rows: impl Iterator<Item = &'a str>,
    heading: &str,
    values: &[&str],
) -> Option<Message> {
    let is_word = |text: &&str| mark(text).is_none() && !is_number(text);
    let is_likely = values.iter().all(is_word) && repetition(values).is_none();
    (is_likely && rows.all(is_number)).then(|| {
        let names = Setting::Names.set(heading).quoted();
        let in_k2 = names.clone().for_k2();
        message!["if that column holds the names, give ", names, " (in K2, ", in_k2, ")"]
    })
}

/// The scales to choose from. Only the first fits every column, so it is the one advised.
pub(crate) fn any_scale() -> Message {
    message![Setting::Scale.set("nominal"), ", ordinal or interordinal"]
}

pub(crate) fn is_sum(name: &str) -> bool {
    ["total", "totals", "sum"].iter().any(|word| word.eq_ignore_ascii_case(name))
}
