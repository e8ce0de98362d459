//! Pairs and triples: one cross in each row.

use super::{frame::Frame, header, list_cells, long_signs::LongSigns, read_as::ReadAs};
use crate::{
    diagnostics::{Error, ErrorKind, Result, Setting, WarningKind, folded, listed, quoted},
    input::{Medium, Notes, Row},
    message,
    model::{NamedModel, Names, Numbering, Role, repetition},
    options::{Format, ReadOptions},
    text::{Mark, mark},
};

pub(super) fn read_pairs(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let model = read(frame, 2, options, read_as, notes)?;
    if options.format != Some(Format::Pairs) && !header::names_the_roles(frame.first_row(), read_as)
    {
        warn_of_bits(model.names(), model.model().cross_count() as usize, notes);
    }
    Ok(model)
}

pub(super) fn read_triples(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let model = read(frame, 3, options, ReadAs::Alone, notes)?;
    if matches!(read_as, ReadAs::K1) {
        let signs = LongSigns::of(frame, notes.description.header);
        let by_role = header::columns_by_role(frame.first_row(), read_as);
        let pair = signs.amounts_among_triples().map(|(_, pair)| pair.to_vec()).or(by_role);
        let columns = signs.advice(&pair.as_ref().unwrap_or(&frame.columns)[..2]);
        return Err(Error::new(
            ErrorKind::Join,
            "this is a triadic context, and K1 must be dyadic",
        )
        .with_advice(message!["give this file alone, or read pairs from it with ", columns]));
    }
    if options.format != Some(Format::Triples)
        && !header::names_the_roles(frame.first_row(), read_as)
    {
        warn_of_amounts(frame, model.names(), notes);
    }
    Ok(model)
}

fn read(
    frame: &Frame<'_>,
    width: usize,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    check_width(frame, width)?;
    let has_header = options.header.unwrap_or_else(|| header::is_header(frame, read_as, notes));
    notes.description.header = Some(has_header);
    if options.format.is_none_or(|format| matches!(format, Format::Csv | Format::Tsv))
        && !header::names_the_roles(frame.first_row(), read_as)
        && let Some(advice) = list_cells::advice(frame, options.header)
    {
        notes
            .warn(WarningKind::GuessedLayout, message!["each cell was read as one name; ", advice]);
    }
    // K2's objects are K1's attributes, so its header may call them either.
    let is_in_order = || read_as.count_expected(frame.body_column(frame.columns[0])) > 0;
    let by_role = has_header.then(|| header::columns_by_role(frame.first_row(), read_as)).flatten();
    let columns = by_role.filter(|columns| columns.len() == width && !is_in_order());
    let rows = frame.rows().skip(usize::from(has_header));
    model_of(rows, columns.as_ref().unwrap_or(&frame.columns), notes).map_err(|error| {
        match frame.grid.medium() == Medium::Memory || error.place().is_none() {
            true => error,
            false => error.with_advice(message![
                "if this is a table, give ",
                Setting::InputFormat.set(Format::Table)
            ]),
        }
    })
}

/// The pairs in two columns, or the triples in three.
pub(super) fn model_of<'a>(
    rows: impl Iterator<Item = Row<'a>>,
    columns: &[usize],
    notes: &mut Notes,
) -> Result<NamedModel> {
    if columns.len() == 2 {
        let ([objects, attributes], pairs) = numbered(rows, columns, notes)?;
        return NamedModel::from_pairs(objects, attributes, pairs.into_iter().map(|[g, m]| (g, m)));
    }
    let ([objects, attributes, conditions], triples) = numbered(rows, columns, notes)?;
    NamedModel::from_triples(Names { objects, attributes, conditions }, triples)
}

type NamesAndTuples<const N: usize> = ([Vec<String>; N], Vec<[usize; N]>);

