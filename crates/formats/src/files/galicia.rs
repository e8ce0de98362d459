//! Galicia's `.slf`: the sizes, the names and a matrix of 0 and 1, each under a heading.

use super::counted_lines::{Lines, read_names, read_size};
use crate::{
    diagnostics::{Error, Result, counted, quoted},
    input::Notes,
    model::{NamedModel, Role},
};

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut lines = Lines::new(text);
    expect_heading(&mut lines, "[Lattice]")?;
    let object_count = read_size(&mut lines, "objects")?;
    let width = read_size(&mut lines, "attributes")?;
    expect_heading(&mut lines, "[Objects]")?;
    let objects = read_names(&mut lines, Role::Object, object_count, false, notes)?;
    expect_heading(&mut lines, "[Attributes]")?;
    let attributes = read_names(&mut lines, Role::Attribute, width, false, notes)?;
    expect_heading(&mut lines, "[relation]")?;

    let mut pairs = Vec::new();
    for object in 0..if width == 0 { 0 } else { object_count } {
        notes.watch.go_on()?;
        let (line, row) = lines.next_filled("a row of 0 and 1")?;
        let cells = row.split_ascii_whitespace();
        if cells.clone().count() != width || cells.clone().any(|cell| cell != "0" && cell != "1") {
            let (cells, found) = (counted(width, "cell"), quoted(row));
            let message = format!("expected {cells}, each 0 or 1, found {found}");
            return Err(Error::malformed(message).on_line(line));
        }
        pairs.extend(cells.zip(0..).filter(|&(cell, _)| cell == "1").map(|(_, m)| (object, m)));
    }
    lines.expect_end(&counted(object_count, "row"))?;
    NamedModel::from_pairs(objects, attributes, pairs)
}

fn expect_heading(lines: &mut Lines<'_>, heading: &str) -> Result<()> {
    let (line, text) = lines.next_filled(heading)?;
    if text.eq_ignore_ascii_case(heading) {
        return Ok(());
    }
    Err(Error::malformed(format!("expected {heading}, found {}", quoted(text))).on_line(line))
}
