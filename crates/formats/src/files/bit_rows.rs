//! Rows such as `0110` or `.XX.`, with nothing between the cells and perhaps a name in front.

use crate::{
    diagnostics::{Error, Place, Result, counted, limits, quoted},
    input::Notes,
    model::{NamedModel, Role},
    text::{filled_lines, trim},
};

/// The first line of conexp-clj's `binary-csv`, whose rows have commas.
pub(crate) const BINARY_CSV: &str = "binary CSV";

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut lines = filled_lines(text).peekable();
    let has_commas = lines.next_if(|&(_, line)| line == BINARY_CSV).is_some();
    let (mut objects, mut places, mut pairs, mut width) = (vec![], vec![], vec![], None);
    for (line, text) in lines {
        notes.watch.go_on()?;
        let (name, row) = name_and_row(text);
        let cells = row.chars().filter(|&cell| !has_commas || cell != ',');
        let width = *width.get_or_insert_with(|| cells.clone().count());
        limits::check(width, limits::NAMES, "attributes")?;
        if cells.clone().count() != width || !cells.clone().all(|cell| "01xX.".contains(cell)) {
            let (cells, found) = (counted(width, "cell"), quoted(row));
            let message = format!("expected {cells}, each 0 or 1, or X or a dot; found {found}");
            return Err(Error::malformed(message).on_line(line));
        }
        let crosses = cells.zip(0..).filter(|(cell, _)| !matches!(cell, '0' | '.'));
        pairs.extend(crosses.map(|(_, column)| (objects.len(), column)));
        limits::check(objects.len() + 1, limits::NAMES, "objects")?;
        objects.push(name.map_or_else(|| (objects.len() + 1).to_string(), str::to_owned));
        places.push(line);
    }
    let objects = notes.checked_names(Role::Object, objects, |index| Place::Line(places[index]))?;
    let attributes = (1..=width.unwrap_or(0)).map(|number| number.to_string()).collect();
    NamedModel::from_pairs(objects, attributes, pairs)
}

pub(crate) fn name_and_row(line: &str) -> (Option<&str>, &str) {
    line.rsplit_once([' ', '\t']).map_or((None, line), |(name, row)| (Some(trim(name)), row))
}
