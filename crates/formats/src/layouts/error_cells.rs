//! Cells in which a spreadsheet shows an error, in a workbook or in text that it exported.

use rustc_hash::FxHashSet;

use super::{dispatch::read_grid, read_as::ReadAs};
use crate::{
    diagnostics::{Error, ErrorKind, Examples, Result, WarningKind, counted},
    input::{Grid, Medium, Notes, Row},
    model::NamedModel,
    options::{Format, ReadOptions},
    text::{Signs, is_error_text, is_number, mark, spells_an_error, unguarded},
};

const MEND: &str = "mend the cause in the spreadsheet";

/// Reads the grid with its error cells empty, and names them in one warning or in the refusal.
pub(crate) fn read_spreadsheet(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    if !grid.rows_from(0).any(|row| row.texts().any(spells_an_error)) {
        return read_grid(grid, options, read_as, notes);
    }
    let is_error = |text: &str| {
        is_error_text(text) && !options.sign(text).meets(Signs::GIVEN_CROSS | Signs::GIVEN_BLANK)
    };
    let error_cells = || {
        let cells = grid.rows_from(0).flat_map(|row| row.cells().map(move |cell| (row, cell)));
        cells.filter(|(_, (_, text))| is_error(text)).map(|(row, (at, text))| (row.place(at), text))
    };
    let mut errors = Examples::default();
    error_cells().for_each(|(place, text)| errors.add(|| format!("{text} at {place}")));
    let sound = without(grid, is_error)?;
    if errors.count() == 0 {
        return read_grid(&sound, options, read_as, notes);
    }

    let cells = counted(errors.count(), "error cell");
    let as_names = || {
        let error = Error::malformed(format!("expected names, found {cells}: {errors}"));
        match grid.medium() {
            Medium::Text => error.with_advice(MEND).with_advice("if it is a name, put ' before it"),
            Medium::Workbook | Medium::Memory => error.with_advice(MEND),
        }
    };
    if may_be_tuples(options) && lacks_names_in_a_list(grid, is_error) {
        return Err(as_names());
    }
    let finding = format!("read {cells} as empty: {errors}; {MEND}");
    notes.warn(WarningKind::FaultyCell, &finding);
    read_grid(&sound, options, read_as, notes).map_err(|error| match error.place() {
        _ if error.kind() == ErrorKind::Stopped => error,
        Some(fault) if error_cells().any(|(place, _)| place == *fault) => {
            as_names().at(fault.clone())
        }
        _ => error.with_advice(finding),
    })
}

/// Names that are spelt like errors have kept their apostrophe until now, to be told from them.
fn without(grid: &Grid, is_error: impl Fn(&str) -> bool + Copy) -> Result<Grid> {
    let is_text = grid.medium() == Medium::Text;
    grid.rewritten(|_, row| {
        row.cells().filter(move |(_, text)| !is_error(text)).map(move |(column, text)| {
            (column, if is_text && spells_an_error(text) { unguarded(text) } else { text })
        })
    })
}

fn may_be_tuples(options: &ReadOptions) -> bool {
    options.columns.is_empty() && !matches!(options.format, Some(Format::Table | Format::Baskets))
}

/// Whether there are at most three columns, objects repeat, and an error stands among words.
/// With that cell empty, pairs or triples could pass for another layout.
fn lacks_names_in_a_list(grid: &Grid, is_error: impl Fn(&str) -> bool + Copy) -> bool {
    let body = || grid.rows_from(1);
    let left = body().map(Row::first_column).min().unwrap_or(0);
    let column = |at| body().map(move |row| row.get(at));
    let is_word = |text: &str| !is_error(text) && !is_number(text) && mark(text).is_none();
    let mut seen = FxHashSet::default();
    body().all(|row| row.last_column() < left + 3)
        && (left..left + 3).any(|at| column(at).any(is_error) && column(at).any(is_word))
        && column(left).any(|name| !name.is_empty() && !is_error(name) && !seen.insert(name))
}
