//! Cells that a program hands over. But for a frame, their layout is known.

use super::grid::{Grid, Medium};
use crate::diagnostics::{Error, ErrorKind, Message, Result, counted, quoted};

/// What the rows of cells stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Table,
    Pairs,
    Triples,
    /// An object's name, and then its attributes.
    Baskets,
    /// Headings, and below them any of the others.
    Unknown,
}

#[derive(Clone, Debug)]
pub(crate) struct Cells {
    pub(crate) shape: Shape,
    grid: Grid,
    /// How many rows were given. The grid keeps only those with text.
    given_rows: usize,
    /// Kept until the cells are read, so that making a source cannot fail.
    fault: Option<(ErrorKind, Message)>,
}

impl Cells {
    /// The rows that `fill` pushes.
    pub(super) fn filled(shape: Shape, fill: impl FnOnce(&mut Self) -> Result<()>) -> Self {
        let mut cells = Self { shape, grid: Grid::new(Medium::Memory), given_rows: 0, fault: None };
        cells.fault = fill(&mut cells).err().map(|error| (error.kind(), error.message().clone()));
        cells
    }

    /// Adds a row of the `leading` cells and then the `others`, which may be of another type.
    pub(super) fn push_row(
        &mut self,
        leading: &[&str],
        others: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<()> {
        let mut width = 0;
        let mut push = |text: &str| {
            width += 1;
            self.grid.push_cell(width - 1, text)
        };
        leading.iter().try_for_each(|text| push(text))?;
        others.into_iter().try_for_each(|text| push(text.as_ref()))?;
        self.given_rows += 1;
        self.grid.end_row(self.given_rows, width);
        Ok(())
    }

    pub(super) fn push_tuple(&mut self, names: &[&str]) -> Result<()> {
        self.push_row(names, [""; 0])
    }

    /// Adds the headings as one row, and then the cells, taking one from each column in turn.
    pub(super) fn push_columns(
        &mut self,
        columns: impl IntoIterator<Item = (impl AsRef<str>, impl IntoIterator<Item = impl AsRef<str>>)>,
    ) -> Result<()> {
        let (headings, mut columns): (Vec<_>, Vec<_>) =
            columns.into_iter().map(|(heading, cells)| (heading, cells.into_iter())).unzip();
        self.push_row(&[], &headings)?;
        loop {
            let row: Vec<_> = columns.iter_mut().map(Iterator::next).collect();
            match (row.iter().position(Option::is_some), row.iter().position(Option::is_none)) {
                (None, _) => return Ok(()),
                (Some(_), None) => self.push_row(&[], row.into_iter().flatten())?,
                (Some(long), Some(short)) => {
                    let [long, short] = [long, short].map(|at| quoted(headings[at].as_ref()));
                    let cells = counted(self.given_rows - 1, "cell");
                    let message = format!("the column {short} has {cells}, and {long} has more");
                    return Err(Error::malformed(message));
                }
            }
        }
    }

    /// Adds a header with an empty corner, and then only the cells that hold a name or a cross.
    pub(super) fn push_crosses(
        &mut self,
        attributes: impl IntoIterator<Item = impl AsRef<str>>,
        rows: impl IntoIterator<Item = (impl AsRef<str>, impl IntoIterator<Item = usize>)>,
    ) -> Result<()> {
        let attributes: Vec<_> = attributes.into_iter().collect();
        self.push_row(&[""], &attributes)?;
        for (object, positions) in rows {
            self.grid.push_cell(0, object.as_ref())?;
            let mut free = 0..attributes.len();
            for position in positions {
                if !free.contains(&position) {
                    let object = quoted(object.as_ref());
                    let message = format!("the crosses of {object} are out of order or of range");
                    return Err(Error::malformed(message));
                }
                free.start = position + 1;
                self.grid.push_cell(position + 1, "x")?;
            }
            self.given_rows += 1;
            self.grid.end_row(self.given_rows, attributes.len() + 1);
        }
        Ok(())
    }

    pub(crate) fn grid(&self) -> Result<&Grid> {
        match &self.fault {
            Some((kind, message)) => Err(Error::new(*kind, message.clone())),
            None => Ok(&self.grid),
        }
    }

    pub(crate) fn empty_row_count(&self) -> usize {
        self.given_rows - self.grid.row_count()
    }
}
