//! The order of the steps. Each needs the one before it to know which row is the header.

use std::borrow::Cow;

use super::{
    merged, numbered_rows, repeated_header,
    upper_headings::{self, UpperHeadings},
};
use crate::{
    diagnostics::Result,
    input::{Grid, Notes},
    layouts::{frame::Frame, list_cells, read_as::ReadAs, sheet::Sheet, titles},
    options::ReadOptions,
};

/// The mended copies of a grid, which outlive the sheet that points into them.
#[derive(Default)]
pub(crate) struct Copies {
    upper: Option<UpperHeadings>,
    filled: Option<Grid>,
    single_header: Option<Grid>,
    unnumbered: Option<Grid>,
}

pub(crate) fn prepare<'a>(
    grid: &'a Grid,
    options: &'a ReadOptions,
    read_as: ReadAs<'a>,
    copies: &'a mut Copies,
    notes: &mut Notes,
) -> Result<Sheet<'a>> {
    let frame = titles::below_any(grid)?;
    titles::warn(&frame, notes);
    copies.upper = upper_headings::find(&frame, options, notes)?;
    let upper = copies.upper.as_ref();
    let frame = upper.map_or(frame, |upper| Frame::from_row(&upper.grid, upper.header));
    copies.filled = merged::filled(&frame, options, notes)?;
    let frame = frame.on(copies.filled.as_ref());
    copies.single_header = repeated_header::removed(&frame, options, read_as, notes)?;
    let frame = frame.on(copies.single_header.as_ref());
    notes.watch.go_on()?;

    let sheet = Sheet {
        frame,
        options: Cow::Borrowed(options),
        groups: upper.map(|upper| &upper.groups),
        read_as,
        raw: (grid, options),
    };
    // The user's columns and the groups refer to the columns as they are now.
    if upper.is_some() || !options.columns.is_empty() {
        return Ok(sheet);
    }
    numbered_rows::skipped(sheet, &mut copies.unnumbered, notes).map(with_keys_as_data)
}

/// Lists that start beside an attribute of K1 have no header.
fn with_keys_as_data(sheet: Sheet<'_>) -> Sheet<'_> {
    let Sheet { frame, options, read_as, .. } = &sheet;
    let is_data = options.header.is_none()
        && list_cells::are_to_be_split(frame, options)
        && read_as.count_expected([frame.first_row().get(frame.columns[0])]) > 0;
    if is_data { sheet.with_header(false) } else { sheet }
}
