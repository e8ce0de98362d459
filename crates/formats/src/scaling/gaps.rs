//! Cells that say that their value is missing, gathered for one warning about the whole table.

use indexmap::IndexSet;

use super::value_table::{Cell, ValueTable};
use crate::{
    diagnostics::{Message, Setting, WarningKind, counted, listed, quoted},
    input::Notes,
    message,
};

#[derive(Default)]
pub(super) struct Gaps<'a> {
    /// Those of yes/no columns, which a nominal scale could tell from a no.
    pub(super) among_marks: Vec<Cell<'a>>,
    /// Those of ordered columns and of lists.
    pub(super) among_values: Vec<Cell<'a>>,
    /// Those of nominal columns, where they are values like any other.
    pub(super) kept: Vec<Cell<'a>>,
}

impl<'a> Gaps<'a> {
    pub(super) fn warn(&self, table: &ValueTable<'a>, kind: WarningKind, notes: &mut Notes) {
        let lost = finding(table, self.among_marks.iter().chain(&self.among_values));
        let lost = lost.map(|finding| match self.among_marks.first() {
            None => message![finding, " gives no cross"],
            Some(cell) => message![
                finding,
                " gives no cross, as a no does; to keep it apart, give ",
                Setting::Scale.set("nominal").for_column(&table.columns[cell.column])
            ],
        });
        let kept = finding(table, self.kept.iter()).map(|finding| {
            let texts: IndexSet<&str> = self.kept.iter().map(|cell| cell.text).collect();
            let start = message![finding, " stays a value; if it means that there is none, give"];
            (texts.iter().take(5))
                .fold(start, |all, text| message![all, " ", Setting::Blank.set(text).quoted()])
        });
        let both = lost.into_iter().chain(kept).reduce(|lost, kept| message![lost, "; ", kept]);
        both.into_iter().for_each(|all: Message| notes.warn(kind, all));
    }
}

fn finding<'a: 'c, 'c>(
    table: &ValueTable<'a>,
    cells: impl Iterator<Item = &'c Cell<'a>> + Clone,
) -> Option<String> {
    let &first = cells.clone().next()?;
    let columns: IndexSet<usize> = cells.clone().map(|cell| cell.column).collect();
    let columns = listed(columns.iter().map(|&column| &table.columns[column]));
    let (place, all) = ((table.place)(first), counted(cells.count(), "such cell"));
    Some(format!("{place}: {} ({all}, under {columns})", quoted(first.text)))
}
