//! What to say of a grid that has no layout, or cannot be read in its likeliest one.

use super::{
    frame::Frame, header, list_cells, long_signs::LongSigns, read_as::ReadAs, row_numbers,
    tuples::missing_name,
};
use crate::{
    diagnostics::{Error, ErrorKind, Message, Setting, WarningKind, quoted},
    input::Notes,
    message,
    model::Role,
    options::{Format, ReadOptions},
    scaling::{any_scale, names_advice},
};

/// Any two columns can be a table, so only a single one has no layout.
pub(super) fn no_layout(frame: &Frame<'_>) -> Error {
    let first = frame.first_row();
    let only = quoted(first.get(first.first_column()));
    let error = Error::ambiguous(format!("expected several columns, found only {only}"));
    let as_baskets = match list_cells::fill_the_only_column(frame) {
        true => message![
            "if each cell lists an object's attributes, give ",
            Setting::Scale.set("list"),
            " with ",
            Setting::Header.advised(),
            " or ",
            Setting::NoHeader.advised()
        ],
        false => message![
            "if each row is a basket with one item, give ",
            Setting::InputFormat.set(Format::Baskets)
        ],
    };
    error
        .with_advice(message![
            "give the ",
            Setting::Separator.advised(),
            ", or name the format with ",
            Setting::InputFormat.advised()
        ])
        .with_advice(as_baskets)
        .on_line(first.number())
}

/// The refusal of a table of values, which may be a long table.
pub(super) fn or_long_table(error: Error, frame: &Frame<'_>, options: &ReadOptions) -> Error {
    if error.kind() != ErrorKind::ManyValued || frame.columns.len() < 3 {
        return error;
    }
    let signs = LongSigns::of(frame, options.header);
    if let Some(roles) =
        header::roles_among(frame.first_row(), ReadAs::Alone).filter(|_| frame.columns.len() > 3)
    {
        let columns = LongSigns::of(frame, Some(true)).advice(&roles);
        let error = Error::ambiguous("the header names the roles, and further columns");
        return error
            .with_advice(message!["to leave those out, give ", columns])
            .with_advice(as_table());
    }
    let Some(pair) = signs.pair() else {
        let (case, columns) = match frame.columns.len() {
            3 | 4 if row_numbers::come_first(frame) => {
                ("the first column only numbers the rows", &frame.columns[1..])
            }
            4.. if signs.may_be_triples() => {
                ("the first three columns are triples", &frame.columns[..3])
            }
            _ => return error,
        };
        return error.with_advice(message!["if ", case, ", give ", signs.advice(columns)]);
    };
    let advice =
        message!["if each row pairs an object with an attribute, give ", signs.advice(&pair)];
    if !signs.leads(pair[0]) {
        return error.with_advice(advice);
    }
    // A scale would make several objects of each name, so none is advised.
    let width = frame.columns.len();
    let finding = format!("the objects repeat, as in a long table, but there are {width} columns");
    Error::ambiguous(finding).with_advice(advice).with_advice(as_table())
}

fn as_table() -> Message {
    message!["if each row is an object, give ", Setting::InputFormat.set(Format::Table)]
}

/// Under a scale, a list of pairs or a long table passes for a table of values.
pub(super) fn warn_of_long_table(frame: &Frame<'_>, options: &ReadOptions, notes: &mut Notes) {
    if !notes.warnings.iter().any(|warning| warning.kind() == WarningKind::RepeatedObject) {
        return;
    }
    let signs = LongSigns::of(frame, options.header);
    if let Some(pair) = signs.pair().filter(|pair| signs.leads(pair[0])) {
        let message = message![
            "each row was read as an object; if it pairs an object with an attribute, give ",
            signs.advice(&pair)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
}

/// The refusal of a table of values with no scale, with the advice for an `other` layout.
pub(super) fn table_or(
    other: Message,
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
    let is_about_cells = |to| matches!(to, Setting::Cross | Setting::Blank | Setting::LabelBy);
    if error.advice().any(|advice| is_about_cells(advice.setting())) {
        return error.with_advice(other);
    }
    let Some(&beside_names) = columns.first() else { return error };
    let mut cells = frame.body().flat_map(|row| columns.iter().map(move |&column| (row, column)));
    let value = cells.find(|&(row, column)| !options.can_be_mark(row.get(column)));
    let Some((row, column)) = value else { return error };

    let message = format!("expected a cross or a blank, found {}", quoted(row.get(column)));
    let values: Vec<_> = frame.body_column(beside_names).collect();
    let heading = frame.first_row().get(beside_names);
    list_cells::advice(frame, options.header)
        .or_else(|| names_advice(frame.body_column(names), heading, &values))
        .into_iter()
        .chain([message!["if this is a many-valued table, give ", any_scale()], other])
        .fold(Error::new(ErrorKind::ManyValued, message), Error::with_advice)
        .at(row.place(column))
}
