//! Rows of a table that may be cut short, or be a note or a sum rather than an object.

use super::{footnotes, frame::Frame, header::is_heading, totals::is_total};
use crate::{
    diagnostics::{Setting, WarningKind, counted, quoted},
    input::{Grid, Medium, Notes},
    message,
    model::mentioned,
    options::ReadOptions,
};

/// Looks at the rows from `first` on.
pub(super) fn warn(
    frame: &Frame<'_>,
    first: usize,
    last_column: Option<usize>,
    names_column: Option<usize>,
    options: &ReadOptions,
    notes: &mut Notes,
) {
    if let Some(last_column) = last_column.filter(|_| frame.grid.medium() != Medium::Workbook) {
        warn_of_short_rows(frame.grid, first, last_column + 1, notes);
    }
    if first > frame.first && names_column.is_some() && frame.grid.medium() == Medium::Text {
        warn_of_long_rows(frame, notes);
    }
    if let Some(column) = names_column.filter(|_| frame.grid.row_count() > first + 1) {
        warn_of_last_row(frame.grid, column, options, notes);
        footnotes::warn_below_table(frame, first, column, options, notes);
    }
}

fn warn_of_short_rows(grid: &Grid, first: usize, needed: usize, notes: &mut Notes) {
    let mut short = grid.rows_from(first).filter(|row| row.field_count() < needed);
    if let Some(row) = short.next() {
        let (line, fields) = (row.number(), row.field_count());
        let all = counted(1 + short.count(), "short row");
        let unit = if grid.medium() == Medium::Text { "line" } else { "row" };
        let message = format!(
            "{unit} {line} has {fields} of {needed} fields; the rest count as blank ({all})"
        );
        notes.warn(WarningKind::ShortRow, message);
    }
}

/// Rows one field longer than the header either end in a separator, or have a last column with no
/// cross under a header with no corner cell.
fn warn_of_long_rows(frame: &Frame<'_>, notes: &mut Notes) {
    let header = frame.first_row();
    let corner = header.get(frame.columns[0]);
    let mut lengths = frame.body().map(|row| row.field_count()).peekable();
    let all_longer = lengths.peek().is_some() && lengths.all(|n| n == header.field_count() + 1);
    if all_longer && !corner.is_empty() && !is_heading(corner) && !frame.lacks_corner() {
        let message = format!(
            "each row has one field more than the header, and {} was read as the corner cell; \
             if it is an attribute, start the header with a separator",
            quoted(corner),
        );
        notes.warn(WarningKind::GuessedLayout, message);
    }
}

fn warn_of_last_row(grid: &Grid, column: usize, options: &ReadOptions, notes: &mut Notes) {
    let last = grid.row(grid.row_count() - 1);
    let name = last.get(column);
    if is_total(name) && mentioned(&[name.to_owned()], &options.ignored_objects).is_empty() {
        let (place, shown) = (last.place(column), quoted(name));
        let message = message![
            format!("{place}: {shown} was read as an object; if it is none, give "),
            Setting::DropObjects.set(name).quoted()
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
}
