//! Refusing a value that no scale covers, with the likeliest way out.

use super::value_table::{Cell, ValueTable};
use crate::{
    diagnostics::{Error, ErrorKind, Result, quoted},
    model::repetition,
    text::{initial, is_number, mark},
};

/// Names the first cell that is no mark in the columns that `is_refused` picks.
pub(super) fn refuse_values(
    table: &ValueTable<'_>,
    is_refused: impl Fn(usize) -> bool,
) -> Result<()> {
    if !(0..table.columns.len()).any(&is_refused) {
        return Ok(());
    }
    let values =
        || (table.cells)().filter(|cell| is_refused(cell.column) && mark(cell.text).is_none());
    let plain = values().find(|cell| initial(cell.text).is_none());
    let Some(cell) = plain.or_else(|| values().next()) else { return Ok(()) };
    let (text, column) = (quoted(cell.text), quoted(&table.columns[cell.column]));
    let mut error = Error::new(
        ErrorKind::ManyValued,
        format!("expected a cross or a blank under {column}, found {text}"),
    );
    if let Some(advice) = likely_remedy(table, cell) {
        error = error.with_advice(&advice);
    }
    error =
        error.with_advice("for a many-valued table, give --scale nominal, ordinal or interordinal");
    if table.resembles_tuples {
        let count = table.columns.len() + 1;
        error = error.with_advice(&format!(
            "triples have 3 columns, this file has {count}, and a fourth column is never dropped"
        ));
    }
    Err(error.at((table.place)(cell)))
}

/// What to do if the cell seems to belong to totals, names or notes rather than to data.
fn likely_remedy(table: &ValueTable<'_>, cell: Cell<'_>) -> Option<String> {
    let (object, heading) = (&table.objects[cell.object], &table.columns[cell.column]);
    if is_sum(object) {
        return Some(format!("to leave this row out, give --drop-objects {}", quoted(object)));
    }
    let in_column = (table.cells)().filter(|other| other.column == cell.column);
    let values: Vec<_> = in_column.map(|other| other.text).collect();
    if values.len() < table.objects.len() {
        let rule = quoted(&format!("{heading}=skip"));
        return Some(format!("to leave this column out, give --scale {rule}"));
    }
    names_advice(table.objects.iter().map(String::as_str), heading, &values)
}

/// What to say if `rows` are numbers, and the column beside them has a word of its own for each.
pub(crate) fn names_advice<'a>(
    mut rows: impl Iterator<Item = &'a str>,
    heading: &str,
    values: &[&str],
) -> Option<String> {
    let is_word = |text: &&str| mark(text).is_none() && !is_number(text);
    let is_likely = values.iter().all(is_word) && repetition(values).is_none();
    (is_likely && rows.all(is_number)).then(|| {
        let heading = quoted(heading);
        format!(
            "if that column holds the names, give --names {heading} \
             (in K2, --names auto --names {heading})"
        )
    })
}

pub(crate) fn is_sum(name: &str) -> bool {
    ["total", "totals", "sum"].iter().any(|word| word.eq_ignore_ascii_case(name))
}
