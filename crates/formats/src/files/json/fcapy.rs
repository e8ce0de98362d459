//! The JSON of FCApy and FCAPS: a list of two objects, one with the names and one with the rows.

use serde::{Deserialize, de::IgnoredAny};

use super::{document::parse_json, value::Name};
use crate::{
    diagnostics::{Error, Place, Result},
    input::Notes,
    model::{NamedModel, Role},
};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase", expecting = "an object of an FCApy context")]
struct Section<'a> {
    /// FCAPS writes an empty map when the objects have no names.
    obj_names: serde_json::Value,
    #[serde(borrow)]
    params: Parameters<'a>,
    count: Option<usize>,
    data: Option<Vec<Row>>,
    nodes: Option<IgnoredAny>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
struct Parameters<'a> {
    #[serde(borrow)]
    attr_names: Option<Vec<Name<'a>>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a row with \"Inds\"")]
struct Row {
    inds: Option<Vec<usize>>,
}

pub(super) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let sections: Vec<Section<'_>> = parse_json(text)?;
    if sections.iter().any(|section| section.nodes.is_some()) {
        return Err(Error::unsupported("expected a context, found a concept lattice of FCApy"));
    }
    let [head, Section { data: Some(rows), count, .. }] = sections.as_slice() else {
        return Err(Error::malformed("expected an FCApy context: its names, then its \"Data\"")
            .with_advice("save a list of records as CSV"));
    };
    let objects = object_names(head, rows.len())?;
    if let Some(declared) =
        [Some(objects.len()), *count].into_iter().flatten().find(|&n| n != rows.len())
    {
        let message = format!("expected {declared} rows, found {}", rows.len());
        return Err(Error::malformed(message).at(Place::Entry("Data".into())));
    }

    let mut ids: Vec<usize> = match &head.params.attr_names {
        Some(names) => (0..names.len()).collect(),
        None => rows.iter().flat_map(|row| row.inds.iter().flatten()).copied().collect(),
    };
    ids.sort_unstable();
    ids.dedup();
    let mut pairs = Vec::new();
    for (object, row) in rows.iter().enumerate() {
        let placed = |message: String| Error::malformed(message).at(Place::entry("Data", object));
        let no_indices = || placed("expected \"Inds\"; export a many-valued context as CSV".into());
        for id in row.inds.as_ref().ok_or_else(no_indices)? {
            let beyond = |_| placed(format!("expected an index below {}, found {id}", ids.len()));
            pairs.push((object, ids.binary_search(id).map_err(beyond)?));
        }
    }
    let attributes = match &head.params.attr_names {
        Some(names) => names.iter().map(|name| name.to_string()).collect(),
        None => ids.iter().map(usize::to_string).collect(),
    };
    NamedModel::from_pairs(
        notes.checked_names(Role::Object, objects, |index| Place::entry("ObjNames", index))?,
        notes
            .checked_names(Role::Attribute, attributes, |index| Place::entry("AttrNames", index))?,
        pairs,
    )
}

/// Nameless objects are numbered from 0, as FCApy numbers them.
fn object_names(head: &Section<'_>, row_count: usize) -> Result<Vec<String>> {
    let names = match &head.obj_names {
        serde_json::Value::Array(names) if !names.is_empty() => names,
        _ => return Ok((0..row_count).map(|index| index.to_string()).collect()),
    };
    let name = |(index, name)| {
        let not_a_name =
            |_| Error::malformed("expected a name").at(Place::entry("ObjNames", index));
        Name::deserialize(name).map(|name| name.to_string()).map_err(not_a_name)
    };
    names.iter().enumerate().map(name).collect()
}
