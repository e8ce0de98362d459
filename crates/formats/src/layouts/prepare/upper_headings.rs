//! Rows above the header: group headings, or the name of what a pivot table counts.

use rustc_hash::FxHashSet;

use super::index_name;
use crate::{
    diagnostics::{Result, WarningKind, listed},
    input::{Grid, Notes, Row},
    layouts::{frame::Frame, groups::Groups},
    model::{Numbering, repetition},
    options::{Format, ReadOptions},
    text::{is_gap, is_missing, is_number, mark},
};

const MOST_UPPER_ROWS: usize = 3;
const SAMPLE_ROWS: usize = 200;

/// A header of several rows.
pub(super) struct UpperHeadings {
    /// The grid in which the lowest of those rows names every column.
    pub(super) grid: Grid,
    /// The index of that row.
    pub(super) header: usize,
    /// There are none above a pivot table.
    pub(super) groups: Groups,
}

pub(super) fn find(
    frame: &Frame<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<Option<UpperHeadings>> {
    let is_list = matches!(options.format, Some(Format::Pairs | Format::Triples));
    if is_list || !options.columns.is_empty() || options.header == Some(false) {
        return Ok(None);
    }
    let Some(header) = header_index(frame, options) else { return Ok(None) };
    let (grid, names) = (frame.grid, frame.grid.row(header));
    let uppers: Vec<_> = (frame.first..header).map(|index| grid.row(index)).collect();
    let mut groups = groups_in(frame, &uppers, names);
    if !tell_columns_apart(frame, names, &groups) {
        groups = Groups::default();
    }
    if groups.is_empty() && header > frame.first {
        let text = listed(uppers.iter().flat_map(|row| row.texts()).take(1));
        let message = format!("skipped the headings above the header of a pivot table: {text}");
        notes.warn(WarningKind::Skipped, message);
    }
    let index_name = index_name::is_skipped(frame, header, groups.is_empty(), options, notes);
    if !index_name && header == frame.first {
        return Ok(None);
    }
    // A heading with none below it is merged down, or meant to be.
    let name = |at: usize| {
        let mut upwards = [names].into_iter().chain(uppers.iter().rev().copied());
        upwards.find_map(|row| Some((at, row.get(at))).filter(|(_, text)| !text.is_empty()))
    };
    let grid = grid.rewritten(|index, row| match index {
        _ if index == header => frame.columns.iter().copied().filter_map(name).collect(),
        _ if index == header + 1 && index_name => Vec::new(),
        _ => row.cells().collect(),
    })?;
    Ok(Some(UpperHeadings { grid, header, groups }))
}

/// The row that names the columns, if there may be headings above it.
fn header_index(frame: &Frame<'_>, options: &ReadOptions) -> Option<usize> {
    if frame.columns.len() < 3 || frame.lacks_corner() {
        return None;
    }
    let (grid, columns) = (frame.grid, &frame.columns[1..]);
    let are_words = |row: Row<'_>| {
        let mut beside = row.cells().filter(|&(at, _)| at >= columns[0]).peekable();
        beside.peek().is_some() && beside.all(|(_, text)| !is_cell_value(text, options))
    };
    // A header would name each column, and no two alike.
    let spans = |row: Row<'_>| {
        let texts: Vec<_> = columns.iter().map(|&at| row.get(at)).collect();
        (row.first_column() > frame.columns[0] || are_words(row))
            && (texts.contains(&"") || repetition(&texts).is_some())
    };
    let uppers = frame.rows().take(MOST_UPPER_ROWS).take_while(|&row| spans(row)).count();
    if uppers == 0 {
        // One merged heading above a pivot table has been skipped as a title.
        let title = grid.row(frame.first.checked_sub(1)?);
        let is_adjacent = title.number() + 1 == frame.first_row().number();
        return (is_adjacent && title.first_column() == columns[0]).then_some(frame.first);
    }
    (frame.first + 1..=frame.first + uppers).rev().find(|&index| {
        let Some(row) = grid.rows_from(index).next().filter(|_| index + 1 < grid.row_count())
        else {
            return false;
        };
        let is_named = |at: usize| (frame.first..=index).any(|i| !grid.row(i).get(at).is_empty());
        let own = row.cells().filter(|&(at, _)| at >= columns[0]);
        own.clone().count() * 2 > columns.len()
            && !own.clone().all(|(_, text)| options.can_be_mark(text) || is_missing(text))
            && own.filter(|(_, text)| mark(text).is_some() || is_gap(text)).count() * 2
                < columns.len()
            && columns.iter().all(|&at| is_named(at))
            && heads_the_rest(frame, index, options)
    })
}

