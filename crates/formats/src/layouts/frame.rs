//! Where the data lies on a sheet: below any title, and in the columns that are not empty.

use crate::{
    input::{Grid, Medium, Row},
    options::ReadOptions,
};

pub(crate) struct Frame<'a> {
    pub(crate) grid: &'a Grid,
    /// The index in the grid of the first row, which may be a header.
    pub(crate) first: usize,
    /// The columns with anything in them.
    pub(crate) columns: Vec<usize>,
}

impl<'a> Frame<'a> {
    /// The frame of all that lies in the row with this index and below it.
    pub(super) fn from_row(grid: &'a Grid, first: usize) -> Self {
        Self { grid, first, columns: filled_columns(grid.rows_from(first)) }
    }

    /// The same frame on a mended copy of its grid, if there is one.
    pub(super) fn on(self, mended: Option<&'a Grid>) -> Self {
        Self { grid: mended.unwrap_or(self.grid), ..self }
    }

    pub(crate) fn first_row(&self) -> Row<'a> {
        self.grid.row(self.first)
    }

    /// The cells of the first row, each with the column that it heads.
    pub(super) fn headings(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let shift = usize::from(self.lacks_corner());
        self.first_row().cells().map(move |(column, text)| (column + shift, text))
    }

    /// Whether a scale may be meant for these cells, and not only for columns of the other file.
    pub(super) fn is_scaled_by(&self, options: &ReadOptions) -> bool {
        options.scaling.as_ref().is_some_and(|scaling| {
            scaling.general().is_some()
                || options.transpose
                || options.header == Some(false)
                || self.first_row().texts().any(|heading| scaling.names(heading))
        })
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        self.grid.rows_from(self.first)
    }

    /// The rows after the first.
    pub(crate) fn body(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        self.grid.rows_from(self.first + 1)
    }

    /// The rows after the first, except those that repeat it.
    pub(super) fn body_without_copies(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let first = self.first_row();
        self.body().filter(move |row| !row.repeats(first))
    }

    pub(crate) fn body_column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.body().map(move |row| row.get(column))
    }

    /// Whether the first row has nothing above the object names.
    pub(crate) fn has_empty_corner(&self) -> bool {
        let header = self.first_row();
        match self.body().map(Row::first_column).min() {
            Some(names) => names < header.first_column(),
            None => header.first_column() > 0,
        }
    }

    /// Whether the header has no cell at all for the object names, as R writes tables.
    pub(crate) fn lacks_corner(&self) -> bool {
        let header = self.first_row();
        let longer = |row: Row<'_>| row.field_count() == header.field_count() + 1;
        let overhangs = |row: Row<'_>| row.last_column() == header.last_column() + 1;
        // A separator at the end of each row makes it longer too, but leaves nothing overhanging.
        self.grid.medium() == Medium::Text
            && !self.has_empty_corner()
            && self.body().all(longer)
            && self.body().any(overhangs)
    }
}

pub(super) fn filled_columns<'a>(rows: impl Iterator<Item = Row<'a>>) -> Vec<usize> {
    let mut filled = Vec::new();
    for row in rows {
        filled.resize(filled.len().max(row.last_column() + 1), false);
        row.cells().for_each(|(column, _)| filled[column] = true);
    }
    (0..filled.len()).filter(|&column| filled[column]).collect()
}
