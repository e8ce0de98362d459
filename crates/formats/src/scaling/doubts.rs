//! Columns that can be scaled as asked, though the result may not be what was meant.

use super::value_table::{Cell, ValueTable};
use crate::{
    diagnostics::{Message, Setting, WarningKind, counted, quoted},
    input::Notes,
    message,
    model::repetition,
    text::{ColumnMarks, is_missing, mark},
};

/// With fewer rows, it means nothing that all values differ.
const FEWEST_TELLING_VALUES: usize = 3;

/// Whether the column is yes/no but for marks such as `NA`. If so, warns that they give no cross.
pub(super) fn is_yes_no_with_gaps<'a>(
    table: &ValueTable<'a>,
    cells: &[Cell<'a>],
    notes: &mut Notes,
) -> bool {
    let known = cells.iter().map(|cell| cell.text).filter(|text| !is_gap(text));
    if known.clone().next().is_none() || !ColumnMarks::of(known).is_yes_no() {
        return false;
    }
    let gaps = cells.iter().filter(|cell| is_gap(cell.text) && mark(cell.text).is_none());
    let fate = |column: &str| {
        let nominal = Setting::Scale.set("nominal").for_column(column);
        message!["gives no cross, as a no does; to keep it apart, give ", nominal]
    };
    warn_of_first(table, gaps, fate, notes);
    true
}

pub(super) fn warn_of_nominal_gaps<'a>(
    table: &ValueTable<'a>,
    cells: &[Cell<'a>],
    notes: &mut Notes,
) {
    let fate = "stays a value of its own; if it means that the value is missing, empty the cell";
    warn_of_first(table, cells.iter().filter(|cell| is_gap(cell.text)), |_| fate.into(), notes);
}

/// Descriptions and identifiers give an attribute for each row, and tell nothing.
pub(super) fn warn_if_all_differ(name: &str, cells: &[Cell<'_>], notes: &mut Notes) {
    let values: Vec<_> = cells.iter().map(|cell| cell.text).collect();
    if values.len() >= FEWEST_TELLING_VALUES && repetition(&values).is_none() {
        let message = message![
            format!("all {} values under {} differ, ", values.len(), quoted(name)),
            "so each applies to one row; to leave the column out, give ",
            Setting::Scale.set("skip").for_column(name).quoted()
        ];
        notes.warn(WarningKind::Scaling, message);
    }
}

/// `1,500` is two thresholds, but one was meant if 1500 is among the `sorted` values and 1 is not.
pub(super) fn warn_of_thousands(name: &str, thresholds: &[f64], sorted: &[f64], notes: &mut Notes) {
    let (Some(&least), Some(&greatest)) = (sorted.first(), sorted.last()) else { return };
    for (&high, &low) in thresholds.iter().zip(thresholds.iter().skip(1)) {
        let whole = high * 1000.0 + low;
        let is_grouped = high >= 1.0 && (100.0..1000.0).contains(&low) && high.fract() == 0.0;
        if is_grouped && high < least && (least..=greatest).contains(&whole) {
            let message = format!(
                "under {}, {high} and {low} are two thresholds; for one, write {whole}",
                quoted(name)
            );
            notes.warn(WarningKind::Scaling, message);
        }
    }
}

/// Among words, `none` is an answer.
fn is_gap(text: &str) -> bool {
    is_missing(text) && !text.eq_ignore_ascii_case("none")
}

fn warn_of_first<'a: 'c, 'c>(
    table: &ValueTable<'a>,
    mut cells: impl Iterator<Item = &'c Cell<'a>>,
    fate_in_column: impl Fn(&str) -> Message,
    notes: &mut Notes,
) {
    let Some(&cell) = cells.next() else { return };
    let (place, all) = ((table.place)(cell), counted(1 + cells.count(), "such cell"));
    let column = &table.columns[cell.column];
    let finding = format!("{place}: {} under {} ({all}) ", quoted(cell.text), quoted(column));
    notes.warn(WarningKind::Scaling, message![finding, fate_in_column(column)]);
}
