//! Columns that can be scaled as asked, though the result may not be what was meant.

use super::value_table::Cell;
use crate::{
    diagnostics::{Setting, WarningKind, quoted},
    input::Notes,
    message,
    model::repetition,
};

/// With fewer rows, it means nothing that all values differ.
const FEWEST_TELLING_VALUES: usize = 3;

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
