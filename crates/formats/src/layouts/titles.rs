//! The titles and comments above the data.

use super::frame::{Frame, filled_columns};
use crate::{
    diagnostics::{Error, Result, WarningKind, counted, quoted},
    input::{Grid, Notes, Row},
    text::{ColumnMarks, mark},
};

const MOST_TITLE_ROWS: usize = 30;

pub(super) fn below_any(grid: &Grid) -> Result<Frame<'_>> {
    below(grid, title_row_count)
}

/// A basket may be as short as a title, so here only the plainest of titles are left out.
pub(super) fn below_plain_ones(grid: &Grid) -> Result<Frame<'_>> {
    below(grid, plain_title_row_count)
}

fn below(grid: &Grid, count_titles: fn(&Grid) -> usize) -> Result<Frame<'_>> {
    if grid.row_count() == 0 {
        return Err(Error::malformed("every cell is empty"));
    }
    Ok(Frame::from_row(grid, count_titles(grid)))
}

/// Whether a table in this frame would have more rows of titles than of its own.
pub(super) fn outnumber_the_rest(frame: &Frame<'_>) -> bool {
    title_row_count(frame.grid).saturating_sub(frame.first) * 2 > frame.rows().count()
}

pub(super) fn warn(frame: &Frame<'_>, notes: &mut Notes) {
    if frame.first > 0 {
        let (rows, title) = (counted(frame.first, "row"), frame.grid.row(0));
        let text = quoted(title.get(title.first_column()));
        notes.warn(WarningKind::Skipped, format!("skipped {rows} above the table: {text}"));
    }
}

/// Titles, comments and `key, value` lines are narrower than the table, and start at its left edge.
fn title_row_count(grid: &Grid) -> usize {
    let top = || grid.rows_from(0).take(MOST_TITLE_ROWS + 1);
    let could_be_title = |row: Row<'_>| {
        let first = row.get(row.first_column());
        row.cells().len() <= 2 || first.starts_with("# ") && !row.texts().any(|t| mark(t).is_some())
    };
    let mut count = 0;
    for (index, row) in top().enumerate().take_while(|&(_, row)| could_be_title(row)) {
        let below = || grid.rows_from(index + 1).take(200);
        let Some(next) = below().next() else { break };
        let left = below().map(Row::first_column).min().unwrap_or(0);
        let right = below().map(Row::last_column).max().unwrap_or(0);
        let width = filled_columns(below()).len();
        let set_apart = next.number() > row.number() + 1;
        let is_comment = row.get(row.first_column()).starts_with("# ");
        let is_title = match row.cells().len() {
            1 if row.first_column() <= left => width > 1,
            // A lone cell further right is a centred title, or heads the one attribute.
            1 => width > 2 && next.cells().len() > 1 && !looks_like_data(next),
            _ if row.first_column() > left => false,
            2 if !is_comment => row.last_column() < right && (width > 3 || set_apart),
            _ => row.last_column() != right || next.first_column() > left,
        };
        // A narrow row with no header under it is the header, short of its corner.
        if is_title && !(looks_like_data(next) && !set_apart && row.cells().len() + 1 == width) {
            count = index + 1;
        } else if row.cells().len() != 2 || row.first_column() > left || width <= 2 {
            break;
        }
    }
    count
}

/// Comments, and short rows above the only empty line that there is.
fn plain_title_row_count(grid: &Grid) -> usize {
    let is_comment = |row: &Row<'_>| row.get(row.first_column()).starts_with("# ");
    let comments = grid.rows_from(0).take(grid.row_count() - 1).take_while(is_comment).count();
    let follows_gap = |&index: &usize| grid.row(index).number() > grid.row(index - 1).number() + 1;
    let mut gaps = (comments + 1..grid.row_count()).filter(follows_gap);
    let Some(gap) = gaps.next().filter(|&gap| gap <= comments + 3) else { return comments };
    let titles = || grid.rows_from(comments).take(gap - comments);
    let recurs = |text| grid.rows_from(gap).flat_map(Row::texts).any(|other| other == text);
    let are_titles = gaps.next().is_none()
        && titles().all(|row| row.cells().len() <= 2 && !row.texts().any(recurs));
    if are_titles { gap } else { comments }
}

fn looks_like_data(row: Row<'_>) -> bool {
    row.field_count() > 1 && row.texts().skip(1).all(|text| ColumnMarks::default().add(text))
}
