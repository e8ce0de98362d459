//! What scaling starts from: named rows and columns, with text in the cells.

use std::rc::Rc;

use crate::{diagnostics::Place, text::DateOrder};

/// A table before its cells have been given a meaning.
pub(crate) struct ValueTable<'a> {
    pub(crate) objects: Vec<String>,
    pub(crate) columns: Vec<String>,
    /// The filled cells, afresh at each call. Those of one column come in the order of the objects.
    pub(crate) cells: Box<dyn Fn() -> Box<dyn Iterator<Item = Cell<'a>> + 'a> + 'a>,
    pub(crate) place: Box<dyn Fn(Cell<'a>) -> Place + 'a>,
    /// Whether the rows would make sense as tuples with more than three parts.
    pub(crate) resembles_tuples: bool,
}

impl<'a> ValueTable<'a> {
    /// The table with the cells of these objects and columns, both ascending, taken as empty.
    pub(crate) fn ignoring(self, objects: Vec<usize>, columns: Vec<usize>) -> Self {
        if objects.is_empty() && columns.is_empty() {
            return self;
        }
        let (all, ignored) = (self.cells, Rc::new((objects, columns)));
        let cells = move || -> Box<dyn Iterator<Item = Cell<'a>> + 'a> {
            let ignored = ignored.clone();
            Box::new(all().filter(move |cell| {
                ignored.0.binary_search(&cell.object).is_err()
                    && ignored.1.binary_search(&cell.column).is_err()
            }))
        };
        Self { cells: Box::new(cells), ..self }
    }

    pub(super) fn without_column(mut self, gone: usize) -> Self {
        self.columns.remove(gone);
        let (all, place) = (self.cells, self.place);
        let cells =
            move || -> Box<dyn Iterator<Item = Cell<'a>> + 'a> {
                let kept = all().filter(move |cell| cell.column != gone);
                Box::new(kept.map(move |it| Cell {
                    column: it.column - usize::from(it.column > gone),
                    ..it
                }))
            };
        let place = move |it: Cell<'a>| {
            place(Cell { column: it.column + usize::from(it.column >= gone), ..it })
        };
        Self { cells: Box::new(cells), place: Box::new(place), ..self }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) object: usize,
    pub(crate) column: usize,
    pub(crate) text: &'a str,
}

/// One column's cells, with what is known about how they are written.
pub(super) struct Column<'t, 'a> {
    pub(super) table: &'t ValueTable<'a>,
    pub(super) name: &'t str,
    pub(super) cells: Vec<Cell<'a>>,
    pub(super) date_order: Option<DateOrder>,
    /// What separates the fields of the file, which hints at its decimal mark.
    pub(super) separator: Option<char>,
}

impl<'a> Column<'_, 'a> {
    pub(super) fn texts(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells.iter().map(|cell| cell.text)
    }

    pub(super) fn place(&self, cell: Cell<'a>) -> Place {
        (self.table.place)(cell)
    }
}
