//! Skipping the row numbers of R and pandas, where the rest makes sense without them.

use crate::{
    diagnostics::{Message, Result, Setting, WarningKind},
    input::{Grid, Notes},
    layouts::{frame::Frame, read_as::ReadAs, recognisers::Clues, row_numbers, sheet::Sheet},
    message,
    options::Format,
    text::is_number,
};

/// The sheet as it is, or on a `copy` without its row numbers.
pub(super) fn skipped<'a>(
    sheet: Sheet<'a>,
    copy: &'a mut Option<Grid>,
    notes: &mut Notes,
) -> Result<Sheet<'a>> {
    let Sheet { frame, options, .. } = &sheet;
    if options.header == Some(false)
        || options.names_column.is_some()
        || !may_have_further_names(&sheet)
        || !row_numbers::come_first(frame)
    {
        return Ok(sheet);
    }
    let unnumbered = Frame::from_row(copy.insert(row_numbers::removed(frame)?), frame.first);
    let rest = Sheet { frame: unnumbered, options: options.clone(), ..sheet }.with_header(true);
    if !needs_no_numbers(frame, &rest) {
        return Ok(sheet);
    }
    let mut message = message!["skipped the first column, which numbers the rows"];
    if options.format.is_none() {
        message = message![message, "; ", advice_to_keep(&sheet)];
    }
    notes.warn(WarningKind::Skipped, message);
    Ok(rest)
}

/// With the numbers for objects, the names beside them are attributes, or values that need a scale.
fn advice_to_keep(Sheet { frame, options, read_as, .. }: &Sheet<'_>) -> Message {
    let is_full = frame.rows().all(|row| row.cells().len() == 3);
    let as_names = message!["if it names them, give ", Setting::Names.set(1)];
    if options.scaling.is_some() {
        as_names
    } else if frame.columns.len() == 3 && is_full && matches!(read_as, ReadAs::Alone) {
        let triples = Setting::InputFormat.set(Format::Triples);
        message!["if it holds the objects, give ", triples, " ", Setting::Header.advised()]
    } else {
        message![as_names, " ", Setting::Scale.set("nominal")]
    }
}

/// A quick look that spares a large table with numbered objects from being copied.
fn may_have_further_names(Sheet { frame, options, .. }: &Sheet<'_>) -> bool {
    let mut cells = frame.body().take(100).flat_map(|row| row.texts().skip(1));
    frame.columns.len() <= 4 || cells.any(|text| !options.can_be_mark(text) && !is_number(text))
}

/// Whether the `rest` of a frame that starts with row numbers has names of its own.
fn needs_no_numbers(frame: &Frame<'_>, rest: &Sheet<'_>) -> bool {
    let width = rest.frame.columns.len();
    if width < 2 || rest.frame.first_row().number() != frame.first_row().number() {
        return false;
    }
    match (rest.options.format, rest.read_as) {
        (Some(Format::Pairs), _) => width == 2,
        (Some(Format::Triples), _) => width == 3,
        (_, ReadAs::K2(_)) => row_numbers::precede_keys(frame, rest.read_as),
        (format, _) => Clues::of(rest).has_own_names(format.is_none()),
    }
}
