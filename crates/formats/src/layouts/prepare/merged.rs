//! Merged cells, whose text a workbook stores only in the top left corner.

use crate::{
    diagnostics::{Result, Setting, WarningKind, limits, quoted},
    input::{Grid, Medium, Notes},
    layouts::frame::Frame,
    message,
    options::ReadOptions,
};

/// Merged ranges may stand for this many cells, or bytes of text, and more as the sheet grows.
const FREE_COPIES: usize = 1_000_000;
const COPIES_PER_BYTE: usize = 100;

/// The grid with each range's text in all its cells, if that changes anything.
///
/// Titles and headings stay as they are, and rows and columns that are otherwise empty stay empty.
pub(super) fn filled(
    frame: &Frame<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<Option<Grid>> {
    let grid = frame.grid;
    let allowance = FREE_COPIES.saturating_add(grid.text_length().saturating_mul(COPIES_PER_BYTE));
    let (mut copies, mut bytes, mut banner) = (Vec::new(), 0_usize, None);
    for merge in grid.merges() {
        let rows = grid.rows_before(merge.rows.start)..grid.rows_before(merge.rows.end);
        if rows.is_empty() || rows.start < frame.first {
            continue;
        }
        let (top, left) = (grid.row(rows.start), merge.columns.start);
        let text = top.get(left);
        let [start, end] =
            [left, merge.columns.end].map(|edge| frame.columns.partition_point(|&at| at < edge));
        if top.number() != merge.rows.start || text.is_empty() || end <= start {
            continue;
        }
        let is_wide = end - start > 1;
        if is_wide && rows.start == frame.first && options.header != Some(false) {
            continue;
        }
        if is_wide && start == 0 && top.cells().len() == 1 {
            banner.get_or_insert((top.place(left), text));
            continue;
        }
        let (columns, count) = (&frame.columns[start..end], rows.len().saturating_mul(end - start));
        bytes = bytes.saturating_add(count.saturating_mul(text.len()));
        let cells = count.saturating_add(copies.len());
        limits::check(cells, allowance.min(limits::EXPANSION), "merged cells")?;
        limits::check(bytes, allowance.min(limits::BYTES), "bytes of text in merged cells")?;
        copies.extend(rows.flat_map(|row| columns.iter().map(move |&at| (row, at, text))));
    }
    if let Some((place, text)) = banner {
        let text = quoted(text);
        let message = message![
            format!("{place}: {text} is merged across its row, and was read as an object; "),
            "if it is none, give ",
            Setting::DropObjects.advised()
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    (!copies.is_empty()).then(|| overlaid(grid, copies)).transpose()
}

/// The grid with these texts, each at a row index and column, over whatever the merge hid there.
fn overlaid(grid: &Grid, mut copies: Vec<(usize, usize, &str)>) -> Result<Grid> {
    copies.sort_by_key(|&(row, ..)| row);
    let mut copies = copies.into_iter().peekable();
    let (mut filled, mut cells) = (Grid::new(Medium::Workbook), Vec::new());
    for (index, row) in grid.rows_from(0).enumerate() {
        while let Some((_, column, text)) = copies.next_if(|&(row, ..)| row == index) {
            cells.push((column, text));
        }
        cells.extend(row.cells());
        cells.sort_by_key(|&(column, _)| column);
        cells.dedup_by_key(|&mut (column, _)| column);
        cells.drain(..).try_for_each(|(column, text)| filled.push_cell(column, text))?;
        filled.end_row(row.number(), 0);
    }
    Ok(filled)
}
