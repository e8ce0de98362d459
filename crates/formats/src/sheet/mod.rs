//! Rows of cells, from delimited text or a workbook, read as a table, pairs or triples.

mod delimited;
mod frame;
mod grid;
mod header;
mod layout;
pub(crate) mod mark;
mod merged;
pub(crate) mod names_column;
mod odd_rows;
mod ods;
mod repeated_header;
mod table;
mod tuples;
mod workbook;

pub(crate) use delimited::split_text;
pub(crate) use header::ROLES;
pub(crate) use layout::LONE_CORNER;
pub(crate) use odd_rows::is_sum;
pub(crate) use table::{Cell, Table};
pub(crate) use workbook::{Sheet, Workbook};

use self::{frame::Frame, grid::Grid};
use crate::{
    error::Result,
    format::Format,
    model::NamedModel,
    read::{Notes, ReadOptions},
    scaling,
};

/// The part that a context is to play, which narrows down what its rows can mean.
#[derive(Clone, Copy)]
pub(crate) enum Side<'a> {
    Alone,
    K1,
    /// With the names that its objects are expected to have.
    K2(&'a [&'a str]),
}

pub(crate) fn read(
    grid: &Grid,
    options: &ReadOptions,
    side: Side<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let frame = Frame::find(grid, notes)?;
    let filled = merged::filled(&frame, options, notes)?;
    let frame = frame.on(filled.as_ref());
    let without_copies = repeated_header::removed(&frame, options, side, notes)?;
    let frame = frame.on(without_copies.as_ref());
    let format = match options.format {
        Some(format @ (Format::Table | Format::Pairs | Format::Triples)) => format,
        _ if options.names_column.is_some() => Format::Table,
        _ => layout::detect(&frame, options, side, notes)?,
    };
    notes.description.format = format;
    match format {
        Format::Pairs => tuples::read_pairs(&frame, options, side, notes),
        Format::Triples => tuples::read_triples(&frame, options, notes),
        _ => {
            let table = table::read(&frame, options, notes)?;
            scaling::context_of(table, options, notes)
        }
    }
}
