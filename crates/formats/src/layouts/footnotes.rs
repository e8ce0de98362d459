//! Notes below the data, which would pass for objects.

use super::frame::Frame;
use crate::{
    diagnostics::{Setting, WarningKind, counted, quoted},
    input::{Notes, Row},
    message,
    model::mentioned,
    options::ReadOptions,
    text::{Mark, mark},
};

const MOST_NOTES: usize = 20;

/// Warns of last rows that have nothing but a name, if they are unlike the objects above them.
pub(super) fn warn_below_table(
    frame: &Frame<'_>,
    first: usize,
    column: usize,
    options: &ReadOptions,
    notes: &mut Notes,
) {
    let grid = frame.grid;
    let is_bare = |&index: &usize| grid.row(index).cells().map(|(at, _)| at).eq([column]);
    let is_dropped = |&index: &usize| is_dropped(grid.row(index).get(column), options);
    // Once a legend is dropped, its heading is the last row.
    let last_rows = (first + 1..grid.row_count()).rev().take(MOST_NOTES);
    let end = grid.row_count() - last_rows.take_while(is_dropped).count();
    let bare = (first + 1..end).rev().take(MOST_NOTES).take_while(is_bare).count();
    let above = || grid.rows_from(first).take(end - bare - first);
    if bare == 0 {
        return;
    }
    // Where every no is written out, a row with no cells is no object.
    let is_no_cross = |(at, text)| at != column && mark(text) != Some(Mark::Cross);
    let are_full = above().count() > 1
        && above().all(|row| row.cells().len() == frame.columns.len())
        && above().flat_map(Row::cells).any(is_no_cross);
    let longest = above().map(|row| row.get(column).len()).max().unwrap_or(0);
    let is_wording_new = !above().any(|row| reads_like_a_note(row.get(column)));
    let starts_notes = |&index: &usize| {
        let text = grid.row(index).get(column);
        are_full
            || grid.row(index).number() > grid.row(index - 1).number() + 1
            || is_wording_new && reads_like_a_note(text)
            || text.len() > 2 * longest && text.split(' ').count() > 3
    };
    if let Some(start) = (end - bare..end).find(starts_notes) {
        let rows = grid.rows_from(start).map(|row| (row, row.get(column)));
        warn(rows.collect(), options, notes);
    }
}

/// `objects` has the name of each row.
pub(super) fn warn_among_baskets(
    rows: &[Row<'_>],
    objects: &[String],
    options: &ReadOptions,
    notes: &mut Notes,
) {
    let is_note = |row: &Row<'_>| reads_like_a_note(row.get(row.first_column()));
    let count = rows.iter().rev().take(MOST_NOTES).take_while(|row| is_note(row)).count();
    let start = rows.len() - count;
    if !rows[..start].iter().any(is_note) && start > 0 {
        let names = objects[start..].iter().map(String::as_str);
        warn(rows[start..].iter().copied().zip(names).collect(), options, notes);
    }
}

fn is_dropped(name: &str, options: &ReadOptions) -> bool {
    !mentioned(&[name.to_owned()], &options.ignored_objects).is_empty()
}

fn reads_like_a_note(text: &str) -> bool {
    text.starts_with(['*', '†', '‡', '#', '©', '※', '¹', '²', '³'])
        || text.contains(": ")
        || text.contains('：')
        || text.split_once(['=', '＝']).is_some_and(|(sign, _)| mark(sign.trim_end()).is_some())
        || text.ends_with(['.', ':', '。']) && text.split(' ').count() > 2
}

fn warn(mut rows: Vec<(Row<'_>, &str)>, options: &ReadOptions, notes: &mut Notes) {
    rows.retain(|(_, name)| !is_dropped(name, options));
    let Some(&(row, _)) = rows.first() else { return };
    let (place, text) = (row.place(row.first_column()), quoted(row.get(row.first_column())));
    let all = if rows.len() > 1 {
        format!(" ({})", counted(rows.len(), "such row"))
    } else {
        String::new()
    };
    let names: Vec<_> = rows.iter().map(|&(_, name)| name).collect();
    let message = message![
        format!("{place}: {text} was read as an object{all}; if it is a note, give "),
        Setting::DropObjects.set(names.join(",")).quoted()
    ];
    notes.warn(WarningKind::GuessedLayout, message);
}
