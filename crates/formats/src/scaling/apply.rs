//! Giving each column of a table its scale, and gathering the attributes.

use super::{
    amounts,
    column::ScaledColumn,
    doubts,
    gaps::Gaps,
    marks::Marks,
    refusal::refuse_values,
    value_table::{Cell, ValueTable},
};
use crate::{
    diagnostics::{Error, Place, Result, WarningKind, limits, quoted},
    input::Notes,
    model::{NamedModel, Role, mentioned},
    options::{ReadOptions, Scale, Scaling, Thresholds},
    text::{Signs, is_gap, is_missing},
};

pub(crate) fn context_of(
    table: ValueTable<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let ignored_objects = mentioned(&table.objects, &options.ignored_objects);
    let ignored = mentioned(&table.columns, &options.ignored_columns);
    let table = table.ignoring(ignored_objects, ignored.clone());
    let named = match &options.scaling {
        Some(scaling) => scaling.named_scales(&table.columns),
        None => vec![None; table.columns.len()],
    };
    let marks = Marks::judge(&table, |column| named[column].is_some(), options, notes)?;
    let mut gaps = Gaps { among_marks: marks.missing(&table).collect(), ..Gaps::default() };
    let Some(scaling) = &options.scaling else {
        refuse_values(&table, |column| !marks.is_yes_no(column), options)?;
        gaps.warn(&table, notes);
        let crosses = (table.cells)().filter(|cell| marks.is_cross(cell.text));
        let pairs = crosses.map(|cell| (cell.object, cell.column));
        return NamedModel::from_pairs(table.objects, table.columns, pairs);
    };
    let model = scaled(&table, scaling, options, &marks, &ignored, &mut gaps, notes)?;
    gaps.warn(&table, notes);
    check_ignored(&table, &ignored, &model, options)?;
    Ok(model)
}

fn scaled<'a>(
    table: &ValueTable<'a>,
    scaling: &Scaling,
    options: &ReadOptions,
    marks: &Marks<'_>,
    ignored: &[usize],
    gaps: &mut Gaps<'a>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    notes.columns.clone_from(&table.columns);
    let named = scaling.named_scales(&table.columns);
    let mut cells = vec![Vec::new(); table.columns.len()];
    (table.cells)()
        .filter(|cell| options.blanks.is_empty() || options.sign(cell.text) != Signs::GIVEN_BLANK)
        .for_each(|cell| cells[cell.column].push(cell));
    let is_uncovered = |column: usize| !marks.is_yes_no(column) && named[column].is_none();
    if scaling.general().is_none() {
        // A misspelt column is the likelier fault, so it is reported first.
        let columns: Vec<&str> = table.columns.iter().map(String::as_str).collect();
        refuse_values(table, is_uncovered, options)
            .map_err(|error| scaling.misspelling(&columns).unwrap_or(error))?;
    }

    let (mut attributes, mut pairs) = (Vec::new(), Vec::new());
    for (column, mut cells) in cells.into_iter().enumerate() {
        notes.watch.go_on()?;
        let name = &table.columns[column];
        let scaled = match (named[column], scaling.general()) {
            _ if ignored.binary_search(&column).is_ok() => ScaledColumn::yes_no(name, &[], marks),
            (Some(Scale::Skip), _) => continue,
            (Some(scale), _) => {
                set_gaps_aside(&mut cells, scale, gaps);
                ScaledColumn::new(table, name, &cells, scale, notes)?
            }
            (None, Some(Scale::Skip)) if is_uncovered(column) => continue,
            (None, Some(scale)) if is_uncovered(column) => {
                let scale = general_scale_for(name, &cells, scale, notes);
                set_gaps_aside(&mut cells, scale, gaps);
                if *scale == Scale::Nominal {
                    doubts::warn_if_all_differ(name, &cells, notes);
                }
                ScaledColumn::new(table, name, &cells, scale, notes)?
            }
            (None, _) => ScaledColumn::yes_no(name, &cells, marks),
        };
        limits::check(pairs.len() + scaled.cross_count(), limits::EXPANSION, "scaled crosses")?;
        let first = attributes.len();
        pairs.extend(
            scaled.crosses().map(|(object, offset)| (object as u32, (first + offset) as u32)),
        );
        attributes.extend(scaled.attributes);
        notes.column_of_attribute.resize(attributes.len(), column);
    }
    let origins = notes.column_of_attribute.clone();
    let attributes = notes.checked_names(Role::Attribute, attributes, |index| {
        Place::Entry(format!("the column {}", quoted(&table.columns[origins[index]])))
    })?;
    let pairs = pairs.into_iter().map(|(object, attribute)| (object as usize, attribute as usize));
    NamedModel::from_pairs(table.objects.clone(), attributes, pairs)
}

fn set_gaps_aside<'a>(cells: &mut Vec<Cell<'a>>, scale: &Scale, gaps: &mut Gaps<'a>) {
    match scale {
        Scale::Nominal => gaps.kept.extend(cells.iter().filter(|cell| is_gap(cell.text))),
        Scale::Ordinal(Thresholds::Words(_)) | Scale::Interordinal(Thresholds::Words(_)) => {}
        _ => gaps.among_values.extend(cells.extract_if(.., |cell| is_missing(cell.text))),
    }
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

/// Words have no order of their own, so a column of them is nominal whatever the general scale.
fn general_scale_for<'a>(
    name: &str,
    cells: &[Cell<'_>],
    scale: &'a Scale,
    notes: &mut Notes,
) -> &'a Scale {
    if *scale == Scale::Nominal || amounts::mostly_numbers(cells) {
        return scale;
    }
    if let Some(cell) = cells.iter().find(|cell| cell.text.contains(|c: char| c.is_ascii_digit())) {
        let (name, text) = (quoted(name), quoted(cell.text));
        let message = format!(
            "{name} was scaled nominally, since most of its values, like {text}, are no plain numbers"
        );
        notes.warn(WarningKind::Scaling, message);
    }
    &Scale::Nominal
}
