//! Rows of cells, from delimited text or a workbook, read as a table, pairs or triples.

use super::{choice, frame::Frame, merged, read_as::ReadAs, repeated_header, table, tuples};
use crate::{
    diagnostics::Result,
    input::{Grid, Notes},
    model::NamedModel,
    options::{Format, ReadOptions},
};

pub(crate) fn read_grid(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let frame = Frame::find(grid, notes)?;
    let filled = merged::filled(&frame, options, notes)?;
    let frame = frame.on(filled.as_ref());
    let without_copies = repeated_header::removed(&frame, options, read_as, notes)?;
    let frame = frame.on(without_copies.as_ref());
    notes.watch.go_on()?;
    let format = match options.format {
        Some(format @ (Format::Table | Format::Pairs | Format::Triples)) => format,
        _ if options.names_column.is_some() => Format::Table,
        _ => choice::detect(&frame, options, read_as, notes)?,
    };
    notes.description.format = format;
    match format {
        Format::Pairs => tuples::read_pairs(&frame, options, read_as, notes),
        Format::Triples => tuples::read_triples(&frame, options, read_as, notes),
        _ => table::read(&frame, options, read_as, notes),
    }
}
