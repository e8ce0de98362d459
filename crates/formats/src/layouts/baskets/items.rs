//! The items in a row, and how the same names are spread over the rows and columns.

use rustc_hash::FxHashMap;

use crate::input::Row;

/// What R and pandas fill a short row up with.
const PADDING: [&str; 4] = ["NA", "NaN", "nan", "<NA>"];

/// The cells of a row without its padding, and without the one in the column `beside`.
pub(super) fn items(
    row: Row<'_>,
    beside: Option<usize>,
) -> impl Iterator<Item = (usize, &str)> + Clone {
    let cells = row.cells().take(row.cells().len() - padding(row));
    cells.filter(move |&(column, _)| Some(column) != beside)
}

/// How many cells at the end of the row only fill it up.
pub(super) fn padding(row: Row<'_>) -> usize {
    row.cells().rev().take_while(|(_, text)| PADDING.contains(text)).count()
}

pub(super) struct Spread<'a> {
    uses: FxHashMap<&'a str, Use>,
    /// How many rows have a name twice, as the rows of a table of values often do.
    pub(super) rows_with_twins: usize,
}

struct Use {
    first_column: usize,
    last_row: usize,
    recurs: bool,
    roams: bool,
}

impl<'a> Spread<'a> {
    pub(super) fn of(rows: &[Row<'a>], beside: Option<usize>) -> Self {
        let mut spread = Self { uses: FxHashMap::default(), rows_with_twins: 0 };
        for (index, &row) in rows.iter().enumerate() {
            let mut has_twins = false;
            for (column, name) in items(row, beside) {
                let new =
                    Use { first_column: column, last_row: index, recurs: false, roams: false };
                let again = |known: &mut Use| {
                    has_twins |= known.last_row == index;
                    known.recurs |= known.last_row != index;
                    known.roams |= known.first_column != column;
                    known.last_row = index;
                };
                spread.uses.entry(name).and_modify(again).or_insert(new);
            }
            spread.rows_with_twins += usize::from(has_twins);
        }
        spread
    }

    /// Whether the name is in several rows.
    pub(super) fn recurs(&self, name: &str) -> bool {
        self.uses.get(name).is_some_and(|known| known.recurs)
    }

    /// Whether the name is in several rows, and in several columns.
    pub(super) fn roams(&self, name: &str) -> bool {
        self.uses.get(name).is_some_and(|known| known.recurs && known.roams)
    }
}
