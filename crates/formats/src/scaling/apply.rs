//! From a table of values to a context: its marks, its refusal, or its scales.

use super::{
    gaps::Gaps,
    labels,
    marks::Marks,
    opposites,
    refusal::refuse_values,
    scaler::{Fate, Scaler},
    unused,
    value_table::ValueTable,
};
use crate::{
    diagnostics::{Error, Result, WarningKind, quoted},
    input::Notes,
    model::{NamedModel, mentioned},
    options::ReadOptions,
};

pub(crate) fn context_of(
    table: ValueTable<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    unused::check(&table, options, notes)?;
    let table = labels::set_aside(table, options, notes)?;
    let ignored_objects = mentioned(&table.objects, &options.ignored_objects);
    let ignored = ignored_columns(&table, options);
    let table = table.ignoring(ignored_objects, ignored.clone());
    let mut named = match &options.scaling {
        Some(scaling) => scaling.named_scales(&table.columns),
        None => vec![None; table.columns.len()],
    };
    ignored.iter().for_each(|&column| named[column] = None);
    let with_pair = opposites::as_marks(&table, |column| named[column].is_none(), options, notes);
    let options = with_pair.as_ref().unwrap_or(options);
    let marks = Marks::judge(&table, |column| named[column].is_some(), options, notes)?;
    let mut gaps = Gaps { among_marks: marks.missing(&table).collect(), ..Gaps::default() };
    let is_uncovered = |column: usize| !marks.is_yes_no(column) && named[column].is_none();
    let Some(scaling) = &options.scaling else {
        refuse_values(&table, is_uncovered, options)?;
        gaps.warn(&table, WarningKind::MissingValue, notes);
        let crosses = (table.cells)().filter(|cell| marks.is_cross(cell.text));
        let pairs = crosses.map(|cell| (cell.object, cell.column));
        return NamedModel::from_pairs(table.objects, table.columns, pairs);
    };

    notes.columns.clone_from(&table.columns);
    notes.columns.extend(notes.description.label_column.clone());
    if scaling.general().is_none() {
        // A misspelt column is the likelier fault, so it is reported first.
        let columns: Vec<&str> = notes.columns.iter().map(String::as_str).collect();
        refuse_values(&table, is_uncovered, options)
            .map_err(|error| scaling.misspelling(&columns).unwrap_or(error))?;
    }
    let fate = |column: usize| match (named[column], scaling.general()) {
        (Some(scale), _) => Fate::Own(scale),
        (None, Some(scale)) if is_uncovered(column) => Fate::General(scale),
        (None, _) => Fate::YesNo,
    };
    let fates: Vec<_> = (0..table.columns.len()).map(fate).collect();
    let model = Scaler::new(&table, options, &mut gaps).model(scaling, &fates, &marks, notes)?;
    gaps.warn(&table, WarningKind::Scaling, notes);
    check_ignored(&table, &ignored, &model, options)?;
    Ok(model)
}

/// What is dropped goes by its label, which may be another column's heading, as `300` is a film
/// and the id of another. So where there are labels, a column of marks keeps them.
fn ignored_columns(table: &ValueTable<'_>, options: &ReadOptions) -> Vec<usize> {
    let mut ignored = mentioned(&table.columns, &options.ignored_columns);
    if options.label_column.is_some() && !ignored.is_empty() {
        let mut has_values = vec![false; table.columns.len()];
        (table.cells)().for_each(|cell| has_values[cell.column] |= !options.can_be_mark(cell.text));
        ignored.retain(|&column| has_values[column]);
    }
    ignored
}

/// A column's name may also be part of a scaled attribute's, between commas.
fn check_ignored(
    table: &ValueTable<'_>,
    ignored: &[usize],
    model: &NamedModel,
    options: &ReadOptions,
) -> Result<()> {
    let attributes = model.names().attributes();
    let meant = mentioned(attributes, &options.ignored_columns);
    let mut names = ignored.iter().map(|&column| &table.columns[column]);
    match names.find(|&name| !meant.iter().any(|&attribute| attributes[attribute] == *name)) {
        None => Ok(()),
        Some(name) => {
            let name = quoted(name);
            let message = format!("{name} is a column, and also part of a name to be dropped");
            Err(Error::ambiguous(message).with_advice("rename the column"))
        }
    }
}
