//! The cross table inside a pivot table: no totals, and a cross for each count.

use super::{
    counting::Counting,
    frame::Frame,
    totals::{self, Totals},
};
use crate::{
    diagnostics::{Result, Setting, WarningKind, counted, quoted},
    input::{Grid, Notes, Row},
    message,
    model::mentioned,
    options::ReadOptions,
};

/// The grid as a plain table, if that changes anything.
pub(super) fn plain(
    frame: &Frame<'_>,
    has_pivot_headings: bool,
    has_scale: bool,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<Option<Grid>> {
    if options.header == Some(false) || options.names_column.is_some() {
        return Ok(None);
    }
    let counting = Counting::of(frame, options);
    let found = totals::find(frame, counting, has_scale);
    let Totals { row, column } = skipped(frame, found, options, notes);
    if let Some(heading) = totals::among_marks(frame, counting) {
        warn_of_kept_column(heading, options, notes);
    }
    let left = frame.columns[0];
    let is_pivot = has_pivot_headings
        || match (found.row, found.column) {
            (Some(_), Some(_)) => true,
            (None, None) => false,
            _ => has_field_names_above(frame),
        };
    let counts_are_crosses = is_pivot && !has_scale && has_counts(frame, found, counting, notes);
    if row.is_none() && column.is_none() && !counts_are_crosses {
        return Ok(None);
    }
    let plain = frame.grid.rewritten(|index, cells| {
        let mut cells: Vec<_> = match index {
            _ if index < frame.first => return cells.cells().collect(),
            _ if Some(index) == row => Vec::new(),
            _ if index == frame.first => frame.headings().collect(),
            _ => cells.cells().collect(),
        };
        cells.retain(|&(at, _)| Some(at) != column);
        if counts_are_crosses && index > frame.first {
            for (_, text) in
                cells.iter_mut().filter(|(at, text)| *at != left && is_count(text, counting))
            {
                *text = if counting.amount(text) == Some(0.0) { "0" } else { "1" };
            }
        }
        cells
    })?;
    Ok(Some(plain).filter(|plain| plain.row_count() > frame.first))
}

/// A spreadsheet puts what it counts above the corner, and the field of the columns beside that.
fn has_field_names_above(frame: &Frame<'_>) -> bool {
    frame.first.checked_sub(1).map(|index| frame.grid.row(index)).is_some_and(|row| {
        row.number() + 1 == frame.first_row().number()
            && row.cells().map(|(at, _)| at).eq(frame.columns.iter().copied().take(2))
    })
}

/// Whether the cells could be counts with nothing around them: whole numbers, and often none.
pub(super) fn may_hold_counts(frame: &Frame<'_>) -> bool {
    let (left, width) = (frame.columns[0], frame.columns.len() - 1);
    let cells = frame.body().flat_map(Row::cells).filter(|&(at, _)| at != left);
    let mut numbers = cells.map(|(_, text)| text.strip_suffix(".0").unwrap_or(text).parse::<u64>());
    let filled =
        numbers.try_fold(0_usize, |sum, number| number.map(|it| sum + usize::from(it > 0)));
    let all = frame.body().count().saturating_mul(width);
    width > 1 && filled.is_ok_and(|filled| filled <= all - all.div_ceil(4))
}

/// Warns of the totals, except those that the user drops by name and so expects to find.
fn skipped(frame: &Frame<'_>, found: Totals, options: &ReadOptions, notes: &mut Notes) -> Totals {
    let label = |index: usize| frame.grid.row(index).get(frame.columns[0]);
    let heading = |at: usize| frame.headings().find(|cell| cell.0 == at).map_or("", |cell| cell.1);
    let dropped = [&options.ignored_objects[..], &options.ignored_columns].concat();
    let is_left_to_us = |name: &str| mentioned(&[name.to_owned()], &dropped).is_empty();
    let is_scaled = |name: &str| options.scaling.as_ref().is_some_and(|scales| scales.names(name));
    let row = found.row.filter(|&index| is_left_to_us(label(index)));
    let column = found.column.filter(|&at| is_left_to_us(heading(at)) && !is_scaled(heading(at)));
    let parts = [
        row.map(|index| format!("the row {}", quoted(label(index)))),
        column.map(|at| format!("the column {}", quoted(heading(at)))),
    ];
    let parts: Vec<_> = parts.into_iter().flatten().collect();
    if !parts.is_empty() {
        let message = message![
            format!("skipped the totals in {}; ", parts.join(" and ")),
            "to read the table as it stands, give ",
            Setting::Names.set(1)
        ];
        notes.warn(WarningKind::Skipped, message);
    }
    Totals { row, column }
}

fn warn_of_kept_column(heading: &str, options: &ReadOptions, notes: &mut Notes) {
    if mentioned(&[heading.to_owned()], &options.ignored_columns).is_empty() {
        let message = message![
            format!("the column {} was kept; if it holds totals, give ", quoted(heading)),
            Setting::Drop.set(heading).quoted()
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
}

fn is_count(text: &str, counting: Counting<'_>) -> bool {
    !counting.is_mark(text) && counting.amount(text).is_some()
}

/// Whether there are numbers other than 0 and 1 inside the totals. If so, warns.
fn has_counts(
    frame: &Frame<'_>,
    totals: Totals,
    counting: Counting<'_>,
    notes: &mut Notes,
) -> bool {
    let rows = (frame.first + 1..).zip(frame.body()).filter(|&(at, _)| Some(at) != totals.row);
    let cells = rows.flat_map(|(_, row)| row.cells().map(move |(at, text)| (row, at, text)));
    let mut counts = cells.filter(|&(_, at, text)| {
        at != frame.columns[0] && Some(at) != totals.column && is_count(text, counting)
    });
    let Some((row, column, text)) = counts.next() else { return false };
    let (place, all) = (row.place(column), counted(1 + counts.count(), "such cell"));
    let message = message![
        format!("{place}: {} in a pivot table was read as a cross ({all}); ", quoted(text)),
        "to tell the amounts apart, give ",
        Setting::Scale.set("ordinal")
    ];
    notes.warn(WarningKind::GuessedLayout, message);
    true
}
