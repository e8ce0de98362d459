//! Settings that the format of a file leaves without effect.

use crate::{
    diagnostics::{Setting, WarningKind},
    input::Notes,
    message,
    options::{Format, ReadOptions},
};

pub(super) fn warn_of_unused(options: &ReadOptions, notes: &mut Notes) {
    let format = notes.description.format;
    let has_columns = matches!(format, Format::Table | Format::Pairs | Format::Triples);
    // conexp-clj's many-valued contexts have cells with text as well.
    let has_marks = matches!(format, Format::Table | Format::ConexpClj | Format::ConexpSimple);
    let has_names = matches!(format, Format::Table | Format::Baskets);
    if options.names_column.is_some() && !has_names {
        let message = message![Setting::Names, format!(" has no effect on {format}")];
        notes.warn(WarningKind::Skipped, message);
    }
    let lacks_labels = options.is_k2 && notes.description.label_column.is_none();
    for (setting, is_unused) in [
        (Setting::Columns, !options.columns.is_empty() && !has_columns),
        (Setting::LabelBy, options.label_column.is_some() && lacks_labels),
        (Setting::Cross, !options.crosses.is_empty() && !has_marks),
        (Setting::Blank, !options.blanks.is_empty() && !has_marks),
    ] {
        if is_unused {
            notes.warn(
                WarningKind::Unused,
                message![setting, format!(" has no effect on {format}")],
            );
        }
    }
}
