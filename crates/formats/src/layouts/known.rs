//! Cells from memory, which go straight to the reader of their layout.

use super::{baskets, frame::Frame, long_table, read_as::ReadAs, table, tuples};
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, counted},
    input::{Cells, Notes, Shape},
    message,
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
        Shape::Table | Shape::Unknown => Format::Table,
        Shape::Pairs => Format::Pairs,
        Shape::Baskets => Format::Baskets,
        Shape::Triples => Format::Triples,
    };
    notes.description.format = format;
    let options = options.clone().format(format).header(cells.shape == Shape::Table);
    if cells.empty_row_count() > 0 {
        let rows = counted(cells.empty_row_count(), "row");
        notes.warn(WarningKind::Skipped, format!("skipped {rows} in which every cell is empty"));
    }
    if cells.shape != Shape::Table && !options.columns.is_empty() {
        let message = message![Setting::Columns, format!(" has no effect on {format}")];
        notes.warn(WarningKind::Unused, message);
    }
    let tuple_frame = |width| Frame { grid, first: 0, columns: (0..width).collect() };
    match cells.shape {
        Shape::Table if grid.rows_before(2) == 0 => {
            Err(Error::malformed("expected headings in the first row, found none"))
        }
        Shape::Table if !options.columns.is_empty() => {
            let options = ReadOptions { format: None, ..options };
            long_table::read(&Frame::from_row(grid, 0), &options, ReadAs::Alone, notes)
        }
        Shape::Table | Shape::Unknown => table::read(&Frame::from_row(grid, 0), &options, notes),
        Shape::Pairs => tuples::read_pairs(&tuple_frame(2), &options, ReadAs::Alone, notes),
        Shape::Triples => tuples::read_triples(&tuple_frame(3), &options, ReadAs::Alone, notes),
        Shape::Baskets => baskets::read_named(grid, notes),
    }
}
