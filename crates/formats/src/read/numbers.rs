//! Lines of whole numbers: FIMI's item ids, or else a table or tuples with numbers in them.

use crate::{
    diagnostics::{Setting, WarningKind},
    input::Notes,
    message,
    model::repetition,
    options::Format,
};

pub(super) fn is_whole_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn holds_whole_numbers(line: &str) -> bool {
    line.split_ascii_whitespace().all(is_whole_number)
}

pub(super) fn format_of_numbers(
    lines: &[&str],
    has_tabs: bool,
    extension: Option<Format>,
    notes: &mut Notes,
) -> Format {
    let last_width = lines.last().map_or(0, width);
    let rectangular = lines.iter().skip(1).all(|line| width(line) == last_width);
    match extension {
        _ if is_matrix(lines, extension) => Format::Csv,
        Some(Format::Fimi) => Format::Fimi,
        Some(Format::Csv | Format::Tsv) if has_tabs || rectangular && last_width == 1 => {
            Format::Csv
        }
        _ if has_tabs && rectangular => Format::Csv,
        _ => {
            warn_if_tuples(lines, "FIMI", notes);
            Format::Fimi
        }
    }
}

/// Lists that are all of two ids, or all of three, may be no lists.
pub(super) fn warn_if_tuples(lines: &[&str], format: &str, notes: &mut Notes) {
    if [2, 3].into_iter().any(|count| lines.iter().all(|line| width(line) == count)) {
        notes.warn(
            WarningKind::GuessedLayout,
            message![
                format!("read as {format}, each line listing one object's attributes; "),
                "if the lines are pairs or triples, give ",
                Setting::Separator.set("space")
            ],
        );
    }
}

/// Whether the numbers are the cells of a table. A list of ids has none twice.
pub(super) fn is_matrix(lines: &[&str], extension: Option<Format>) -> bool {
    let columns = lines.first().map_or(0, width);
    if columns < 2 || lines.iter().any(|line| width(line) != columns) {
        return false;
    }
    let are_bits_from = |column| {
        let mut cells = lines.iter().flat_map(|line| line.split_ascii_whitespace().skip(column));
        cells.all(|cell| matches!(cell, "0" | "1"))
    };
    let repeats = |line: &str| repetition(&Vec::from_iter(line.split_ascii_whitespace())).is_some();
    let repeating = lines.iter().filter(|line| repeats(line)).count();
    match extension {
        Some(Format::Fimi) => repeating > 0 && are_bits_from(0),
        _ => are_bits_from(0) || columns > 3 && (are_bits_from(1) || repeating * 2 > lines.len()),
    }
}

fn width(line: &&str) -> usize {
    line.split_ascii_whitespace().count()
}
