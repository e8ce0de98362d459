//! Columns whose cells list values, which pairs and triples would take for one name each.

use super::frame::Frame;
use crate::{
    diagnostics::{Message, Setting, quoted},
    message,
    options::ReadOptions,
    text::{LIST_SAMPLE, list_items, list_separator, looks_like_lists},
};

pub(super) fn are_in(frame: &Frame<'_>, column: usize) -> bool {
    looks_like_lists(frame.rows().take(LIST_SAMPLE).map(|row| row.get(column)))
}

/// Whether there is a scale, and beside the names only a column of lists.
pub(super) fn are_to_be_split(frame: &Frame<'_>, options: &ReadOptions) -> bool {
    matches!(*frame.columns, [_, column] if frame.is_scaled_by(options) && are_in(frame, column))
}

/// A lone column has no other meaning, so there a separator is sign enough.
pub(super) fn fill_the_only_column(frame: &Frame<'_>) -> bool {
    frame.columns.len() == 1
        && frame.rows().any(|row| row.texts().any(|text| text.contains([',', ';', '|'])))
}

/// Whether the first row's cell is one of those lists, and no heading.
pub(super) fn start_at_the_top(frame: &Frame<'_>, column: usize) -> bool {
    let cells = frame.body_column(column).take(LIST_SAMPLE);
    let top = frame.first_row().get(column);
    looks_like_lists([top].into_iter().chain(cells.clone())) && {
        let (separator, _) = list_separator(cells.clone().chain([top]));
        let own = list_items(top, separator);
        let mut others = cells.flat_map(|cell| list_items(cell, separator));
        own.len() > 1 || others.any(|item| own.contains(&item))
    }
}

/// How to have the lists in a column beside the names split, if there are any.
pub(super) fn advice(frame: &Frame<'_>, header: Option<bool>) -> Option<Message> {
    let column = frame.columns.iter().copied().skip(1).find(|&at| are_in(frame, at))?;
    let list = Setting::Scale.set("list");
    Some(match header.unwrap_or_else(|| !start_at_the_top(frame, column)) {
        true => {
            let heading = frame.first_row().get(column);
            let list = list.for_column(heading);
            message!["if the cells under ", quoted(heading), " list values, give ", list]
        }
        false => {
            message!["if the cells list values, give ", list, " ", Setting::NoHeader.advised()]
        }
    })
}