fn numbered<'a, const N: usize>(
    rows: impl Iterator<Item = Row<'a>>,
    columns: &[usize],
    notes: &mut Notes,
) -> Result<NamesAndTuples<N>> {
    let mut numberings: [Numbering<'_>; N] = std::array::from_fn(|_| Numbering::default());
    let mut tuples = Vec::with_capacity(rows.size_hint().1.unwrap_or(0));
    for row in rows {
        notes.watch.go_on()?;
        let mut tuple = [0; N];
        for (axis, &column) in columns.iter().enumerate().take(N) {
            let name = row.get(column);
            if name.is_empty() {
                return Err(missing_name(Role::ALL[axis]).at(row.place(column)));
            }
            tuple[axis] = numberings[axis].index(name);
        }
        tuples.push(tuple);
    }
    let names = numberings.map(Numbering::into_names);
    Role::ALL
        .into_iter()
        .zip(&names)
        .for_each(|(role, names)| warn_of_spellings(role, names, notes));
    Ok((names, tuples))
}

/// Named rows of bits look like pairs, one for each object.
fn warn_of_bits(Names { objects, attributes, .. }: &Names, pairs: usize, notes: &mut Notes) {
    let width = attributes.first().map_or(0, String::len);
    let is_bits = |name: &String| name.len() == width && name.chars().all(|c| "01".contains(c));
    if width > 2 && pairs == objects.len() && attributes.iter().all(is_bits) {
        let message = message![
            format!(
                "read as pairs, with {} as attributes; ",
                listed(attributes.iter().map(String::as_str))
            ),
            "if each digit is a cross or a blank, give each a column, and otherwise give ",
            Setting::InputFormat.set(Format::Pairs)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
}

/// Pairs with a quantity, a date or a yes/no beside them look like triples.
fn warn_of_amounts(frame: &Frame<'_>, names: &Names, notes: &mut Notes) {
    let Names { attributes, conditions, .. } = names;
    let signs = LongSigns::of(frame, notes.description.header);
    if conditions.iter().all(|name| mark(name).is_some())
        && !conditions.iter().all(|name| mark(name) == Some(Mark::Cross))
        && !attributes.iter().all(|name| name.parse::<u64>().is_ok())
    {
        notes.warn(
            WarningKind::GuessedLayout,
            message![
                "the third column was read as conditions, though it holds only yes/no marks; ",
                "if they say whether a pair holds, delete the rows that say no, and give ",
                signs.advice(&frame.columns[..2])
            ],
        );
    } else if let Some((column, pair)) = signs.amounts_among_triples() {
        let axis = frame.columns.partition_point(|&at| at < column);
        let (role, values) = (Role::ALL[axis], listed(names.of(Role::ALL[axis])));
        let message = message![
            format!("read as triples, with {values} as {role}s; "),
            "if those only describe the pair beside them, give ",
            signs.advice(&pair),
            ", and otherwise ",
            Setting::InputFormat.set(Format::Triples)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
}

pub(super) fn missing_name(role: Role) -> Error {
    Error::malformed(format!("expected the {role}'s name, found nothing")).with_advice(
        "pairs and triples need every name in every row, so fill it in if it is the one above",
    )
}

/// A name that is typed many times is easily typed in two ways.
pub(super) fn warn_of_spellings(role: Role, names: &[String], notes: &mut Notes) {
    if let Some(alike) = repetition(&names.iter().map(|name| folded(name)).collect::<Vec<_>>()) {
        let (first, second) = (quoted(&names[alike.first]), quoted(&names[alike.second]));
        let message = format!(
            "{first} and {second} differ only in case or Unicode form, and stay two {role}s"
        );
        notes.warn(WarningKind::SimilarNames, message);
    }
}

fn check_width(frame: &Frame<'_>, width: usize) -> Result<()> {
    let Some(first) = frame.rows().next() else { return Ok(()) };
    if frame.columns.len() < width {
        let message = format!("expected {width} columns, found {}", frame.columns.len());
        return Err(Error::malformed(message).at(first.place(first.last_column() + 1)));
    }
    let Some(&extra) = frame.columns.get(width) else { return Ok(()) };
    let row = frame.rows().find(|row| !row.get(extra).is_empty()).unwrap_or(first);
    let message = format!("expected {width} columns, found {} in another", quoted(row.get(extra)));
    let signs = LongSigns::of(frame, None);
    let columns = match signs.pair() {
        Some(pair) if width == 2 => signs.advice(&pair),
        _ => signs.advice(&frame.columns[..width]),
    };
    let advice = message!["to read some columns only, give ", columns];
    Err(Error::malformed(message).with_advice(advice).at(row.place(extra)))
}
