//! Lattice Miner's triadic JSON: `relations[g][m]` lists the conditions under which g has m.

use std::io::Write;

use super::{
    axis::Axis,
    document::Document,
    lists::{write_list, write_names},
    value::Name,
};
use crate::{
    diagnostics::{Error, Place, Result},
    input::Notes,
    model::{NamedModel, Names, Role},
};

pub(super) fn read(
    document: &Document<'_>,
    relations: &[Vec<Vec<Name<'_>>>],
    notes: &mut Notes,
) -> Result<NamedModel> {
    let objects = Axis::new(Role::Object, &document.objects).into_names(notes)?;
    let attributes = Axis::new(Role::Attribute, &document.attributes).into_names(notes)?;
    let mut conditions = Axis::new(Role::Condition, &document.conditions);
    check_length(relations.len(), objects.len(), Role::Object, || {
        Place::Entry("relations".into())
    })?;
    let mut triples = Vec::new();
    for (object, row) in relations.iter().enumerate() {
        check_length(row.len(), attributes.len(), Role::Attribute, || {
            Place::entry("relations", object)
        })?;
        for (attribute, cell) in row.iter().enumerate() {
            let placed = |e: Error| e.at(Place::Entry(format!("relations[{object}][{attribute}]")));
            for name in cell.iter().filter(|name| !name.is_empty()) {
                triples.push([object, attribute, conditions.index(name).map_err(placed)?]);
            }
        }
    }
    let names = Names { objects, attributes, conditions: conditions.into_names(notes)? };
    NamedModel::from_triples(names, triples)
}

fn check_length(
    found: usize,
    expected: usize,
    role: Role,
    place: impl Fn() -> Place,
) -> Result<()> {
    if found == expected {
        return Ok(());
    }
    let message = format!("expected a list for each of the {expected} {role}s, found {found}");
    Err(Error::malformed(message).at(place()))
}

/// The triples must come in order of object, then attribute.
pub(crate) fn write(
    triples: impl Iterator<Item = [usize; 3]>,
    names: &Names,
    out: &mut impl Write,
) -> Result<()> {
    writeln!(out, "{{\n  \"name\": \"context\",")?;
    write_names(names, &Role::ALL, out)?;
    write!(out, "  \"relations\": [")?;
    let mut triples = triples.peekable();
    for object in 0..names.objects.len() {
        out.write_all(if object == 0 { b"\n    [" } else { b",\n    [" })?;
        for attribute in 0..names.attributes.len() {
            out.write_all(if attribute == 0 { b"" } else { b", " })?;
            let cell =
                std::iter::from_fn(|| triples.next_if(|&[g, m, _]| (g, m) == (object, attribute)));
            write_list(cell.map(|[_, _, condition]| &names.conditions[condition]), out)?;
        }
        out.write_all(b"]")?;
    }
    Ok(writeln!(out, "\n  ]\n}}")?)
}
