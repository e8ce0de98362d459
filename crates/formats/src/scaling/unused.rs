//! Settings for cells that have no effect on a table.

use super::value_table::ValueTable;
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, quoted},
    input::Notes,
    message,
    options::ReadOptions,
    text::is_same_mark,
};

/// Each mark gets its own warning, so that a join can keep those that hold for both tables.
pub(super) fn check(
    table: &ValueTable<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<()> {
    if let Some(mark) = options.crosses.iter().find(|mark| options.blanks.contains(mark)) {
        let message =
            message![Setting::Cross, " and ", Setting::Blank, " both name ", quoted(mark)];
        return Err(Error::invalid_option(message));
    }
    if options.crosses.iter().any(String::is_empty) {
        return Err(Error::invalid_option(message![Setting::Cross, " cannot name the empty cell"]));
    }
    for (setting, marks) in [(Setting::Cross, &options.crosses), (Setting::Blank, &options.blanks)]
    {
        for mark in marks.iter().filter(|mark| !mark.is_empty()) {
            if !(table.cells)().any(|cell| is_same_mark(mark, cell.text)) {
                let given = setting.set(mark).quoted();
                let message = message![given, " has no effect, since no cell holds that"];
                notes.warn(WarningKind::Unused, message);
            }
        }
    }
    Ok(())
}
