//! The filled cells of a sheet, stored without an allocation per cell.

use std::ops::Range;

use crate::{
    diagnostics::{Place, Result, limits},
    text::trim,
};

/// Holds only the rows and cells that have text. All offsets fit `u32`, by the limit on bytes.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    text: String,
    cells: Vec<StoredCell>,
    rows: Vec<StoredRow>,
    merges: Vec<Merge>,
    medium: Medium,
}

/// Where the cells come from, which decides how a place among them is named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Medium {
    Text,
    Workbook,
    Memory,
}

#[derive(Clone, Debug)]
struct StoredCell {
    column: u32,
    text_end: u32,
}

#[derive(Clone, Debug)]
struct StoredRow {
    number: u32,
    field_count: u32,
    cells_end: u32,
}

impl Grid {
    pub(crate) fn new(medium: Medium) -> Self {
        Self {
            text: String::new(),
            cells: Vec::new(),
            rows: Vec::new(),
            merges: Vec::new(),
            medium,
        }
    }

    /// Adds a cell to the open row. Columns count from 0 and must increase.
    pub(crate) fn push_cell(&mut self, column: usize, text: &str) -> Result<()> {
        let text = trim(text);
        if !text.is_empty() {
            limits::check(self.text.len() + text.len(), limits::BYTES, "bytes of text")?;
            self.text.push_str(text);
            self.cells.push(StoredCell { column: column as u32, text_end: self.text.len() as u32 });
        }
        Ok(())
    }

    /// Closes the open row. `number` is its line or row, from 1; `field_count` includes empty fields.
    pub(crate) fn end_row(&mut self, number: usize, field_count: usize) {
        let cells_end = self.cells.len() as u32;
        if cells_end > self.rows.last().map_or(0, |row| row.cells_end) {
            let (number, field_count) = (number as u32, field_count as u32);
            self.rows.push(StoredRow { number, field_count, cells_end });
        }
    }

    #[cfg(feature = "files")]
    pub(crate) fn note_merge(&mut self, merge: Merge) {
        self.merges.push(merge);
    }

    pub(crate) fn merges(&self) -> &[Merge] {
        &self.merges
    }

    /// A copy with only the rows that `is_kept` picks, given each with its index.
    pub(crate) fn with_rows(&self, is_kept: impl Fn(usize, Row<'_>) -> bool) -> Result<Self> {
        let mut kept = Self::new(self.medium);
        for (_, row) in self.rows_from(0).enumerate().filter(|&(i, row)| is_kept(i, row)) {
            row.cells().try_for_each(|(column, text)| kept.push_cell(column, text))?;
            kept.end_row(row.number(), row.field_count());
        }
        Ok(kept)
    }

    /// A copy in which each row, given with its index, has the cells that `cells_of` returns.
    pub(crate) fn rewritten<'a, Cells: IntoIterator<Item = (usize, &'a str)>>(
        &'a self,
        cells_of: impl Fn(usize, Row<'a>) -> Cells,
    ) -> Result<Self> {
        let mut copy = Self { merges: self.merges.clone(), ..Self::new(self.medium) };
        for (index, row) in self.rows_from(0).enumerate() {
            let mut field_count = row.field_count();
            for (column, text) in cells_of(index, row) {
                copy.push_cell(column, text)?;
                if self.medium != Medium::Workbook {
                    field_count = field_count.max(column + 1);
                }
            }
            copy.end_row(row.number(), field_count);
        }
        Ok(copy)
    }

    /// How many rows have a number below this one.
    pub(crate) fn rows_before(&self, number: usize) -> usize {
        self.rows.partition_point(|row| (row.number as usize) < number)
    }

    pub(crate) fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn row(&self, index: usize) -> Row<'_> {
        let start = index.checked_sub(1).map_or(0, |previous| self.rows[previous].cells_end);
        Row { grid: self, start: start as usize, stored: &self.rows[index] }
    }

    pub(crate) fn rows_from(&self, first: usize) -> impl Iterator<Item = Row<'_>> + Clone {
        (first..self.rows.len()).map(|index| self.row(index))
    }

    pub(crate) fn text_length(&self) -> usize {
        self.text.len()
    }

    pub(crate) fn medium(&self) -> Medium {
        self.medium
    }

    fn cell(&self, index: usize) -> (usize, &str) {
        let start = index.checked_sub(1).map_or(0, |previous| self.cells[previous].text_end);
        let cell = &self.cells[index];
        (cell.column as usize, &self.text[start as usize..cell.text_end as usize])
    }
}

/// A row with at least one filled cell.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    grid: &'a Grid,
    start: usize,
    stored: &'a StoredRow,
}

impl<'a> Row<'a> {
    /// The filled cells, each with its column.
    pub(crate) fn cells(
        self,
    ) -> impl ExactSizeIterator<Item = (usize, &'a str)> + DoubleEndedIterator + Clone {
        (self.start..self.stored.cells_end as usize).map(move |index| self.grid.cell(index))
    }

    pub(crate) fn texts(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().map(|(_, text)| text)
    }

    /// The text in a column, which may be empty.
    pub(crate) fn get(self, column: usize) -> &'a str {
        let cells = &self.grid.cells[self.start..self.stored.cells_end as usize];
        let found = cells.binary_search_by_key(&column, |cell| cell.column as usize);
        found.map_or("", |offset| self.grid.cell(self.start + offset).1)
    }

    /// Whether the cells are the same. Joining two files leaves a byte-order mark in the middle.
    pub(crate) fn repeats(self, other: Row<'_>) -> bool {
        let cells = self.cells().map(|(at, text)| (at, text.trim_start_matches('\u{feff}')));
        cells.filter(|(_, text)| !text.is_empty()).eq(other.cells())
    }

    pub(crate) fn first_column(self) -> usize {
        self.grid.cell(self.start).0
    }

    pub(crate) fn last_column(self) -> usize {
        self.grid.cell(self.stored.cells_end as usize - 1).0
    }

    pub(crate) fn number(self) -> usize {
        self.stored.number as usize
    }

    /// How many fields the line has, empty ones included; 0 in a workbook.
    pub(crate) fn field_count(self) -> usize {
        self.stored.field_count as usize
    }

    pub(crate) fn place(self, column: usize) -> Place {
        let (row, column) = (self.number(), column + 1);
        match self.grid.medium {
            Medium::Text => Place::Field { line: row, column },
            Medium::Workbook => Place::Cell { row, column },
            Medium::Memory => Place::Entry(format!("row {row}, column {column}")),
        }
    }
}

/// A merged range. Its rows count from 1, as their numbers do, and its columns from 0.
#[derive(Clone, Debug)]
pub(crate) struct Merge {
    pub(crate) rows: Range<usize>,
    pub(crate) columns: Range<usize>,
}
