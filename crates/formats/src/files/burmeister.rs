//! Burmeister's `.cxt`: a marker, a name line, the sizes, the names, then the rows.
//!
//! The `T` form, from the FCA Tools Bundle, has four sizes and lists triples of positions.
//! The `A` form, from conexp-clj, has no names.

use std::io::Write;

use triadica_dyadic::{Attribute, Context, ContextBuilder, Object};

use super::counted_lines::{Lines, read_names, read_size};
use crate::{
    diagnostics::{Error, Result, counted, quoted},
    input::Notes,
    model::{NamedModel, Names, Role},
    text::trim,
};

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut lines = Lines::new(text);
    let (line, marker) = lines.next_filled("the line \"B\"")?;
    let size_count = match marker {
        "B" | "b" => 2,
        "T" | "t" => 4,
        "A" => return read_anonymous(lines, notes),
        _ => {
            let message = format!("expected the line \"B\", found {}", quoted(marker));
            return Err(Error::malformed(message).on_line(line));
        }
    };
    // A name line can be a number and so can the first object, so only what follows can tell.
    let mut after_name_line = lines.clone();
    after_name_line.skip_one();
    let sizes_follow = |lines: &Lines<'_>| {
        let mut lines = lines.clone();
        (0..size_count).all(|_| read_size(&mut lines, "").is_ok())
    };
    let starts = match (sizes_follow(&after_name_line), sizes_follow(&lines)) {
        (false, true) => vec![lines],
        (true, true) => vec![after_name_line, lines],
        (_, false) => vec![after_name_line],
    };
    let mut first_error = None;
    // Blank lines are spacing if the file makes sense without them, and otherwise empty names.
    for (start, blank_names) in starts.iter().flat_map(|start| [(start, false), (start, true)]) {
        let mut attempt = notes.clone();
        let result = match size_count {
            2 => read_dyadic(start.clone(), blank_names, &mut attempt),
            _ => read_triadic(start.clone(), blank_names, &mut attempt),
        };
        match result {
            Ok(model) => {
                *notes = attempt;
                return Ok(model);
            }
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(|| Error::malformed("expected the sizes")))
}

pub(crate) fn write(context: &Context, names: &Names, out: &mut impl Write) -> Result<()> {
    write!(out, "B\n\n{}\n{}\n\n", context.object_count(), context.attribute_count())?;
    for name in names.objects.iter().chain(&names.attributes) {
        writeln!(out, "{name}")?;
    }
    let mut line = vec![b'.'; context.attribute_count()];
    for object in (0..context.object_count()).map(Object::new) {
        line.fill(b'.');
        context.row(object).iter().for_each(|attribute| line[attribute.index()] = b'X');
        out.write_all(&line)?;
        out.write_all(b"\n")?;
    }
    Ok(())
}

fn read_dyadic(mut lines: Lines<'_>, blank_names: bool, notes: &mut Notes) -> Result<NamedModel> {
    let object_count = read_size(&mut lines, "objects")?;
    let width = read_size(&mut lines, "attributes")?;
    lines.skip_one_blank();
    let objects = read_names(&mut lines, Role::Object, object_count, blank_names, notes)?;
    let attributes = read_names(&mut lines, Role::Attribute, width, blank_names, notes)?;
    read_rows(lines, objects, attributes, notes)
}

/// The names count from 0, as conexp-clj's do.
fn read_anonymous(mut lines: Lines<'_>, notes: &mut Notes) -> Result<NamedModel> {
    let sizes = [read_size(&mut lines, "objects")?, read_size(&mut lines, "attributes")?];
    // With no names to read, only the length of the rows bounds the sizes.
    if sizes.iter().any(|&size| size > lines.bytes_left()) {
        let [objects, attributes] = sizes;
        let message = format!("the file is too short for {objects} rows of {attributes} marks");
        return Err(Error::malformed(message).on_line(lines.last_line()));
    }
    let [objects, attributes] = sizes.map(|size| (0..size).map(|n| n.to_string()).collect());
    read_rows(lines, objects, attributes, notes)
}

