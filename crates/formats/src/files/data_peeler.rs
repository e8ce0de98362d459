//! Data-Peeler's `.data`: each line is a product of three sets, whose elements commas separate.

use std::io::Write;

use crate::{
    diagnostics::{Error, Result, WarningKind, limits, quoted},
    input::Notes,
    model::{NamedModel, Names, Numbering},
    text::{filled_lines, trim},
};

/// How Data-Peeler prints the empty set in its results.
const EMPTY_SET: &str = "ø";

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut size = 0_usize;
    for (line, product) in filled_lines(text) {
        notes.watch.go_on()?;
        let sets = three_sets(product).map_err(|error| error.on_line(line))?;
        let sizes = sets.map(|set| elements(set).count());
        size = size.saturating_add(sizes.into_iter().fold(1, usize::saturating_mul));
        limits::check(size, limits::EXPANSION, "triples").map_err(|error| error.on_line(line))?;
    }

    let has_empty_set =
        |product: &str| product.split_ascii_whitespace().any(|set| set == EMPTY_SET);
    if let Some((line, _)) = filled_lines(text).find(|(_, product)| has_empty_set(product)) {
        let message = format!(
            "line {line}: {EMPTY_SET} was read as a name; in Data-Peeler's results, which this file may be, it is the empty set"
        );
        notes.warn(WarningKind::GuessedLayout, message);
    }

    let mut numberings: [Numbering<'_>; 3] = Default::default();
    let mut members: [Vec<usize>; 3] = Default::default();
    let mut triples = Vec::new();
    for (_, product) in filled_lines(text) {
        for (axis, set) in three_sets(product)?.into_iter().enumerate() {
            members[axis].clear();
            members[axis].extend(elements(set).map(|name| numberings[axis].index(name)));
        }
        let [objects, attributes, conditions] = &members;
        for &object in objects.iter().filter(|_| !conditions.is_empty()) {
            notes.watch.go_on()?;
            for &attribute in attributes {
                triples.extend(conditions.iter().map(|&condition| [object, attribute, condition]));
            }
        }
    }
    let [objects, attributes, conditions] = numberings.map(Numbering::into_names);
    NamedModel::from_triples(Names { objects, attributes, conditions }, triples)
}

pub(crate) fn write(
    triples: impl Iterator<Item = [usize; 3]>,
    names: &Names,
    out: &mut impl Write,
) -> Result<()> {
    for [g, m, b] in triples {
        writeln!(out, "{} {} {}", names.objects[g], names.attributes[m], names.conditions[b])?;
    }
    Ok(())
}

fn three_sets(product: &str) -> Result<[&str; 3]> {
    let mut fields = product.split_ascii_whitespace();
    match [(); 4].map(|()| fields.next()) {
        [Some(g), Some(m), Some(b), None] => Ok([g, m, b]),
        _ => Err(Error::malformed(format!(
            "expected three fields separated by spaces, found {} in {}",
            product.split_ascii_whitespace().count(),
            quoted(product),
        ))),
    }
}

fn elements(set: &str) -> impl Iterator<Item = &str> {
    set.split(',').map(trim).filter(|name| !name.is_empty())
}

/// The name as this format can hold it.
pub(crate) fn fitting_name(name: &str) -> String {
    name.replace(|c: char| c == ',' || c.is_whitespace() || c.is_control(), "_")
}
