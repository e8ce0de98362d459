//! Group headings as K2: each attribute has the groups above its column as conditions.

use rustc_hash::FxHashMap;
use triadica_triadic::Model;

use super::read_as::ReadAs;
use crate::{
    diagnostics::{Result, WarningKind, listed},
    input::Notes,
    model::{NamedModel, Numbering, context_from_pairs},
    options::ReadOptions,
};

/// The meta-model of a table and its `groups`. `columns` are those of the sheet that it was read from.
pub(super) fn joined(
    table: NamedModel,
    columns: &[usize],
    groups: &[(usize, String)],
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let (Model::Dyadic(k1), false) = (table.model(), groups.is_empty()) else { return Ok(table) };
    let mut conditions = Numbering::default();
    let mut of_column: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    for (column, group) in groups.iter().filter(|(at, _)| columns.binary_search(at).is_ok()) {
        of_column.entry(*column).or_default().push(conditions.index(group));
    }
    let all = listed(conditions.names());
    let obstacle = match read_as {
        _ if of_column.is_empty() => return Ok(table),
        _ if options.transpose => Some("they group objects"),
        ReadAs::K1 => Some("K2 is given"),
        ReadAs::K2(_) => Some("they group conditions"),
        ReadAs::Alone => None,
    };
    if let Some(obstacle) = obstacle {
        let message = format!("skipped the group headings ({all}), since {obstacle}");
        notes.warn(WarningKind::Skipped, message);
        return Ok(table);
    }
    let message = format!("the group headings ({all}) were read as K2's conditions");
    notes.warn(WarningKind::GuessedLayout, message);
    let pairs = (0..k1.attribute_count()).flat_map(|attribute| {
        let index = notes.column_of_attribute.get(attribute).copied().unwrap_or(attribute);
        let groups = columns.get(index).and_then(|column| of_column.get(column));
        groups.into_iter().flatten().map(move |&condition| (attribute, condition))
    });
    let k2 = context_from_pairs(k1.attribute_count(), conditions.len(), pairs)?;
    NamedModel::meta(k1.clone(), k2, table.names().clone().with_conditions(conditions.names()))
}
