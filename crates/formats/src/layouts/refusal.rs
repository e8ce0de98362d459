//! What to say of a grid that has no layout, or cannot be read in its likeliest one.

use super::{frame::Frame, layout::Layout, tuples::missing_name};
use crate::{
    diagnostics::{Error, ErrorKind, Setting, quoted},
    message,
    model::Role,
    options::ReadOptions,
    scaling::{any_scale, names_advice},
    text::mark,
};

/// Any two columns can be a table, so only a single one has no layout.
pub(super) fn no_layout(frame: &Frame<'_>) -> Error {
    let first = frame.first_row();
    let only = quoted(first.get(first.first_column()));
    Error::ambiguous(format!("expected several columns, found only {only}"))
        .with_advice(message![
            "give the ",
            Setting::Separator.advised(),
            ", or name the format with ",
            Setting::InputFormat.advised()
        ])
        .on_line(first.number())
}

/// The refusal of a table of values with no scale, which may have the `other` layout instead.
pub(super) fn table_or(
    other: &Layout,
    error: Error,
    frame: &Frame<'_>,
    options: &ReadOptions,
) -> Error {
    // Only the reader knows which cells are left out, so then its error has the right place.
    if !options.ignored_objects.is_empty() || !options.ignored_columns.is_empty() {
        return error;
    }
    let &[names, ref columns @ ..] = frame.columns.as_slice() else { return error };
    if let Some(row) = frame.body().find(|row| row.get(names).is_empty()) {
        return missing_name(Role::Object).at(row.place(names));
    }
    let Some(&beside_names) = columns.first() else { return error };
    let mut cells = frame.body().flat_map(|row| columns.iter().map(move |&column| (row, column)));
    let value = cells.find(|&(row, column)| mark(row.get(column)).is_none());
    let Some((row, column)) = value else { return error };

    let message = format!("expected a cross or a blank, found {}", quoted(row.get(column)));
    let values: Vec<_> = frame.body_column(beside_names).collect();
    let heading = frame.first_row().get(beside_names);
    names_advice(frame.body_column(names), heading, &values)
        .into_iter()
        .chain([message!["if this is a many-valued table, give ", any_scale()], other.advice()])
        .fold(Error::new(ErrorKind::ManyValued, message), Error::with_advice)
        .at(row.place(column))
}
