//! The column of K2 that holds titles or descriptions rather than data.

use rustc_hash::FxHashSet;

use super::value_table::ValueTable;
use crate::{
    diagnostics::{
        Error, ErrorKind, Message, Result, Setting, WarningKind, listed, quoted, suggestion,
    },
    input::Notes,
    message,
    options::{ReadOptions, Scale, column_position},
    text::{WrittenDate, is_gap, is_number, looks_like_lists, mark},
};

/// The table without the column of labels, whose cells go to the notes.
pub(super) fn set_aside<'a>(
    table: ValueTable<'a>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<ValueTable<'a>> {
    let Some(wanted) = options.label_column.as_ref().filter(|_| options.is_k2) else {
        return Ok(table);
    };
    let headings: Vec<&str> = table.columns.iter().map(String::as_str).collect();
    let Some(column) = column_position(wanted, &headings) else {
        let (all, near) = (listed(&headings), suggestion(wanted, headings.iter().copied()));
        let message = message![
            Setting::LabelBy,
            format!(" {} is no column; beside its names, K2 has {all}{near}", quoted(wanted))
        ];
        return Err(Error::new(ErrorKind::UnknownName, message));
    };
    let scale = options.scaling.as_ref().and_then(|all| all.named_scales(&table.columns)[column]);
    if scale.is_some_and(|scale| *scale != Scale::Skip) {
        let message = format!("{} holds the labels, so it is not scaled", quoted(headings[column]));
        notes.warn(WarningKind::Unused, message);
    }
    let mut labels = vec![String::new(); table.objects.len()];
    for cell in (table.cells)().filter(|cell| cell.column == column && !is_gap(cell.text)) {
        // A label is shown on one line.
        labels[cell.object] = cell.text.lines().collect::<Vec<_>>().join(" ");
    }
    notes.description.label_column = Some(table.columns[column].clone());
    notes.description.labels = labels;
    Ok(table.without_column(column))
}

/// What to say if this is K2, and nearly each of the `values` is a text of its own.
pub(crate) fn label_advice(
    heading: &str,
    values: &[&str],
    options: &ReadOptions,
) -> Option<Message> {
    let is_text = |text: &&str| {
        mark(text).is_none() && !is_number(text) && WrittenDate::parse(text).is_none()
    };
    let could_be_labels = options.is_k2
        && options.label_column.is_none()
        && values.len() > 1
        && values.iter().copied().filter(is_text).collect::<FxHashSet<_>>().len() * 10
            >= values.len() * 9
        && !looks_like_lists(values.iter().copied());
    could_be_labels.then(|| {
        let label_by = Setting::LabelBy.set(heading).quoted();
        message![format!("to name K1's attributes by {}, give ", quoted(heading)), label_by]
    })
}
