//! From baskets to a context.

use super::{
    edges::FirstColumn,
    items::{items, padding},
    survey::Survey,
};
use crate::{
    diagnostics::{Result, Setting, WarningKind, counted, listed, quoted},
    input::{Grid, Notes, Row},
    layouts::{
        footnotes, header, list_cells, names_column, sheet::Sheet, titles,
        tuples::warn_of_spellings,
    },
    message,
    model::{NamedModel, Numbering, Role},
    options::{Format, ReadOptions},
};

/// Reads the baskets of a file. Those without names are numbered.
pub(crate) fn read(sheet: &Sheet<'_>, notes: &mut Notes) -> Result<NamedModel> {
    let (grid, options) = sheet.raw;
    let frame = &titles::below_plain_ones(grid)?;
    let survey = &Survey::of(frame, options, sheet.read_as);
    titles::warn(frame, notes);
    let top = frame.first_row();
    let has_header = options.header.unwrap_or_else(|| {
        if !survey.is_data_frame() {
            header::warn_of_guess(top, survey.first_row, notes);
        }
        survey.has_header()
    });
    notes.description.header = Some(has_header);
    let rows: Vec<_> = match has_header {
        true => frame.body_without_copies().collect(),
        false => frame.rows().collect(),
    };
    let copies = frame.rows().count() - rows.len() - usize::from(has_header);
    if copies > 0 {
        let rows = counted(copies, "row");
        notes.warn(WarningKind::Skipped, format!("skipped {rows} with a copy of the header"));
    }
    let left = frame.columns[0];
    let names = match &options.names_column {
        Some(wanted) => Some(names_column::chosen(frame, wanted, 0)?),
        None => starts_with_names(&rows, left, survey, options, notes).then_some(left),
    };
    let sizes = (survey.first_column == FirstColumn::Sizes && names.is_none()).then_some(left);
    warn_of_padding(&rows, notes);
    if list_cells::fill_the_only_column(frame)
        || matches!(*frame.columns, [_, column] if list_cells::are_in(frame, column))
    {
        let message = message![
            "each cell was read as one item; if it lists several, give ",
            Setting::InputFormat.set(Format::Table),
            " ",
            Setting::Scale.set("list")
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    let objects = (1..).zip(&rows).map(|(number, row): (usize, _)| {
        names.map_or_else(|| number.to_string(), |column| row.get(column).to_owned())
    });
    let objects = notes.checked_names(Role::Object, objects.collect(), |index| {
        rows[index].place(names.unwrap_or(left))
    })?;
    footnotes::warn_among_baskets(&rows, &objects, options, notes);
    context(objects, rows.iter().map(|&row| items(row, names.or(sizes))), notes)
}

/// Reads baskets from memory, where each row starts with a name and nothing is padding.
pub(crate) fn read_named(grid: &Grid, notes: &mut Notes) -> Result<NamedModel> {
    let objects = grid.rows_from(0).map(|row| row.get(0).to_owned()).collect();
    let objects = notes.checked_names(Role::Object, objects, |index| grid.row(index).place(0))?;
    let baskets = grid.rows_from(0).map(|row| row.cells().filter(|&(column, _)| column > 0));
    context(objects, baskets, notes)
}

fn context<'a>(
    objects: Vec<String>,
    baskets: impl Iterator<Item = impl Iterator<Item = (usize, &'a str)>>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let (mut attributes, mut pairs) = (Numbering::default(), Vec::new());
    for (object, basket) in baskets.enumerate() {
        notes.watch.go_on()?;
        pairs.extend(basket.map(|(_, item)| (object, attributes.index(item))));
    }
    let attributes = attributes.into_names();
    warn_of_spellings(Role::Attribute, &attributes, notes);
    NamedModel::from_pairs(objects, attributes, pairs)
}

/// Once the format is given, the first cell is an item until the user says otherwise.
fn starts_with_names(
    rows: &[Row<'_>],
    left: usize,
    survey: &Survey<'_, '_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> bool {
    let column = || format!("the first column ({})", listed(rows.iter().map(|row| row.get(left))));
    match survey.first_column {
        FirstColumn::Items => false,
        FirstColumn::Keys => true,
        FirstColumn::Sizes => {
            notes.warn(WarningKind::Skipped, "skipped the first column, which counts the items");
            false
        }
        FirstColumn::Names if options.format.is_none() && survey.is_data_frame() => true,
        FirstColumn::Names if options.format != Some(Format::Baskets) => {
            let message = message![
                column(),
                " was read as the names of baskets; if it holds items, give ",
                Setting::InputFormat.set(Format::Baskets)
            ];
            notes.warn(WarningKind::GuessedLayout, message);
            true
        }
        FirstColumn::Names | FirstColumn::Unclear => {
            let message = message![
                column(),
                " was read as items; if it names the baskets, give ",
                Setting::Names.set(1)
            ];
            notes.warn(WarningKind::GuessedLayout, message);
            false
        }
    }
}

fn warn_of_padding(rows: &[Row<'_>], notes: &mut Notes) {
    let Some(row) = rows.iter().find(|&&row| padding(row) > 0) else { return };
    let all = counted(rows.iter().map(|&row| padding(row)).sum(), "such cell");
    let (place, text) = (row.place(row.last_column()), quoted(row.get(row.last_column())));
    let message = format!("{place}: {text} fills up its row, and is no item ({all})");
    notes.warn(WarningKind::MissingValue, message);
}
