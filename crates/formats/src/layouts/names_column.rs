//! Which column of a table names its rows.

use super::{
    frame::Frame,
    header::{LONE_CORNER, is_heading},
};
use crate::{
    diagnostics::{
        Error, ErrorKind, Result, Setting, WarningKind, folded, listed, quoted, suggestion,
    },
    input::Notes,
    message,
    model::repetition,
    options::ReadOptions,
    text::{is_number, mark},
};

/// The column that the user gives by its heading, or by its position from 1.
pub(super) fn chosen(frame: &Frame<'_>, wanted: &str, shift: usize) -> Result<usize> {
    let header = frame.first_row();
    let heading = |matches: &dyn Fn(&str) -> bool| {
        header.cells().find(|(_, text)| matches(text)).map(|(column, _)| column + shift)
    };
    let by_position = || frame.columns.get(wanted.parse::<usize>().ok()?.checked_sub(1)?).copied();
    let found = heading(&|text| text == wanted && mark(text).is_none())
        .or_else(by_position)
        .or_else(|| heading(&|text| folded(text) == folded(wanted)));
    found.ok_or_else(|| {
        let (all, near) = (listed(header.texts()), suggestion(wanted, header.texts()));
        let message = message![
            Setting::Names,
            format!(" {} is no column; the columns are {all}{near}", quoted(wanted))
        ];
        Error::new(ErrorKind::UnknownName, message)
    })
}

/// The first column, unless it is data. The rows are then numbered instead.
pub(super) fn guessed(
    frame: &Frame<'_>,
    options: &ReadOptions,
    shift: usize,
    notes: &mut Notes,
) -> Option<usize> {
    let column = frame.columns[0];
    let (corner, has_header) = (frame.first_row().get(column), options.header != Some(false));
    if shift == 1 || has_header && corner.is_empty() {
        return Some(column);
    }
    let scaling = options.scaling.as_ref().filter(|_| has_header && !options.transpose);
    if has_header && frame.has_empty_corner()
        || scaling.is_some_and(|scaling| scaling.names(corner))
    {
        return None;
    }
    let cells = || frame.rows().skip(usize::from(has_header)).map(|row| row.get(column));
    let repeats = repetition(&cells().take(1000).collect::<Vec<_>>()).is_some();
    // Objects may be called 0 and 1, but then only one of each, and under a heading that says so.
    let are_names = !repeats && cells().all(|text| text.len() == 1) && heads_names(corner);
    let holds_marks = cells().next().is_some() && cells().all(|text| mark(text).is_some());
    if holds_marks && !are_names && corner != LONE_CORNER {
        notes.warn(
            WarningKind::GuessedLayout,
            message![
                "the first column holds crosses, so the objects are numbered; ",
                "if it holds their names, give ",
                Setting::Names.set(1)
            ],
        );
        return None;
    }
    if scaling.is_some() && (repeats || !is_heading(corner) && cells().all(is_number)) {
        let message = message![
            format!("the first column, {}, was read as the objects' names; ", quoted(corner)),
            "if it is data, give it a scale of its own, as in ",
            Setting::Scale.set("nominal").for_column(corner)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    Some(column)
}

/// Whether the cells count up by one, and cannot be crosses and blanks.
pub(super) fn are_row_numbers<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let numbers = cells.clone().map(|text| text.parse::<u32>().ok().map(u64::from));
    let Some(Some(first)) = numbers.clone().next() else { return false };
    numbers.zip(first..).all(|(number, expected)| number == Some(expected))
        && !{ cells }.all(|text| mark(text).is_some())
}

fn heads_names(corner: &str) -> bool {
    let corner = folded(corner);
    matches!(corner.rsplit([' ', '_']).next(), Some("id" | "name" | "object" | "no" | "nr" | "#"))
}
