//! A table: names along the top and down the side, and text in between.

use std::rc::Rc;

use super::{
    frame::Frame,
    header::{is_heading, is_number},
    layout::LONE_CORNER,
    mark::mark,
    odd_rows,
};
use crate::{
    error::{Error, Place, Result},
    names::Role,
    read::{Notes, ReadOptions, repetition},
    warning::WarningKind,
    wording::quoted,
};

/// A table before its cells have been given a meaning.
pub(crate) struct Table<'a> {
    pub(crate) objects: Vec<String>,
    pub(crate) columns: Vec<String>,
    /// The filled cells, afresh at each call. Those of one column come in the order of the objects.
    pub(crate) cells: Box<dyn Fn() -> Box<dyn Iterator<Item = Cell<'a>> + 'a> + 'a>,
    pub(crate) place: Box<dyn Fn(Cell<'a>) -> Place + 'a>,
    /// Whether the rows would make sense as tuples with more than three parts.
    pub(crate) resembles_tuples: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) object: usize,
    pub(crate) column: usize,
    pub(crate) text: &'a str,
}

pub(super) fn read<'a>(
    frame: &Frame<'a>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<Table<'a>> {
    let (grid, top) = (frame.grid, frame.first_row());
    let has_header = options.header != Some(false);
    let first = frame.first + usize::from(has_header);
    let shift = usize::from(has_header && frame.lacks_corner());
    let names_column = names_column(frame, options, shift, notes);
    let sheet_columns: Vec<usize> =
        frame.columns.iter().copied().filter(|&column| Some(column) != names_column).collect();
    let (sheet_columns, headings) = match has_header {
        true => headings(frame, sheet_columns, shift, options)?,
        false => {
            let numbers = (1..=sheet_columns.len()).map(|number| number.to_string()).collect();
            (sheet_columns, numbers)
        }
    };
    odd_rows::warn(frame, first, sheet_columns.last().copied(), names_column, notes);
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
    let cells = move || -> Box<dyn Iterator<Item = Cell<'a>> + 'a> {
        let index_of_column = index_of_column.clone();
        let cells = grid.rows_from(first).enumerate();
        let cells = cells.flat_map(|(row, cells)| cells.cells().map(move |cell| (row, cell)));
        Box::new(cells.filter_map(move |(row, (at, text))| {
            let (object, column) = exchanged(transposed, (row, (*index_of_column.get(at)?)?));
            Some(Cell { object, column, text })
        }))
    };
    let resembles_tuples = !frame.has_empty_corner()
        && (3..=4).contains(&sheet_columns.len())
        && repetition(&row_names[..row_names.len().min(1000)]).is_some();
    let place = move |cell: Cell<'a>| {
        let (row, column) = exchanged(transposed, (cell.object, cell.column));
        grid.row(first + row).place(sheet_columns[column])
    };
    let (objects, columns) = exchanged(transposed, (row_names, headings));
    Ok(Table { objects, columns, cells: Box::new(cells), place: Box::new(place), resembles_tuples })
}

fn exchanged<T>(exchange: bool, (first, second): (T, T)) -> (T, T) {
    if exchange { (second, first) } else { (first, second) }
}

/// The column of object names. A table whose first column is data has its rows numbered instead.
fn names_column(
    frame: &Frame<'_>,
    options: &ReadOptions,
    shift: usize,
    notes: &mut Notes,
) -> Option<usize> {
    let column = frame.columns[0];
    let (corner, has_header) = (frame.first_row().get(column), options.header != Some(false));
    if shift == 1 || has_header && corner.is_empty() {
        return Some(column);
    }
    let scaling = options.scaling.as_ref().filter(|_| has_header && !options.transpose);
    if has_header && frame.has_empty_corner()
        || scaling.is_some_and(|scaling| scaling.names(corner))
    {
        return None;
    }
    let cells = || frame.rows().skip(usize::from(has_header)).map(|row| row.get(column));
    let repeats = repetition(&cells().take(1000).collect::<Vec<_>>()).is_some();
    // Objects may be called 0 and 1, but then only one of each.
    let are_names = !repeats && cells().all(|text| text.len() == 1);
    if !are_names && corner != LONE_CORNER && cells().all(|text| mark(text).is_some()) {
        notes.warn(
            WarningKind::GuessedLayout,
            "the first column holds crosses, so the objects are numbered",
        );
        return None;
    }
    if scaling.is_some() && (repeats || !is_heading(corner) && cells().all(is_number)) {
        let message = format!(
            "the first column, {}, was read as the objects' names; if it is data, give it a scale of its own, as in --scale COLUMN=nominal",
            quoted(corner)
        );
        notes.warn(WarningKind::GuessedLayout, message);
    }
    Some(column)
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
    let is_data = !names.is_empty() && names.iter().all(|name| mark(name).is_some());
    let could_be_names = frame.has_empty_corner() && repetition(&names).is_none();
    if is_data && !could_be_names && options.header.is_none() {
        return Err(Error::ambiguous("expected the attributes' names, found crosses and blanks")
            .with_advice(
                "give --no-header to number the attributes, or --header to take these names",
            )
            .with_advice("if the rows are pairs or triples, say so with --input-format")
            .at(header.place(columns[0] - shift)));
    }
    if let Some(nameless) = names.iter().position(|name| name.is_empty()) {
        let column = columns[nameless];
        let row = frame.body().find(|row| !row.get(column).is_empty()).unwrap_or(header);
        let (text, line) = (quoted(row.get(column)), header.number());
        return Err(Error::malformed(format!("{text} is in a column with no name in row {line}"))
            .with_advice("name the column, or look for a stray separator in this row")
            .at(row.place(column)));
    }
    Ok((columns, names.into_iter().map(str::to_owned).collect()))
}
