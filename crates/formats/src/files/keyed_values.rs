//! conexp-clj's many-valued contexts, which key each value by `[object attribute]`.

use crate::{
    diagnostics::{Place, Result, quoted},
    input::Notes,
    model::NamedModel,
    options::ReadOptions,
    scaling::{Cell, ValueTable, context_of},
};

pub(super) fn context<'a>(
    objects: Vec<String>,
    columns: Vec<String>,
    values: impl Iterator<Item = ((usize, usize), &'a str)>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let values = values.filter(|(_, text)| !text.is_empty());
    let mut cells: Vec<_> =
        values.map(|((object, column), text)| Cell { object, column, text }).collect();
    cells.sort_by_key(|cell| (cell.object, cell.column));
    let table = ValueTable {
        objects: objects.clone(),
        columns: columns.clone(),
        cells: Box::new(|| Box::new(cells.iter().copied())),
        place: Box::new(|cell| {
            place(&format!("[{} {}]", objects[cell.object], columns[cell.column]))
        }),
        resembles_tuples: false,
    };
    context_of(table, options, notes)
}

pub(super) fn place(key: &str) -> Place {
    Place::Entry(format!("incidence[{}]", quoted(key)))
}
