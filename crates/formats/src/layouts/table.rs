//! A table: names along the top and down the side, and text in between.

use std::rc::Rc;

use super::{frame::Frame, names_column, odd_rows, read_as::ReadAs};
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, quoted},
    input::{Medium, Notes},
    message,
    model::{NamedModel, Role, repetition},
    options::ReadOptions,
    scaling::{Cell, ValueTable, context_of},
    text::mark,
};

pub(super) fn read(
    frame: &Frame<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    context_of(values(frame, options, ReadAs::Alone, notes)?.0, options, notes)
}

/// The table, and the columns of the sheet that its values are from.
pub(super) fn values<'a>(
    frame: &Frame<'a>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<(ValueTable<'a>, Vec<usize>)> {
    let (grid, top) = (frame.grid, frame.first_row());
    let has_header = options.header != Some(false);
    let first = frame.first + usize::from(has_header);
    let shift = usize::from(has_header && frame.lacks_corner());
    let names_column = match &options.names_column {
        Some(wanted) => Some(names_column::chosen(frame, wanted, shift)?),
        None => names_column::guessed(frame, options, shift, read_as, notes),
    };
    if shift == 1 && names_column != Some(frame.columns[0]) {
        return Err(Error::ambiguous("the header has no cell above the first column").with_advice(
            message!["add one, so that ", Setting::Names, " can choose another column"],
        ));
    }
    let sheet_columns = data_columns(frame, first, names_column, notes);
    let (sheet_columns, headings) = match has_header {
        true => headings(frame, sheet_columns, shift, options)?,
        false => {
            let numbers = (1..=sheet_columns.len()).map(|number| number.to_string()).collect();
            (sheet_columns, numbers)
        }
    };
    odd_rows::warn(frame, first, sheet_columns.last().copied(), names_column, options, notes);
    notes.description.header = Some(has_header);
    notes.description.transposed = options.transpose;

    let row_names = (1..).zip(grid.rows_from(first)).map(|(number, row): (usize, _)| {
        names_column.map_or_else(|| number.to_string(), |column| row.get(column).to_owned())
    });
    let transposed = options.transpose;
    let (row_role, column_role) = exchanged(transposed, (Role::Object, Role::Attribute));
    let row_names = notes.checked_names(row_role, row_names.collect(), |index| {
        grid.row(first + index).place(names_column.unwrap_or(0))
    })?;
    let headings = notes
        .checked_names(column_role, headings, |index| top.place(sheet_columns[index] - shift))?;

    let mut index_of_column = vec![None; sheet_columns.last().map_or(0, |last| last + 1)];
    sheet_columns.iter().enumerate().for_each(|(index, &at)| index_of_column[at] = Some(index));
    let index_of_column = Rc::<[Option<usize>]>::from(index_of_column);
    let watch = notes.watch.clone();
    let cells = move || -> Box<dyn Iterator<Item = Cell<'a>> + 'a> {
        let index_of_column = index_of_column.clone();
        let cells = watch.until_stopped(grid.rows_from(first)).enumerate();
        let cells = cells.flat_map(|(row, cells)| cells.cells().map(move |cell| (row, cell)));
        Box::new(cells.filter_map(move |(row, (at, text))| {
            let (object, column) = exchanged(transposed, (row, (*index_of_column.get(at)?)?));
            Some(Cell { object, column, text })
        }))
    };
    let resembles_tuples = !frame.has_empty_corner()
        && (3..=4).contains(&sheet_columns.len())
        && repetition(&row_names[..row_names.len().min(1000)]).is_some();
    let origins = sheet_columns.clone();
    let place = move |cell: Cell<'a>| {
        let (row, column) = exchanged(transposed, (cell.object, cell.column));
        grid.row(first + row).place(sheet_columns[column])
    };
    let (objects, columns) = exchanged(transposed, (row_names, headings));
    let table = ValueTable {
        objects,
        columns,
        cells: Box::new(cells),
        place: Box::new(place),
        resembles_tuples,
    };
    Ok((table, origins))
}

fn exchanged<T>(exchange: bool, (first, second): (T, T)) -> (T, T) {
    if exchange { (second, first) } else { (first, second) }
}

/// The columns beside the names, less a first one that only numbers the rows.
fn data_columns(
    frame: &Frame<'_>,
    first: usize,
    names_column: Option<usize>,
    notes: &mut Notes,
) -> Vec<usize> {
    let left = frame.columns[0];
    let is_numbering = names_column.is_some_and(|names| names != left)
        && names_column::are_row_numbers(frame.grid.rows_from(first).map(|row| row.get(left)));
    if is_numbering {
        notes.warn(WarningKind::Skipped, "skipped the first column, which numbers the rows");
    }
    let columns = frame.columns.iter().copied().skip(usize::from(is_numbering));
    columns.filter(|&column| Some(column) != names_column).collect()
}

/// The columns that are attributes, and their names.
fn headings(
    frame: &Frame<'_>,
    mut columns: Vec<usize>,
    shift: usize,
    options: &ReadOptions,
) -> Result<(Vec<usize>, Vec<String>)> {
    let header = frame.first_row();
    if shift == 1 {
        columns.extend(header.cells().map(|(column, _)| column + 1));
        columns.sort_unstable();
        columns.dedup();
        columns.retain(|&at| {
            !header.get(at - 1).is_empty() || frame.body_column(at).any(|t| !t.is_empty())
        });
    }
    let names: Vec<&str> = columns.iter().map(|&column| header.get(column - shift)).collect();
    let repeat = repetition(&names).is_some();
    let is_mark = |name: &&str| mark(name).is_some() || repeat && options.can_be_mark(name);
    let is_data = !names.is_empty() && names.iter().all(is_mark);
    let could_be_names = frame.has_empty_corner() && !repeat;
    if is_data && !could_be_names && options.header.is_none() {
        return Err(Error::ambiguous("expected the attributes' names, found crosses and blanks")
            .with_advice(message![
                "give ",
                Setting::NoHeader.advised(),
                " to number the attributes, or ",
                Setting::Header.advised(),
                " to take these names"
            ])
            .with_advice(message![
                "if the rows are pairs or triples, say so with ",
                Setting::InputFormat.advised()
            ])
            .at(header.place(columns[0] - shift)));
    }
    if let Some(nameless) = names.iter().position(|name| name.is_empty()) {
        let column = columns[nameless];
        let row = frame.body().find(|row| !row.get(column).is_empty()).unwrap_or(header);
        let (text, line) = (quoted(row.get(column)), header.number());
        return Err(Error::malformed(format!("{text} is in a column with no name in row {line}"))
            .with_advice(match frame.grid.medium() {
                Medium::Workbook => "name the column; a merged heading names only its first",
                Medium::Text => "name the column, or look for a stray separator in this row",
                Medium::Memory => "name the column",
            })
            .at(row.place(column)));
    }
    Ok((columns, names.into_iter().map(str::to_owned).collect()))
}
