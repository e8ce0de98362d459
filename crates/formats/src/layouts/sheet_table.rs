//! A table as people and their programs lay it out, with group headings and totals around it.

use super::{frame::Frame, groups, header, pivot, sheet::Sheet, subtotals, table};
use crate::{
    diagnostics::{ErrorKind, Result, Setting, WarningKind, listed},
    input::Notes,
    message,
    model::NamedModel,
    scaling::context_of,
};

pub(super) fn read(sheet: &Sheet<'_>, notes: &mut Notes) -> Result<NamedModel> {
    let (Sheet { frame, options, .. }, outcome) = (sheet, read_inside(sheet, notes));
    if sheet.groups.is_some() {
        return outcome;
    }
    let outcome = outcome.map_err(|error| {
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
    let advice = || notes.warnings.iter().flat_map(|warning| warning.advice());
    let is_new = advice().all(|advice| advice.setting() != Setting::NoHeader);
    match outcome {
        Ok(_) if options.scaling.is_some() && is_new => {
            notes.warn(WarningKind::GuessedHeader, doubt)
        }
        Err(error) if error.kind() == ErrorKind::ManyValued => return Err(error.with_advice(doubt)),
        _ => {}
    }
    outcome
}

fn read_inside(sheet: &Sheet<'_>, notes: &mut Notes) -> Result<NamedModel> {
    let (Sheet { frame, options, .. }, read_as) = (sheet, sheet.read_as);
    let is_pivot = sheet.groups.is_some_and(groups::Groups::is_empty);
    let members = subtotals::removed(frame, options, notes)?;
    let members = members.as_ref().map(|grid| Frame::from_row(grid, frame.first));
    let frame = members.as_ref().unwrap_or(frame);
    let plain = pivot::plain(frame, is_pivot, frame.is_scaled_by(options), options, notes)?;
    let plain = plain.as_ref().map(|grid| Frame::from_row(grid, frame.first));
    let (values, columns) =
        table::values(plain.as_ref().unwrap_or(frame), options, read_as, notes)?;
    let model = context_of(values, options, notes)?;
    groups::joined(model, &columns, sheet.groups, options, read_as, notes)
}
