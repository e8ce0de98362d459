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

/// The headings above the header, each stored once however many columns it spans.
#[derive(Default)]
pub(super) struct Groups {
    pub(super) headings: Vec<String>,
    /// Columns, each with the index of a heading that it is under.
    pub(super) members: Vec<(usize, usize)>,
}

impl Groups {
    pub(super) fn is_empty(&self) -> bool {
        self.members.is_empty()
    }
}

/// The meta-model of a table and its `groups`. `columns` are those of the sheet that it was read from.
pub(super) fn joined(
    table: NamedModel,
    columns: &[usize],
    groups: Option<&Groups>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let (Model::Dyadic(k1), Some(groups)) = (table.model(), groups) else { return Ok(table) };
    let mut conditions = Numbering::default();
    let mut of_column: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    let mut of_group = vec![None; groups.headings.len()];
    for &(column, group) in
        groups.members.iter().filter(|(at, _)| columns.binary_search(at).is_ok())
    {
        let condition =
            of_group[group].get_or_insert_with(|| conditions.index(&groups.headings[group]));
        of_column.entry(column).or_default().push(*condition);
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
