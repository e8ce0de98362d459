//! The layouts that only conexp-clj writes. Its current one is the native JSON with no schema.

use super::{
    axis::Axis,
    document::{AdjacencyRow, Document},
    value::Name,
};
use crate::{
    diagnostics::{Error, Place, Result},
    files::keyed_values,
    input::Notes,
    model::{NamedModel, Role},
    options::ReadOptions,
};

pub(super) fn read_rows(
    document: &Document<'_>,
    rows: &[AdjacencyRow<'_>],
    notes: &mut Notes,
) -> Result<NamedModel> {
    let mut objects = Axis::new(Role::Object, &document.objects);
    let mut attributes = Axis::new(Role::Attribute, &document.attributes);
    let mut pairs = Vec::new();
    for (position, row) in rows.iter().enumerate() {
        let placed = |error: Error| error.at(Place::entry("adjacency-list", position));
        let object = if objects.is_listed {
            objects.index(&row.object).map_err(placed)?
        } else {
            objects.names.push(&row.object);
            position
        };
        for attribute in &row.attributes {
            pairs.push((object, attributes.index(attribute).map_err(placed)?));
        }
    }
    NamedModel::from_pairs(objects.into_names(notes)?, attributes.into_names(notes)?, pairs)
}

pub(super) fn read_many_valued(
    document: &Document<'_>,
    values: &[(Name<'_>, Option<Name<'_>>)],
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let objects = Axis::new(Role::Object, &document.objects);
    let columns = Axis::new(Role::Attribute, &document.attributes);
    let mut cells = Vec::new();
    for (key, value) in values {
        let pair = split_key(key, &objects, &columns).ok_or_else(|| {
            Error::malformed("expected a key of one object and one attribute")
                .at(keyed_values::place(key))
        })?;
        cells.push((pair, value.as_deref().unwrap_or_default()));
    }
    let (objects, columns) = (objects.into_names(notes)?, columns.into_names(notes)?);
    keyed_values::context(objects, columns, cells.into_iter(), options, notes)
}

/// A key is printed as `[object attribute]`, and either name may hold spaces.
fn split_key(key: &str, objects: &Axis<'_>, columns: &Axis<'_>) -> Option<(usize, usize)> {
    const MOST_SPACES: usize = 100;
    let pair = key.strip_prefix('[')?.strip_suffix(']')?;
    let find = |axis: &Axis<'_>, name: &str| {
        // The lists give a keyword without its colon, and some versions without its namespace.
        let keyword = name.strip_prefix(':').unwrap_or(name);
        let local =
            keyword.split_once('/').filter(|_| keyword != name).map_or(name, |(_, local)| local);
        *[name, name.trim_matches('"'), keyword, local]
            .iter()
            .find_map(|name| axis.indices.get(name))?
    };
    let mut splits = pair
        .match_indices(' ')
        .take(MOST_SPACES)
        .filter_map(|(at, _)| Some((find(objects, &pair[..at])?, find(columns, &pair[at + 1..])?)));
    splits.next().filter(|_| splits.next().is_none())
}
