//! Rows of cells, from delimited text or a workbook, read as a table, pairs or triples.

mod delimited;
mod frame;
mod grid;
mod header;
mod layout;
pub(crate) mod mark;
mod odd_rows;
mod ods;
mod spaced_names;
mod table;
mod tuples;
mod workbook;

pub(crate) use delimited::split_text;
pub(crate) use header::ROLES;
pub(crate) use layout::LONE_CORNER;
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
    let format = match options.format {
        Some(format @ (Format::Table | Format::Pairs | Format::Triples)) => format,
        _ => layout::detect(&frame, options, side, notes)?,
    };
    notes.description.format = format;
    match format {
        Format::Pairs => tuples::read_pairs(&frame, options, side, notes),
        Format::Triples => tuples::read_triples(&frame, options, notes),
        _ => {
            let table = table::read(&frame, options, notes)?;
            scaling::context_of(table, options.scaling.as_ref(), notes)
        }
    }
}
