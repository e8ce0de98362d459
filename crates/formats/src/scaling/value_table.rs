//! What scaling starts from: named rows and columns, with text in the cells.

use std::rc::Rc;

use crate::diagnostics::Place;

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
}

#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) object: usize,
    pub(crate) column: usize,
    pub(crate) text: &'a str,
}
