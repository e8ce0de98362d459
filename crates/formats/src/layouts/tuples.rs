//! Pairs and triples: one cross in each row.

use super::{frame::Frame, header, read_as::ReadAs};
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, folded, quoted},
    input::{Medium, Notes},
    message,
    model::{NamedModel, Names, Numbering, Role, repetition},
    options::{Format, ReadOptions},
    text::mark,
};

pub(super) fn read_pairs(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let ([objects, attributes], pairs) = read(frame, options, read_as, notes)?;
    NamedModel::from_pairs(objects, attributes, pairs.into_iter().map(|[g, m]| (g, m)))
}

pub(super) fn read_triples(
    frame: &Frame<'_>,
    options: &ReadOptions,
    _: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let ([objects, attributes, conditions], triples) = read(frame, options, ReadAs::Alone, notes)?;
    if !conditions.is_empty()
        && conditions.iter().all(|name| mark(name).is_some())
        && !attributes.iter().all(|name| name.parse::<u64>().is_ok())
        && options.format.is_none()
    {
        notes.warn(
            WarningKind::GuessedLayout,
            "the third column was read as conditions, though it holds only yes/no marks; \
             if they say whether a pair holds, keep those pairs and delete the column",
        );
    }
    NamedModel::from_triples(Names { objects, attributes, conditions }, triples)
}

type NamesAndTuples<const N: usize> = ([Vec<String>; N], Vec<[usize; N]>);

fn read<const N: usize>(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamesAndTuples<N>> {
    check_width(frame, N)?;
    let has_header = options.header.unwrap_or_else(|| header::is_header(frame, read_as, notes));
    notes.description.header = Some(has_header);

    let mut numberings: [Numbering<'_>; N] = std::array::from_fn(|_| Numbering::default());
    let mut tuples = Vec::with_capacity(frame.grid.row_count());
    for row in frame.rows().skip(usize::from(has_header)) {
        notes.watch.go_on()?;
        let mut tuple = [0; N];
        for (axis, &column) in frame.columns.iter().enumerate() {
            let name = row.get(column);
            if name.is_empty() {
                let error = missing_name(Role::ALL[axis]).at(row.place(column));
                return Err(match frame.grid.medium() {
                    Medium::Memory => error,
                    _ => error.with_advice(message![
                        "if this is a table, give ",
                        Setting::InputFormat.set(Format::Table)
                    ]),
                });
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
    Err(Error::malformed(message).with_advice("no column is ever dropped").at(row.place(extra)))
}
