//! The column of row numbers that R and pandas write unless they are told not to.

use super::{frame::Frame, read_as::ReadAs};
use crate::{
    diagnostics::Result,
    input::Grid,
    model::repetition,
    text::{is_number, mark},
};

/// What those programs call the column once they have read it back.
const PLACEHOLDERS: [&str; 2] = ["Unnamed: 0", "...1"];
/// The same, but people choose these too.
const HEADINGS: [&str; 2] = ["X", "index"];

/// Whether the first column has whole numbers under no heading of the user's. They need not count
/// up, since rows keep their numbers when others are filtered out.
pub(super) fn come_first(frame: &Frame<'_>) -> bool {
    let left = frame.columns[0];
    let corner = frame.first_row().get(left);
    let starts_twice =
        |at| repetition(&frame.body_column(at).take(2).collect::<Vec<_>>()).is_some();
    let is_word = |text| mark(text).is_none() && !is_number(text);
    let is_unnamed = corner.is_empty() || PLACEHOLDERS.contains(&corner) || frame.lacks_corner();
    frame.columns.len() > 2
        && (is_unnamed || HEADINGS.contains(&corner))
        && frame.body().next().is_some()
        && frame.body_column(left).all(|text| text.parse::<u64>().is_ok())
        && (is_unnamed || repetition(&frame.body_column(left).collect::<Vec<_>>()).is_none())
        // Joined frames start to count again, but a number comes twice in a row only with its
        // name, as after pandas' `explode`.
        && (!starts_twice(left)
            || starts_twice(frame.columns[1]) && frame.body_column(frame.columns[1]).all(is_word))
}

/// Whether K1's attributes are in the second column, and not among the numbers.
pub(super) fn precede_keys(frame: &Frame<'_>, read_as: ReadAs<'_>) -> bool {
    let expected = |index: usize| read_as.count_expected(frame.body_column(frame.columns[index]));
    expected(1) > expected(0)
}

/// The grid without its first column, and with each heading above its own column.
pub(super) fn removed(frame: &Frame<'_>) -> Result<Grid> {
    let (left, shift) = (frame.columns[0], usize::from(frame.lacks_corner()));
    frame.grid.rewritten(|index, row| {
        let shift = if index == frame.first { shift } else { 0 };
        let cells = row.cells().map(move |(column, text)| (column + shift, text));
        cells.filter(move |&(column, _)| index < frame.first || column != left)
    })
}

/// Whether the cells are whole numbers, each one more than the last.
pub(super) fn count_up<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut numbers = cells.map(|text| text.parse::<u32>().ok().map(u64::from));
    let Some(Some(first)) = numbers.next() else { return false };
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected))
}
