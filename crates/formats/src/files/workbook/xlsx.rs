//! The cells on a sheet of an Excel workbook.

use std::io::Cursor;

use calamine::{DataRef, Xlsx};

use super::cells::{MOST_COLUMNS, damaged, number_text};
use crate::{
    diagnostics::{Error, Place, Result},
    input::{Grid, Medium, Merge, Watch},
};

/// Streams the cells, so that one stray cell far away does not cost the whole rectangle.
pub(super) fn xlsx_grid(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    watch: &Watch,
) -> Result<Grid> {
    let mut grid = Grid::new(Medium::Workbook);
    for range in workbook.merge_cells_by_sheet_name(name).map_err(damaged)? {
        let [top, left, bottom, right] =
            [range.start.0, range.start.1, range.end.0, range.end.1].map(|at| at as usize);
        grid.note_merge(Merge { rows: top + 1..bottom + 2, columns: left..right + 1 });
    }
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut previous: Option<(usize, usize)> = None;
    while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
        watch.go_on()?;
        let (row, column) = (cell.pos.0 as usize, cell.pos.1 as usize);
        let place = || Place::Cell { row: row + 1, column: column + 1 };
        if previous >= Some((row, column)) || column >= MOST_COLUMNS {
            return Err(damaged("a cell is out of place").at(place()));
        }
        if let Some((last_row, _)) = previous.filter(|&(last_row, _)| last_row != row) {
            grid.end_row(last_row + 1, 0);
        }
        previous = Some((row, column));
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            return Err(Error::malformed("this formula has never been calculated")
                .with_advice("open the workbook in a spreadsheet and save it")
                .at(place()));
        }
        grid.push_cell(column, &cell_text(cell.value))?;
    }
    grid.end_row(previous.map_or(0, |(row, _)| row + 1), 0);
    Ok(grid)
}

fn cell_text(value: DataRef<'_>) -> std::borrow::Cow<'_, str> {
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => text.into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.into()
        }
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => number_text(number).into(),
        DataRef::Bool(truth) => if truth { "TRUE" } else { "FALSE" }.into(),
        DataRef::Error(error) => error.to_string().into(),
        DataRef::DateTime(time) if time.is_duration() || !(0.0..3e6).contains(&time.as_f64()) => {
            number_text(time.as_f64()).into()
        }
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            let date = format!("{year:04}-{month:02}-{day:02}");
            match (hour, minute, second) {
                _ if time.as_f64() < 1.0 => format!("{hour:02}:{minute:02}:{second:02}").into(),
                (0, 0, 0) => date.into(),
                _ => format!("{date} {hour:02}:{minute:02}:{second:02}").into(),
            }
        }
    }
}