fn read_rows(
    mut lines: Lines<'_>,
    objects: Vec<String>,
    attributes: Vec<String>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let (object_count, width) = (objects.len(), attributes.len());
    let mut builder = ContextBuilder::new(width);
    let mut crosses = vec![Attribute::new(0); width];
    for (index, object) in objects.iter().enumerate() {
        notes.watch.go_on()?;
        let mut count = 0;
        if width > 0 {
            let is_row = |(_, row): &(usize, &str)| row.len() >= width || !trim(row).is_empty();
            let Some((line, row)) = std::iter::from_fn(|| lines.next_untrimmed()).find(is_row)
            else {
                let message = format!("the table ends after {index} of its {object_count} rows");
                return Err(Error::malformed(message)
                    .with_advice("a row is missing, or a name is and a row was taken for it")
                    .on_line(lines.last_line()));
            };
            count = read_row(trim(row), &mut crosses)
                .or_else(|| read_spaced_row(row, &mut crosses))
                .ok_or_else(|| bad_row(trim(row), object, width).on_line(line))?;
        }
        builder.push_row(crosses[..count].iter().copied());
    }
    lines.expect_end(&counted(object_count, "row"))?;
    Ok(NamedModel::dyadic(builder.build(), objects, attributes))
}

/// Puts the row's crosses at the front of `crosses` and counts them, unless the row is malformed.
fn read_row(row: &str, crosses: &mut [Attribute]) -> Option<usize> {
    let row = row.as_bytes();
    // Neither loop branches on a cell, since crosses fall at random.
    let valid =
        row.iter().fold(true, |valid, &cell| valid & ((cell == b'.') | (cell | 32 == b'x')));
    if !valid || row.len() != crosses.len() {
        return None;
    }
    let mut count = 0;
    for (column, &cell) in row.iter().enumerate() {
        crosses[count] = Attribute::new(column);
        count += usize::from(cell != b'.');
    }
    Some(count)
}

/// ConExp also takes a space for a blank.
fn read_spaced_row(row: &str, crosses: &mut [Attribute]) -> Option<usize> {
    let (cells, rest) = row.split_at_checked(crosses.len())?;
    read_row(&cells.replace(' ', "."), crosses).filter(|_| trim(rest).is_empty())
}

fn bad_row(row: &str, object: &str, width: usize) -> Error {
    let found = match row.chars().enumerate().find(|(_, cell)| !matches!(cell, '.' | 'x' | 'X')) {
        Some((column, cell)) => format!("{cell:?} at position {} of {}", column + 1, quoted(row)),
        None => counted(row.len(), "mark"),
    };
    let (expected, object) = (counted(width, "mark"), quoted(object));
    Error::malformed(format!("expected {expected}, each X or a dot, for {object}; found {found}"))
}

fn read_triadic(mut lines: Lines<'_>, blank_names: bool, notes: &mut Notes) -> Result<NamedModel> {
    let mut sizes = [0; 4];
    for (size, what) in sizes.iter_mut().zip(["objects", "attributes", "conditions", "triples"]) {
        *size = read_size(&mut lines, what)?;
    }
    lines.skip_one_blank();
    let names = Names {
        objects: read_names(&mut lines, Role::Object, sizes[0], blank_names, notes)?,
        attributes: read_names(&mut lines, Role::Attribute, sizes[1], blank_names, notes)?,
        conditions: read_names(&mut lines, Role::Condition, sizes[2], blank_names, notes)?,
    };
    let mut triples = Vec::new();
    for _ in 0..sizes[3] {
        notes.watch.go_on()?;
        let (line, text) = lines.next_filled("a triple of positions")?;
        let mut fields = text.split_ascii_whitespace();
        let positions = [0, 1, 2].map(|axis| {
            let position = fields.next()?.parse::<usize>().ok()?;
            (1..=sizes[axis]).contains(&position).then(|| position - 1)
        });
        let ([Some(object), Some(attribute), Some(condition)], None) = (positions, fields.next())
        else {
            let ([g, m, b, _], found) = (sizes, quoted(text));
            let message =
                format!("expected positions from 1 up to {g}, {m} and {b}, found {found}");
            return Err(Error::malformed(message).on_line(line));
        };
        triples.push([object, attribute, condition]);
    }
    lines.expect_end(&counted(sizes[3], "triple"))?;
    NamedModel::from_triples(names, triples)
}
