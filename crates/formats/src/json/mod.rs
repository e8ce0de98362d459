//! The JSON formats, told apart by their keys.

mod conexp_clj;
mod fcapy;
pub(crate) mod lattice_miner;
pub(crate) mod native;
mod value;

use std::io::Write;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use self::value::{Incidence, Name, Tuple};
use crate::{
    error::{Error, ErrorKind, Place, Result},
    format::Format,
    model::NamedModel,
    names::Role,
    read::{Notes, ReadOptions, text::trim},
    similar::suggestion,
    wording::quoted,
};

/// Every key that one of the formats gives a meaning. Others are skipped without being stored.
#[derive(Default, Deserialize)]
#[serde(default, expecting = "a JSON object that holds a context")]
struct Document<'a> {
    #[serde(borrow)]
    objects: Option<Vec<Name<'a>>>,
    attributes: Option<Vec<Name<'a>>>,
    conditions: Option<Vec<Name<'a>>>,
    incidence: Option<Incidence<'a>>,
    triples: Option<Vec<Tuple<'a, 3>>>,
    object_indices: Option<Vec<usize>>,
    relations: Option<Vec<Vec<Vec<Name<'a>>>>>,
    #[serde(rename = "adjacency-list", alias = "formal_context")]
    adjacency_list: Option<Vec<conexp_clj::Row<'a>>>,
    context: Option<Box<Document<'a>>>,
    schema: Option<Name<'a>>,
}

pub(crate) fn read(text: &str, options: &ReadOptions, notes: &mut Notes) -> Result<NamedModel> {
    if trim(text).starts_with('[') {
        notes.description.format = Format::Fcapy;
        return fcapy::read(text, notes);
    }
    // A later version may have another shape, and its number then explains more than the shape.
    #[derive(Deserialize)]
    struct Schema {
        schema: String,
    }
    let mut document: Document<'_> = parse(text).map_err(|error| {
        let declared = serde_json::from_str::<Schema>(text).ok();
        declared.and_then(|found| native::check_schema(&found.schema).err()).unwrap_or(error)
    })?;
    if let Some(schema) = &document.schema {
        native::check_schema(schema)?;
    }
    notes.description.format = Format::Json;
    if let Some(bundled) = document.context.take() {
        notes.description.format = Format::ConexpClj;
        document = *bundled;
    }
    match (&document.incidence, &document.triples, &document.relations, &document.adjacency_list) {
        (Some(Incidence::Pairs(pairs)), None, None, None) => {
            native::read_dyadic(&document, pairs, notes)
        }
        (None, Some(triples), None, None) => native::read_triadic(&document, triples, notes),
        (None, None, Some(relations), None) => {
            notes.description.format = Format::LatticeMiner;
            lattice_miner::read(&document, relations, notes)
        }
        (None, None, None, Some(rows)) => {
            notes.description.format = Format::ConexpClj;
            conexp_clj::read_rows(&document, rows, notes)
        }
        (Some(Incidence::Values(values)), None, None, None) => {
            notes.description.format = Format::ConexpClj;
            conexp_clj::read_many_valued(&document, values, options, notes)
        }
        _ => Err(Error::malformed(
            "expected a context, with exactly one of the keys \"incidence\", \"triples\", \
             \"relations\" and \"adjacency-list\"",
        )),
    }
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    serde_json::from_str(text.trim_end_matches('\u{1a}')).map_err(|error| {
        let (line, column, message) = (error.line(), error.column(), error.to_string());
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let too_deep = cause.starts_with("recursion limit");
        let kind = if too_deep { ErrorKind::Limit } else { ErrorKind::Malformed };
        let cause: String = cause.chars().take(200).collect();
        Error::new(kind, format!("invalid JSON: {cause}")).at(Place::Field { line, column })
    })
}

/// The objects, attributes or conditions of a document, looked up by name.
struct Axis<'a> {
    role: Role,
    names: Vec<&'a str>,
    /// `None` for a name that several entries share.
    indices: FxHashMap<&'a str, Option<usize>>,
    /// Without a list in the document, the names are those that occur.
    is_listed: bool,
}

impl<'a> Axis<'a> {
    fn new(role: Role, listed: &'a Option<Vec<Name<'_>>>) -> Self {
        let names: Vec<&str> = listed.iter().flatten().map(|name| &**name).collect();
        let mut indices = FxHashMap::default();
        for (index, &name) in names.iter().enumerate() {
            indices.entry(name).and_modify(|shared| *shared = None).or_insert(Some(index));
        }
        Self { role, names, indices, is_listed: listed.is_some() }
    }

    fn index(&mut self, name: &'a str) -> Result<usize> {
        let role = self.role;
        match self.indices.get(name) {
            Some(&Some(index)) => Ok(index),
            Some(None) => {
                let same = (0..self.names.len()).filter(|&index| self.names[index] == name);
                let places: Vec<_> =
                    same.take(2).map(|index| format!("{role}s[{index}]")).collect();
                let message = format!("{} are both named {}", places.join(" and "), quoted(name));
                Err(Error::ambiguous(message).with_advice("rename one of them"))
            }
            None if self.is_listed => {
                let near = suggestion(name, self.names.iter().copied());
                Err(Error::malformed(format!("{} is not among the {role}s{near}", quoted(name))))
            }
            None => {
                self.indices.insert(name, Some(self.names.len()));
                self.names.push(name);
                Ok(self.names.len() - 1)
            }
        }
    }

    fn into_names(self, notes: &mut Notes) -> Result<Vec<String>> {
        let (names, list) = (self.names.into_iter().map(str::to_owned), format!("{}s", self.role));
        notes.checked_names(self.role, names.collect(), |index| Place::entry(&list, index))
    }
}

fn write_list<'a>(names: impl IntoIterator<Item = &'a String>, out: &mut impl Write) -> Result<()> {
    out.write_all(b"[")?;
    for (position, name) in names.into_iter().enumerate() {
        out.write_all(if position == 0 { b"" } else { b", " })?;
        serde_json::to_writer(&mut *out, name).map_err(std::io::Error::from)?;
    }
    Ok(out.write_all(b"]")?)
}

/// Writes `"objects": […],` and its like, each on a line.
fn write_names(names: &crate::Names, roles: &[Role], out: &mut impl Write) -> Result<()> {
    for &role in roles {
        write!(out, "  \"{role}s\": ")?;
        write_list(names.of(role), out)?;
        writeln!(out, ",")?;
    }
    Ok(())
}
