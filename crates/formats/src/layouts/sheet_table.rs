//! A table as people and their programs lay it out, with group headings and totals around it.

use super::{
    frame::Frame, groups, header, pivot, read_as::ReadAs, table, upper_headings::UpperHeadings,
};
use crate::{
    diagnostics::{ErrorKind, Result, Setting, WarningKind, listed},
    input::Notes,
    message,
    model::NamedModel,
    options::{Format, ReadOptions},
    scaling::context_of,
};

pub(super) fn read(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let outcome = read_under(frame, None, options, read_as, notes).map_err(|error| {
        if error.kind() != ErrorKind::ManyValued || !pivot::may_hold_counts(frame) {
            return error;
        }
        error.with_advice(message![
            "to take each count for a cross, give ",
            Setting::Scale.set("ordinal:1")
        ])
    });
    if options.header.is_some() || !header::is_like_the_values_below(frame) {
        return outcome;
    }
    let cells = listed(frame.first_row().texts());
    let doubt = message![
        format!("the first row ({cells}) was read as a header; if it is data, give "),
        Setting::NoHeader.advised()
    ];
    match outcome {
        Ok(_) if options.scaling.is_some() => notes.warn(WarningKind::GuessedHeader, doubt),
        Err(error) if error.kind() == ErrorKind::ManyValued => return Err(error.with_advice(doubt)),
        _ => {}
    }
    outcome
}

pub(super) fn read_under(
    frame: &Frame<'_>,
    upper: Option<&UpperHeadings>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    notes.description.format = Format::Table;
    let groups = upper.map_or(&[][..], |upper| &upper.groups);
    let is_pivot = upper.is_some() && groups.is_empty();
    let plain = pivot::plain(frame, is_pivot, frame.is_scaled_by(options), options, notes)?;
    let plain = plain.as_ref().map(|grid| Frame::from_row(grid, frame.first));
    let (values, columns) =
        table::values(plain.as_ref().unwrap_or(frame), options, read_as, notes)?;
    let model = context_of(values, options, notes)?;
    groups::joined(model, &columns, groups, options, read_as, notes)
}
