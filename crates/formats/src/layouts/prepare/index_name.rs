//! The row that pandas gives to the heading of the names, under a header of several rows.

use crate::{
    diagnostics::{Setting, WarningKind, quoted},
    input::{Notes, Row},
    layouts::frame::Frame,
    message,
    model::mentioned,
    options::ReadOptions,
    text::{Mark, is_number, mark},
};

const SAMPLE_ROWS: usize = 200;

/// Whether that row follows the `header`. A first object with no crosses looks the same, so either
/// reading gets a warning.
pub(super) fn is_skipped(
    frame: &Frame<'_>,
    header: usize,
    is_pivot: bool,
    options: &ReadOptions,
    notes: &mut Notes,
) -> bool {
    let left = frame.columns[0];
    let mut rows = frame.grid.rows_from(header + 1).take(SAMPLE_ROWS);
    let Some(row) = rows.next().filter(|row| row.last_column() == left) else { return false };
    let cells = rows.clone().flat_map(Row::cells).filter(|&(at, _)| at != left).map(|cell| cell.1);
    let is_written =
        |text: &str| is_number(text) || matches!(text, "True" | "False" | "true" | "false");
    if cells.clone().next().is_none() || !cells.clone().all(is_written) {
        return false;
    }
    let writes_every_no = rows.all(|row| row.cells().len() == frame.columns.len())
        && cells.clone().any(|text| mark(text) != Some(Mark::Cross));
    // In a column with gaps, pandas writes 1 as 1.0.
    let has_floats = cells.clone().any(|text| text.ends_with(".0"));
    let mut uppers = frame.first.min(header.saturating_sub(1))..header;
    let is_from_pandas = uppers.all(|index| covers_each_column(frame, frame.grid.row(index)))
        && (is_pivot || writes_every_no || has_floats);

    let (place, name) = (row.place(left), row.get(left));
    if is_from_pandas && options.names_column.is_none() {
        let finding = format!("{place}: skipped {}, which heads the names; ", quoted(name));
        let message = message![finding, "if it is an object, give ", Setting::Names.set(1)];
        notes.warn(WarningKind::Skipped, message);
        return true;
    }
    if mentioned(&[name.to_owned()], &options.ignored_objects).is_empty() {
        let message = message![
            format!("{place}: {} was read as an object; ", quoted(name)),
            "if it heads the names, give ",
            Setting::DropObjects.set(name).quoted()
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    false
}

/// pandas repeats a heading above each of its columns, or merges it across them.
fn covers_each_column(frame: &Frame<'_>, row: Row<'_>) -> bool {
    let merges = frame.grid.merges().iter().filter(|merge| merge.rows.start == row.number());
    let merged: usize = merges.map(|merge| merge.columns.len().saturating_sub(1)).sum();
    let written = row.cells().filter(|&(at, _)| at != frame.columns[0]).count();
    written + merged + 1 >= frame.columns.len()
}
