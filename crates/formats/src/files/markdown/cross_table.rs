//! The cross tables that we write, and reading those back. Their corner tells them from other
//! tables, so nothing about them has to be guessed.

use std::io::Write;

use crate::{
    diagnostics::Result,
    files::cross_table::{CORNER, Cell, CrossTable, UPPER_CORNER},
    input::{Grid, Notes, Row},
    model::{NamedModel, Names, Role},
};

const SIGNS: [(Cell, &str); 5] = [
    (Cell::Blank, ""),
    (Cell::Cross, "×"),
    (Cell::Down, "↙"),
    (Cell::Up, "↗"),
    (Cell::Double, "⤢"),
];
/// Columns are padded to line up in the source, but no wider than this.
const WIDEST: usize = 32;

pub(crate) fn write(table: &CrossTable<'_>, out: &mut impl Write) -> Result<()> {
    let Names { objects, attributes, conditions } = table.names;
    let emphasis = if table.is_triadic { "**" } else { "" };
    let heading = |name: &String| format!("{emphasis}{}{emphasis}", escaped(name));
    let mut header = vec![vec![CORNER.to_owned()]];
    header[0].extend(table.headings().map(heading));
    if table.is_triadic {
        // Markdown has no spans, so a condition stands above the first of its columns.
        let span = |name: &String| {
            let text = std::iter::once(escaped(name)).chain(std::iter::repeat(String::new()));
            text.take(attributes.len())
        };
        header.insert(0, vec![UPPER_CORNER.to_owned()]);
        header[0].extend(conditions.iter().flat_map(span));
    }
    let length = |text: &String| text.chars().count().clamp(3, WIDEST);
    let widest = |at: usize| header.iter().map(|row| length(&row[at])).max().unwrap_or(0);
    let mut widths: Vec<usize> = (0..header[0].len()).map(widest).collect();
    widths[0] = objects.iter().map(|name| length(&escaped(name))).fold(widths[0], usize::max);

    for (index, row) in header.iter().enumerate() {
        write_row(row.iter().map(String::as_str), &widths, out)?;
        if index == 0 {
            let rules = widths[1..].iter().map(|&width| format!(":{}:|", "-".repeat(width)));
            writeln!(out, "|:{}-|{}", "-".repeat(widths[0]), rules.collect::<String>())?;
        }
    }
    for (object, cells) in table.rows() {
        let signs = cells.into_iter().map(|cell| SIGNS[cell as usize].1);
        write_row([escaped(object).as_str()].into_iter().chain(signs), &widths, out)?;
    }
    Ok(())
}

fn write_row<'a>(
    cells: impl Iterator<Item = &'a str>,
    widths: &[usize],
    out: &mut impl Write,
) -> Result<()> {
    for (at, (cell, &width)) in cells.zip(widths).enumerate() {
        match at {
            0 => write!(out, "| {cell:<width$} |")?,
            _ => write!(out, " {cell:^width$} |")?,
        }
    }
    Ok(writeln!(out)?)
}

/// Keeps a name from being taken for markup, HTML or mathematics.
fn escaped(name: &str) -> String {
    let mut text = String::with_capacity(name.len());
    for character in name.chars() {
        text.extend(r"\`*_[]<>&|~$".contains(character).then_some('\\'));
        text.push(character);
    }
    text
}

/// `None` if the grid is not such a table, or has been edited into something else.
pub(crate) fn read(grid: &Grid, notes: &mut Notes) -> Option<Result<NamedModel>> {
    let mut rows = grid.rows_from(0).peekable();
    let upper = rows.next_if(|row| row.get(0) == UPPER_CORNER);
    let header = rows.next().filter(|row| row.get(0) == CORNER)?;
    let columns = header.field_count() - 1;
    let layers = upper.map_or(1, |row| row.cells().len() - 1);
    let width = columns.checked_div(layers).unwrap_or(0);
    let is_whole = |row: Row<'_>| {
        let signs = row.cells().filter(|&(at, _)| at > 0);
        row.last_column() <= columns
            && signs.into_iter().all(|(_, text)| SIGNS.iter().any(|sign| sign.1 == text))
    };
    let is_regular = width * layers == columns
        && (width + 1..=columns).all(|at| header.get(at) == header.get(at - width))
        && upper
            .is_none_or(|row| row.cells().skip(1).all(|(at, _)| (at - 1).is_multiple_of(width)));
    let body: Vec<Row<'_>> = rows.collect();
    (is_regular && body.iter().all(|&row| is_whole(row)))
        .then(|| model(upper, header, &body, width, notes))
}

fn model(
    upper: Option<Row<'_>>,
    header: Row<'_>,
    body: &[Row<'_>],
    width: usize,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let objects = body.iter().map(|row| row.get(0).to_owned()).collect();
    let objects = notes.checked_names(Role::Object, objects, |index| body[index].place(0))?;
    let attributes = (1..=width).map(|at| header.get(at).to_owned()).collect();
    let attributes = notes.checked_names(Role::Attribute, attributes, |at| header.place(at + 1))?;
    let crosses = body.iter().enumerate().flat_map(|(object, row)| {
        let cells =
            row.cells().filter(|&(at, text)| at > 0 && text == SIGNS[Cell::Cross as usize].1);
        cells.map(move |(at, _)| [object, (at - 1) % width, (at - 1) / width])
    });
    let Some(upper) = upper else {
        return NamedModel::from_pairs(objects, attributes, crosses.map(|[g, m, _]| (g, m)));
    };
    let conditions = upper.texts().skip(1).map(str::to_owned).collect();
    let conditions =
        notes.checked_names(Role::Condition, conditions, |at| upper.place(at * width + 1))?;
    NamedModel::from_triples(Names { objects, attributes, conditions }, crosses)
}
