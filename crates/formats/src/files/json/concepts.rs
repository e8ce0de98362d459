//! The JSON of the Python package `concepts`: `context[g]` lists positions in `properties`.

use super::{axis::Axis, document::Document};
use crate::{
    diagnostics::{Error, Place, Result},
    input::Notes,
    model::{NamedModel, Role},
};

pub(super) fn read(
    document: &Document<'_>,
    rows: &[Vec<usize>],
    notes: &mut Notes,
) -> Result<NamedModel> {
    let objects = Axis::new(Role::Object, &document.objects).into_names(notes)?;
    let attributes = Axis::new(Role::Attribute, &document.properties).into_names(notes)?;
    if rows.len() != objects.len() {
        let (expected, found) = (objects.len(), rows.len());
        let message = format!("expected a list for each of the {expected} objects, found {found}");
        return Err(Error::malformed(message).at(Place::Entry("context".into())));
    }
    let pairs = rows.iter().enumerate().flat_map(|(g, row)| row.iter().map(move |&m| (g, m)));
    if let Some((object, index)) = pairs.clone().find(|&(_, index)| index >= attributes.len()) {
        let message = format!("expected an index below {}, found {index}", attributes.len());
        return Err(Error::malformed(message).at(Place::entry("context", object)));
    }
    NamedModel::from_pairs(objects, attributes, pairs)
}
