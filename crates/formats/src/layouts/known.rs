//! Cells from memory, which go straight to the reader of their layout.

use super::{baskets, frame::Frame, read_as::ReadAs, table, tuples};
use crate::{
    diagnostics::{Error, Result, WarningKind, counted},
    input::{Cells, Notes, Shape},
    model::NamedModel,
    options::{Format, ReadOptions},
};

/// No row is taken for a title or for a copy of the header: a program means all that it gives.
pub(crate) fn read_cells(
    cells: &Cells,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let grid = cells.grid()?;
    let format = match cells.shape {
        Shape::Table => Format::Table,
        Shape::Pairs | Shape::Baskets => Format::Pairs,
        Shape::Triples => Format::Triples,
    };
    notes.description.format = format;
    let options = options.clone().format(format).header(cells.shape == Shape::Table);
    if cells.empty_row_count() > 0 {
        let rows = counted(cells.empty_row_count(), "row");
        notes.warn(WarningKind::Skipped, format!("skipped {rows} in which every cell is empty"));
    }
    let tuple_frame = |width| Frame { grid, first: 0, columns: (0..width).collect() };
    match cells.shape {
        Shape::Table if grid.rows_before(2) == 0 => {
            Err(Error::malformed("expected headings in the first row, found none"))
        }
        Shape::Table => table::read(&Frame::whole(grid), &options, ReadAs::Alone, notes),
        Shape::Pairs => tuples::read_pairs(&tuple_frame(2), &options, ReadAs::Alone, notes),
        Shape::Triples => tuples::read_triples(&tuple_frame(3), &options, ReadAs::Alone, notes),
        Shape::Baskets => baskets::read(grid, notes),
    }
}
