//! The JSON formats, told apart by their keys.

use serde::Deserialize;

use super::{
    concepts, conexp_clj,
    document::{Context, Document, parse_json},
    fcapy, lattice_miner, native,
    value::Incidence,
};
use crate::{
    diagnostics::{Error, Result},
    input::Notes,
    model::NamedModel,
    options::{Format, ReadOptions},
    text::trim,
};

pub(crate) fn read_json(
    text: &str,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    if trim(text).starts_with('[') {
        notes.description.format = Format::Fcapy;
        return fcapy::read(text, notes);
    }
    // A later version may have another shape, and its number then explains more than the shape.
    #[derive(Deserialize)]
    struct Schema {
        schema: String,
    }
    let mut document: Document<'_> = parse_json(text).map_err(|error| {
        let declared = serde_json::from_str::<Schema>(text).ok();
        declared.and_then(|found| native::check_schema(&found.schema).err()).unwrap_or(error)
    })?;
    notes.watch.go_on()?;
    if let Some(schema) = &document.schema {
        native::check_schema(schema)?;
    }
    notes.description.format = Format::Json;
    match document.context.take() {
        Some(Context::Bundled(bundled)) => {
            notes.description.format = Format::ConexpClj;
            document = *bundled;
        }
        Some(Context::Rows(rows)) => {
            notes.description.format = Format::Concepts;
            return concepts::read(&document, &rows, notes);
        }
        None => {}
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
