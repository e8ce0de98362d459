//! Whether rows of cells are a table, pairs or triples. Only two or three columns leave any doubt.

use rustc_hash::FxHashSet;

use super::{
    frame::Frame,
    header::{self, Evidence, LONE_CORNER},
    read_as::ReadAs,
    tuples::missing_name,
};
use crate::{
    diagnostics::{Error, ErrorKind, Result, Setting, WarningKind, quoted},
    input::{Notes, Row},
    message,
    options::{Format, ReadOptions},
    scaling::{any_scale, names_advice},
    text::{ColumnMarks, mark},
};

pub(super) fn detect(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<Format> {
    if frame.has_empty_corner() || frame.lacks_corner() {
        return Ok(Format::Table);
    }
    let first = frame.first_row();
    let (names, others, tuples) = match *frame.columns.as_slice() {
        [only] if first.get(only) != LONE_CORNER => {
            let message =
                format!("expected several columns, found only {}", quoted(first.get(only)));
            return Err(Error::ambiguous(message)
                .with_advice(message![
                    "give the ",
                    Setting::Separator.advised(),
                    ", or name the format with ",
                    Setting::InputFormat.advised()
                ])
                .on_line(first.number()));
        }
        [names, _] => (names, &frame.columns[1..], Format::Pairs),
        [names, _, _] if !matches!(read_as, ReadAs::K2(_)) => {
            (names, &frame.columns[1..], Format::Triples)
        }
        _ => return Ok(Format::Table),
    };
    if header::names_the_roles(first) {
        return Ok(tuples);
    }

    if frame.rows().all(|row| row.texts().all(|text| mark(text).is_some())) {
        return Ok(Format::Table);
    }

    let is_yes_no = |&column: &usize| ColumnMarks::of(frame.body_column(column)).is_yes_no();
    let is_ragged = frame.body().any(|row| row.cells().len() < frame.columns.len());
    let mut seen = FxHashSet::default();
    let objects_repeat = !frame.rows().all(|row| seen.insert(row.get(names)));
    let has_body = frame.body().next().is_some();
    let evidence = || header::evidence(frame, read_as);

    if has_body && others.iter().all(is_yes_no) {
        let first_is_marks = others.iter().any(|&column| mark(first.get(column)).is_some());
        let corner_recurs = frame.body_column(names).any(|name| name == first.get(names));
        let are_letters = are_letters(frame, others);
        if objects_repeat && !is_ragged && (first_is_marks || corner_recurs || are_letters) {
            return Ok(tuples);
        }
        if !first_is_marks && !is_ragged && (objects_repeat || are_letters) {
            let message = message![
                format!("read as a cross table; if it lists {tuples}, give "),
                Setting::InputFormat.set(tuples)
            ];
            notes.warn(WarningKind::GuessedLayout, message);
        }
        return Ok(Format::Table);
    }
    // Yes and no are seldom names, so they belong to a table even beside cells that are no marks.
    let is_yes_or_no = |text: &str| {
        text.len() > 1 && text.starts_with(char::is_alphabetic) && mark(text).is_some()
    };
    if has_body && frame.body_column(names).all(is_yes_or_no) {
        return Ok(Format::Table);
    }
    let is_full = |row: Row<'_>| others.iter().all(|&column| !row.get(column).is_empty());
    if is_ragged
        && options.scaling.is_none()
        && options.ignored_objects.is_empty()
        && options.ignored_columns.is_empty()
        && frame.body().all(is_full)
        && let Some(row) = frame.body().find(|row| row.get(names).is_empty())
    {
        return Err(missing_name(crate::model::Role::Object).at(row.place(names)));
    }
    if let ReadAs::K2(_) = read_as {
        let is_list = objects_repeat || options.scaling.is_none() || evidence() == Evidence::Data;
        return Ok(if is_list && !is_ragged { tuples } else { Format::Table });
    }
    if options.scaling.is_some() || is_ragged && !objects_repeat {
        return Ok(Format::Table);
    }
    if objects_repeat || options.header.is_some() || !has_body {
        return Ok(tuples);
    }
    // One row for each object is also what a many-valued table has.
    match (evidence(), tuples) {
        (Evidence::Data, _) => Ok(tuples),
        (Evidence::None, Format::Pairs) if !frame.body_column(others[0]).any(is_yes_or_no) => {
            Ok(tuples)
        }
        // What is left out may be all that keeps this from being a cross table.
        _ if !options.ignored_objects.is_empty() || !options.ignored_columns.is_empty() => {
            Ok(Format::Table)
        }
        _ => Err(table_or_tuples(frame, others, tuples)),
    }
}

/// `g1,a` then `g2,x` could as well be two pairs.
fn are_letters(frame: &Frame<'_>, columns: &[usize]) -> bool {
    let is_letter = |text: &str| matches!(text, "x" | "y" | "n");
    columns.iter().all(|&column| frame.body_column(column).all(is_letter))
}

fn table_or_tuples(frame: &Frame<'_>, columns: &[usize], tuples: Format) -> Error {
    let mut cells = frame.body().flat_map(|row| columns.iter().map(move |&column| (row, column)));
    let value = cells.find(|&(row, column)| mark(row.get(column)).is_none());
    let (row, column) = value.unwrap_or((frame.first_row(), frame.columns[0]));
    let message = format!("expected a cross or a blank, found {}", quoted(row.get(column)));
    let values: Vec<_> = frame.body_column(columns[0]).collect();
    let heading = frame.first_row().get(columns[0]);
    let advice = names_advice(frame.body_column(frame.columns[0]), heading, &values);
    (advice.into_iter())
        .fold(Error::new(ErrorKind::ManyValued, message), |error, advice| error.with_advice(advice))
        .with_advice(message!["if this is a many-valued table, give ", any_scale()])
        .with_advice(message![
            format!("if it lists {tuples}, give "),
            Setting::InputFormat.set(tuples)
        ])
        .at(row.place(column))
}
