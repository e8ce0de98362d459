//! Which column of a table names its rows.

use super::{
    frame::Frame,
    header::{LONE_CORNER, is_heading},
    read_as::ReadAs,
    row_numbers::count_up,
};
use crate::{
    diagnostics::{
        Error, ErrorKind, Result, Setting, WarningKind, folded, listed, quoted, suggestion,
    },
    input::Notes,
    message,
    model::{mentioned, repetition},
    options::ReadOptions,
    text::{ColumnMarks, is_number, mark},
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

/// The first column, unless it is data. The rows then have their names further right, or numbers.
pub(super) fn guessed(
    frame: &Frame<'_>,
    options: &ReadOptions,
    shift: usize,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Option<usize> {
    let column = frame.columns[0];
    let (corner, has_header) = (frame.first_row().get(column), options.header != Some(false));
    if shift == 1 || has_header && corner.is_empty() {
        return Some(column);
    }
    if frame.columns.len() == 1 && options.scaling.is_some() && corner != LONE_CORNER {
        return None;
    }
    let cells = || frame.rows().skip(usize::from(has_header)).map(|row| row.get(column));
    let keys = if options.transpose { 0 } else { read_as.count_expected(cells()) };
    if has_header
        && keys == 0
        && let Some(names) = keys_beside_numbers(frame, options, read_as)
    {
        let heading = quoted(frame.first_row().get(names));
        let message =
            format!("{heading} was read as the objects' names, since it holds K1's attributes");
        notes.warn(WarningKind::GuessedLayout, message);
        return Some(names);
    }
    // Ids that are K1's attributes may count up too.
    let are_ids = keys > 0 && are_row_numbers(cells());
    if has_header
        && !are_ids
        && !frame.is_scaled_by(options)
        && let Some(names) = among_marks(frame, options)
    {
        let heading = frame.first_row().get(names);
        let is_dropped = !mentioned(&[heading.to_owned()], &options.ignored_columns).is_empty();
        if !is_dropped || frame.first_row().texts().filter(|&text| text == heading).count() > 1 {
            let message = format!(
                "{} was read as the objects' names, since the other columns hold crosses",
                quoted(heading)
            );
            notes.warn(WarningKind::GuessedLayout, message);
            return Some(names);
        }
    }
    let scaling = options.scaling.as_ref().filter(|_| has_header && !options.transpose);
    if has_header && frame.has_empty_corner()
        || scaling.is_some_and(|scaling| scaling.names(corner))
    {
        return None;
    }
    let repeats = repetition(&cells().take(1000).collect::<Vec<_>>()).is_some();
    // Objects may be called 0 and 1, but then only one of each, and under a heading that says so.
    let are_names = !repeats && cells().all(|text| text.len() == 1) && heads_names(corner);
    let is_mark = |text| mark(text).is_some() || repeats && options.can_be_mark(text);
    let holds_marks = cells().next().is_some() && cells().all(is_mark);
    // A bare matrix is what the user means by saying that there is no header.
    if holds_marks && repeats && !has_header && options.scaling.is_none() {
        return None;
    }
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
    if !has_header && options.scaling.is_some() && !options.transpose && are_categories(cells()) {
        let message = message![
            "the first column repeats its values, so the objects are numbered; ",
            "if it holds their names, give ",
            Setting::Names.set(1)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
        return None;
    }
    if scaling.is_some() && keys == 0 && (repeats || !is_heading(corner) && cells().all(is_number))
    {
        let message = message![
            format!("the first column, {}, was read as the objects' names; ", quoted(corner)),
            "if it is data, give it a scale of its own, as in ",
            Setting::Scale.set("nominal").for_column(corner)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    Some(column)
}

/// The second column of K2, if it has K1's attributes and the first has numbers.
fn keys_beside_numbers(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
) -> Option<usize> {
    let &[first, second, ..] = frame.columns.as_slice() else { return None };
    let has_keys = !options.transpose
        && frame.body_column(first).all(is_number)
        && read_as.count_expected(frame.body_column(second)) > 0;
    has_keys.then_some(second)
}

/// The one column that holds no crosses, if it is not the first and has a word for each row.
/// The first may count the rows.
pub(super) fn among_marks(frame: &Frame<'_>, options: &ReadOptions) -> Option<usize> {
    let mut marks = vec![ColumnMarks::default(); frame.columns.last()? + 1];
    let (left, mut found) = (frame.columns[0], None);
    let is_counted = frame.columns.len() > 2
        && !is_number(frame.first_row().get(left))
        && are_row_numbers(frame.body_column(left));
    let is_data = |&(at, _): &(usize, &str)| !is_counted || at != left;
    for (at, text) in frame.body().flat_map(|row| row.cells()).filter(is_data) {
        let is_mark = marks[at].add_sign(options.sign(text));
        if !is_mark && (at == left || *found.get_or_insert(at) != at) {
            return None;
        }
    }
    let names: Vec<_> = frame.body_column(found?).collect();
    let is_word = |text: &&str| mark(text).is_none() && !is_number(text);
    let has_header =
        frame.first_row().cells().filter(is_data).all(|(_, text)| mark(text).is_none());
    found.filter(|_| has_header && names.iter().all(is_word) && repetition(&names).is_none())
}

/// Whether the first column has anything but crosses and blanks.
pub(super) fn has_names_first(frame: &Frame<'_>) -> bool {
    frame.body_column(frame.columns[0]).any(|text| mark(text).is_none())
}

/// Whether at least a third of the cells repeat an earlier one.
fn are_categories<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let cells: Vec<_> = cells.take(1000).collect();
    repetition(&cells).is_some_and(|repeated| repeated.count * 3 >= cells.len())
}

/// Whether the cells count up by one, and cannot be crosses and blanks.
pub(super) fn are_row_numbers<'a>(mut cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    count_up(cells.clone()) && !cells.all(|text| mark(text).is_some())
}

fn heads_names(corner: &str) -> bool {
    let corner = folded(corner);
    matches!(corner.rsplit([' ', '_']).next(), Some("id" | "name" | "object" | "no" | "nr" | "#"))
}
