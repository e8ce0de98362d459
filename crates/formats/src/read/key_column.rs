//! Finding K1's attributes in a K2 that starts with its labels, as in `title,id,genres`.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    diagnostics::{ErrorKind, Result, Setting, WarningKind, folded, quoted},
    input::{Grid, Notes, Row},
    layouts::{ReadAs, read_spreadsheet},
    message,
    model::NamedModel,
    options::ReadOptions,
    text::{id_spelling, mark},
};

pub(super) fn read_grid(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let has_labels_first =
        header(grid).zip(options.label_column.as_ref()).is_some_and(|((_, header), label)| {
            folded(header.get(header.first_column())) == folded(label)
        });
    let find = || heading_of_keys(grid, options, read_as);
    let Some(heading) = has_labels_first.then(find).flatten() else {
        return read_spreadsheet(grid, options, read_as, notes).map_err(|error| {
            let is_open = error.kind() == ErrorKind::ManyValued
                && error.advice().all(|it| it.setting() != Setting::Names);
            let Some(heading) = is_open.then(find).flatten() else { return error };
            let names = Setting::Names.set(heading).quoted().for_k2();
            error.with_advice(message![
                format!("if K1's attributes are under {}, give ", quoted(heading)),
                names
            ])
        });
    };
    let message = message![
        format!("{} was read as the objects' names, ", quoted(heading)),
        "since it holds K1's attributes; to choose another column, give ",
        Setting::Names.advised().with_placeholder("COLUMN").for_k2()
    ];
    notes.warn(WarningKind::GuessedLayout, message);
    read_spreadsheet(grid, &options.clone().names_column(heading), read_as, notes)
}

/// With its index. A title above the table has one cell.
fn header(grid: &Grid) -> Option<(usize, Row<'_>)> {
    grid.rows_from(0).enumerate().find(|(_, row)| row.cells().len() > 1)
}

/// The one column with the most of K1's attributes, each once, unless it is the first.
fn heading_of_keys<'a>(
    grid: &'a Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
) -> Option<&'a str> {
    let ReadAs::K2(keys) = read_as else { return None };
    let (top, header) = header(grid)?;
    let is_open =
        options.names_column.is_none() && !options.transpose && options.header != Some(false);
    if !is_open {
        return None;
    }
    let keys: FxHashSet<String> = keys.iter().map(|key| id_spelling(key)).collect();
    let mut found: FxHashMap<usize, Option<FxHashSet<&str>>> = FxHashMap::default();
    let mut has_words = FxHashSet::default();
    for (at, text) in grid.rows_from(top + 1).flat_map(|row| row.cells()) {
        if mark(text).is_none() {
            has_words.insert(at);
        }
        if keys.contains(&id_spelling(text)) {
            let seen = found.entry(at).or_insert_with(|| Some(FxHashSet::default()));
            seen.take_if(|seen| !seen.insert(text));
        }
    }
    let counts = found.iter().filter(|(at, _)| has_words.contains(at));
    let counts = counts.filter_map(|(&at, seen)| Some((seen.as_ref()?.len(), at)));
    let (most, column) = counts.clone().max()?;
    let is_clear = counts.filter(|&(count, _)| count == most).count() == 1;
    Some(header.get(column))
        .filter(|heading| is_clear && column != header.first_column() && !heading.is_empty())
}
