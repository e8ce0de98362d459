//! Baskets: in each row an object's name, and then the attributes that it has.

use super::tuples::warn_of_spellings;
use crate::{
    diagnostics::Result,
    input::{Grid, Notes},
    model::{NamedModel, Numbering, Role},
};

pub(super) fn read(grid: &Grid, notes: &mut Notes) -> Result<NamedModel> {
    let (mut objects, mut attributes, mut pairs) = (Vec::new(), Numbering::default(), Vec::new());
    for (object, row) in grid.rows_from(0).enumerate() {
        notes.watch.go_on()?;
        objects.push(row.get(0).to_owned());
        let items = row.cells().filter(|&(column, _)| column > 0);
        pairs.extend(items.map(|(_, item)| (object, attributes.index(item))));
    }
    let objects = notes.checked_names(Role::Object, objects, |index| grid.row(index).place(0))?;
    let attributes = attributes.into_names();
    warn_of_spellings(Role::Attribute, &attributes, notes);
    NamedModel::from_pairs(objects, attributes, pairs)
}