/// Whether the row is unlike those below it.
fn heads_the_rest(frame: &Frame<'_>, index: usize, options: &ReadOptions) -> bool {
    let (row, left) = (frame.grid.row(index), frame.columns[0]);
    let beside = |row: Row<'_>| row.cells().len() - usize::from(row.first_column() == left);
    let rows = frame.grid.rows_from(index + 1).take(SAMPLE_ROWS);
    let cells = rows.clone().flat_map(Row::cells).filter(|&(at, _)| at != left);
    let cells = cells.map(|(_, text)| text);
    let own: FxHashSet<_> = row.cells().filter(|&(at, _)| at != left).map(|cell| cell.1).collect();
    let are_numbers = own.iter().all(|text| is_number(text));
    if cells.clone().all(|text| is_cell_value(text, options)) {
        let is_data = |text: &&str| is_number(text) || is_cell_value(text, options);
        return !own.iter().all(is_data)
            || are_numbers && cells.clone().all(|text| mark(text).is_some());
    }
    // Among words, only an empty corner tells an upper row from a header with a fault in it.
    frame.first_row().get(left).is_empty()
        && rows.clone().any(|row| beside(row) > 0)
        && !own.iter().any(|text| is_number(text) || is_gap(text))
        && !cells.clone().any(|text| own.contains(text))
}

fn is_cell_value(text: &str, options: &ReadOptions) -> bool {
    // Years make good headings.
    let is_year = text.len() == 4 && text.parse().is_ok_and(|year| (1800..2200).contains(&year));
    options.can_be_mark(text) || is_missing(text) || is_number(text) && !is_year
}

/// A heading reaches as far as it is merged. In a row with no merges it reaches to the next one.
fn groups_in(frame: &Frame<'_>, uppers: &[Row<'_>], names: Row<'_>) -> Groups {
    let (mut headings, mut members) = (Numbering::default(), Vec::new());
    for (level, &row) in uppers.iter().enumerate() {
        let merges = frame.grid.merges().iter().filter(|merge| merge.rows.start == row.number());
        let wide = merges.filter(|merge| merge.columns.len() > 1);
        let mut ranges: Vec<_> =
            wide.map(|merge| (merge.columns.start, merge.columns.end)).collect();
        ranges.sort_unstable();
        let texts: Vec<_> = row.texts().collect();
        let is_repeated = texts.windows(2).any(|pair| pair[0] == pair[1]);
        let (mut group, mut end) = (0, 0);
        for &at in &frame.columns[1..] {
            if !row.get(at).is_empty() {
                let merged = ranges.binary_search_by_key(&at, |range| range.0);
                let unmerged = if ranges.is_empty() && !is_repeated { usize::MAX } else { at + 1 };
                group = headings.index(row.get(at));
                end = merged.map_or(unmerged, |found| ranges[found].1);
            } else if uppers[..level].iter().any(|upper| starts_group(*upper, at)) {
                end = 0;
            }
            if names.get(at).is_empty() {
                end = 0;
            } else if at < end {
                members.push((at, group));
            }
        }
    }
    Groups { headings: headings.into_names(), members }
}

fn starts_group(row: Row<'_>, column: usize) -> bool {
    !row.get(column).is_empty() && row.get(column) != row.get(column - 1)
}

/// Whether some group leaves out some columns, and so says something about the others.
fn tell_columns_apart(frame: &Frame<'_>, names: Row<'_>, groups: &Groups) -> bool {
    let named = frame.columns[1..].iter().filter(|&&at| !names.get(at).is_empty());
    let (named, mut sizes) = (named.count(), vec![0; groups.headings.len()]);
    groups.members.iter().for_each(|&(_, group)| sizes[group] += 1);
    groups.members.len() > 1 && sizes.iter().any(|size| (1..named).contains(size))
}
