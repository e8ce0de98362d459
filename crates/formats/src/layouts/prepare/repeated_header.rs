//! A header that comes again further down, as when two exports are joined.

use crate::{
    diagnostics::{Result, WarningKind, counted},
    input::{Grid, Notes},
    layouts::{
        frame::Frame,
        header::{self, FirstRow},
        read_as::ReadAs,
    },
    options::ReadOptions,
    text::mark,
};

/// The grid without the copies of its header, if it has any.
pub(super) fn removed(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<Option<Grid>> {
    let first = frame.first_row();
    let mut copies = frame.body().filter(|row| row.repeats(first));
    let Some(copy) = copies.next() else { return Ok(None) };
    if frame.columns.len() == 1
        || first.texts().all(|text| mark(text).is_some())
        || !options.header.unwrap_or_else(|| starts_with_header(frame, read_as))
    {
        return Ok(None);
    }
    let (place, all) = (copy.place(copy.first_column()), counted(1 + copies.count(), "such row"));
    notes.warn(WarningKind::Skipped, format!("{place}: skipped a copy of the header ({all})"));
    frame.grid.with_rows(|index, row| index <= frame.first || !row.repeats(first)).map(Some)
}

fn starts_with_header(frame: &Frame<'_>, read_as: ReadAs<'_>) -> bool {
    if frame.columns.len() > 3 || frame.has_empty_corner() {
        return true;
    }
    let mut cells = frame.body_without_copies().flat_map(|row| row.texts().skip(1));
    match header::judge(frame, read_as) {
        FirstRow::Header => true,
        FirstRow::Data => false,
        FirstRow::Unclear => {
            header::names_the_roles(frame.first_row(), read_as)
                || frame.body_without_copies().next().is_some()
                    && cells.all(|text| mark(text).is_some())
        }
    }
}
