//! Columns whose cells list values.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    column::ScaledColumn,
    doubts::{Doubt, Doubts},
    value_table::Column,
};
use crate::{
    diagnostics::{Message, Setting, listed, quoted},
    message,
    options::{ReadOptions, Scale},
    text::{Signs, list_items, list_separator},
};

/// The separator that the cells suggest, with a doubt if another mark could be meant.
pub(super) fn found_separator(column: &Column<'_, '_>, doubts: &mut Doubts) -> Option<char> {
    let (separator, rival) = list_separator(column.texts());
    if let Some(rival) = rival {
        let name = quoted(column.name);
        let finding = match separator {
            Some(separator) => format!("the cells under {name} were split at {separator:?}"),
            None => format!("each cell under {name} was read as one value"),
        };
        let scale = Setting::Scale.set(Scale::list_with(rival)).for_column(column.name);
        let message = message![finding, format!("; if {rival:?} separates values, give "), scale];
        doubts.note(Doubt::ListSeparator, column.name, message);
    }
    separator
}

pub(super) fn scaled(
    column: &Column<'_, '_>,
    separator: Option<char>,
    options: &ReadOptions,
    doubts: &mut Doubts,
) -> ScaledColumn {
    let values = column.cells.iter().flat_map(|cell| {
        list_items(cell.text, separator).into_iter().map(|item| (cell.object, item))
    });
    let values = values.filter(|(_, item)| options.sign(item) != Signs::GIVEN_BLANK);
    let scaled = ScaledColumn::of_values(column.name, values, doubts);
    if options.header.is_none() && !options.transpose {
        doubt_heading(column.name, separator, &scaled.attributes, doubts);
    }
    scaled
}

/// A heading that lists the column's own values is likely its first cell.
fn doubt_heading(name: &str, separator: Option<char>, values: &[String], doubts: &mut Doubts) {
    let items: FxHashSet<_> = list_items(name, separator).into_iter().collect();
    let known = values.iter().filter(|value| items.contains(value.as_str())).count();
    if known > 0 && known * 2 >= items.len() {
        let finding = format!("the heading {} looks like the cells under it; ", quoted(name));
        let message =
            message![finding, "if the first row is data, give ", Setting::NoHeader.advised()];
        doubts.note(Doubt::Heading, name, message);
    }
}

/// Puts the heading before all values of each list that shares a name with another column.
pub(super) fn keep_apart(
    attributes: &mut [String],
    origins: &[usize],
    headings: &[String],
    is_list: &[bool],
) {
    if !is_list.contains(&true) {
        return;
    }
    let mut clashes = vec![false; headings.len()];
    let mut first_origins = FxHashMap::default();
    for (name, &origin) in attributes.iter().zip(origins) {
        let first = *first_origins.entry(name.as_str()).or_insert(origin);
        if first != origin {
            (clashes[first], clashes[origin]) = (true, true);
        }
    }
    for (name, &origin) in attributes.iter_mut().zip(origins) {
        if clashes[origin] && is_list[origin] {
            *name = format!("{}={name}", headings[origin]);
        }
    }
}

/// What to say of columns with these headings, whose cells look like lists.
pub(crate) fn list_advice(headings: &[&str]) -> Option<Message> {
    let start = message!["if the cells under ", listed(headings), " list values, give"];
    let scales = headings.iter().take(5).map(|name| Setting::Scale.set("list").for_column(*name));
    (!headings.is_empty()).then(|| scales.fold(start, |all, it| message![all, " ", it]))
}
