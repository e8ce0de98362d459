//! The native JSON: lists of names, and the crosses as pairs or triples of names.
//!
//! Where objects share a name, `"object_indices"` gives the object of each cross by its position.

use std::io::Write;

use super::{
    axis::Axis,
    document::Document,
    lists::{write_list, write_names},
    value::Tuple,
};
use crate::{
    diagnostics::{Error, Place, Result, quoted},
    input::{Notes, Watch},
    model::{NamedModel, Names, Role, repetition},
};

const DYADIC: &str = "triadica/context";
const TRIADIC: &str = "triadica/triadic-context";
const VERSION: &str = "1";

pub(super) fn check_schema(schema: &str) -> Result<()> {
    let message = match schema.rsplit_once('/') {
        Some((DYADIC | TRIADIC, VERSION)) => return Ok(()),
        Some((DYADIC | TRIADIC, _)) => {
            format!("this release reads version {VERSION}, so the file needs a later triadica")
        }
        _ if schema.starts_with("triadica") => format!("expected a context, {DYADIC}/{VERSION}"),
        // Another tool's key says nothing about the formats read here.
        _ => return Ok(()),
    };
    Err(Error::unsupported(format!("the schema is {}; {message}", quoted(schema))))
}

pub(super) fn read_dyadic(
    document: &Document<'_>,
    pairs: &[Tuple<'_, 2>],
    notes: &mut Notes,
) -> Result<NamedModel> {
    if document.conditions.as_ref().is_some_and(|conditions| !conditions.is_empty()) {
        return Err(Error::malformed(
            "expected \"triples\" with \"conditions\", found \"incidence\"",
        ));
    }
    let mut axes = [
        Axis::new(Role::Object, &document.objects),
        Axis::new(Role::Attribute, &document.attributes),
    ];
    let pairs = resolve(document, "incidence", pairs, &mut axes, &notes.watch)?;
    let [objects, attributes] = axes.map(|axis| axis.into_names(notes));
    NamedModel::from_pairs(objects?, attributes?, pairs.into_iter().map(|[g, m]| (g, m)))
}

pub(super) fn read_triadic(
    document: &Document<'_>,
    triples: &[Tuple<'_, 3>],
    notes: &mut Notes,
) -> Result<NamedModel> {
    let mut axes = [
        Axis::new(Role::Object, &document.objects),
        Axis::new(Role::Attribute, &document.attributes),
        Axis::new(Role::Condition, &document.conditions),
    ];
    let triples = resolve(document, "triples", triples, &mut axes, &notes.watch)?;
    let [objects, attributes, conditions] = axes.map(|axis| axis.into_names(notes));
    let names = Names { objects: objects?, attributes: attributes?, conditions: conditions? };
    NamedModel::from_triples(names, triples)
}

fn resolve<'a, const N: usize>(
    document: &Document<'_>,
    key: &str,
    tuples: &'a [Tuple<'_, N>],
    axes: &mut [Axis<'a>; N],
    watch: &Watch,
) -> Result<Vec<[usize; N]>> {
    let resolve_one = |position: usize,
                       Tuple(names): &'a Tuple<'_, N>,
                       axes: &mut [Axis<'a>; N]| {
        let mut indices = [0; N];
        for (axis, name) in names.iter().enumerate() {
            indices[axis] = match &document.object_indices {
                Some(given) if axis == 0 => (given.get(position).copied())
                    .filter(|&index| axes[0].names.get(index) == Some(&&**name))
                    .ok_or_else(|| Error::malformed("\"object_indices\" gives another object"))?,
                _ => axes[axis].index(name)?,
            };
        }
        Ok(indices)
    };
    let resolved = tuples.iter().enumerate().map(|(position, tuple)| {
        watch.go_on()?;
        resolve_one(position, tuple, axes).map_err(|e: Error| e.at(Place::entry(key, position)))
    });
    resolved.collect()
}

/// Writes pairs as a dyadic context, and triples as a triadic one.
pub(crate) fn write<const N: usize>(
    crosses: impl Iterator<Item = [usize; N]>,
    names: &Names,
    out: &mut impl Write,
) -> Result<()> {
    let schema = if N == 2 { DYADIC } else { TRIADIC };
    writeln!(out, "{{\n  \"schema\": \"{schema}/{VERSION}\",")?;
    write_keys(crosses, names, out)
}

/// conexp-clj refuses any key of ours, so no two objects may share a name.
pub(crate) fn write_for_conexp_clj(
    pairs: impl Iterator<Item = [usize; 2]>,
    names: &Names,
    out: &mut impl Write,
) -> Result<()> {
    writeln!(out, "{{")?;
    write_keys(pairs, names, out)
}

fn write_keys<const N: usize>(
    crosses: impl Iterator<Item = [usize; N]>,
    names: &Names,
    out: &mut impl Write,
) -> Result<()> {
    let key = if N == 2 { "incidence" } else { "triples" };
    write_names(names, &Role::ALL[..N], out)?;
    write!(out, "  \"{key}\": [")?;
    let mut object_indices = repetition(&names.objects).map(|_| Vec::new());
    for (position, cross) in crosses.enumerate() {
        out.write_all(if position == 0 { b"\n    " } else { b",\n    " })?;
        write_list(Role::ALL.into_iter().zip(cross).map(|(role, i)| &names.of(role)[i]), out)?;
        object_indices.iter_mut().for_each(|indices| indices.push(cross[0]));
    }
    write!(out, "\n  ]")?;
    if let Some(indices) = object_indices {
        write!(out, ",\n  \"object_indices\": {indices:?}")?;
    }
    Ok(writeln!(out, "\n}}")?)
}
