//! Where the data lies on a sheet: below any title, and in the columns that are not empty.

use crate::{
    diagnostics::{Error, Result, WarningKind, counted, quoted},
    input::{Grid, Medium, Notes, Row},
    options::ReadOptions,
    text::{ColumnMarks, mark},
};

const MOST_TITLE_ROWS: usize = 30;

pub(crate) struct Frame<'a> {
    pub(crate) grid: &'a Grid,
    /// The index in the grid of the first row, which may be a header.
    pub(crate) first: usize,
    /// The columns with anything in them.
    pub(crate) columns: Vec<usize>,
}

impl<'a> Frame<'a> {
    pub(crate) fn find(grid: &'a Grid, notes: &mut Notes) -> Result<Self> {
        let frame = Self::below(grid, title_row_count)?;
        frame.warn_of_titles(notes);
        Ok(frame)
    }

    /// A basket may be as short as a title, so here only the plainest of titles are left out.
    pub(super) fn of_baskets(grid: &'a Grid) -> Result<Self> {
        Self::below(grid, plain_title_row_count)
    }

    fn below(grid: &'a Grid, count_titles: fn(&Grid) -> usize) -> Result<Self> {
        if grid.row_count() == 0 {
            return Err(Error::malformed("every cell is empty"));
        }
        Ok(Self::from_row(grid, count_titles(grid)))
    }

    /// The frame of all that lies in the row with this index and below it.
    pub(super) fn from_row(grid: &'a Grid, first: usize) -> Self {
        Self { grid, first, columns: filled_columns(grid.rows_from(first)) }
    }

    /// Whether a table here would have more rows of titles than of its own.
    pub(super) fn is_mostly_titles(&self) -> bool {
        title_row_count(self.grid).saturating_sub(self.first) * 2 > self.rows().count()
    }

    pub(super) fn warn_of_titles(&self, notes: &mut Notes) {
        if self.first > 0 {
            let (rows, title) = (counted(self.first, "row"), self.grid.row(0));
            let text = quoted(title.get(title.first_column()));
            notes.warn(WarningKind::Skipped, format!("skipped {rows} above the table: {text}"));
        }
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

fn filled_columns<'a>(rows: impl Iterator<Item = Row<'a>>) -> Vec<usize> {
    let mut filled = Vec::new();
    for row in rows {
        filled.resize(filled.len().max(row.last_column() + 1), false);
        row.cells().for_each(|(column, _)| filled[column] = true);
    }
    (0..filled.len()).filter(|&column| filled[column]).collect()
}

/// Titles, comments and `key, value` lines are narrower than the table, and start at its left edge.
fn title_row_count(grid: &Grid) -> usize {
    let top = || grid.rows_from(0).take(MOST_TITLE_ROWS + 1);
    let could_be_title = |row: Row<'_>| {
        let first = row.get(row.first_column());
        row.cells().len() <= 2 || first.starts_with("# ") && !row.texts().any(|t| mark(t).is_some())
    };
    let mut count = 0;
    for (index, row) in top().enumerate().take_while(|&(_, row)| could_be_title(row)) {
        let below = || grid.rows_from(index + 1).take(200);
        let Some(next) = below().next() else { break };
        let left = below().map(Row::first_column).min().unwrap_or(0);
        let right = below().map(Row::last_column).max().unwrap_or(0);
        let width = filled_columns(below()).len();
        let set_apart = next.number() > row.number() + 1;
        let is_comment = row.get(row.first_column()).starts_with("# ");
        let is_title = match row.cells().len() {
            1 if row.first_column() <= left => width > 1,
            // A lone cell further right is a centred title, or heads the one attribute.
            1 => width > 2 && next.cells().len() > 1 && !looks_like_data(next),
            _ if row.first_column() > left => false,
            2 if !is_comment => row.last_column() < right && (width > 3 || set_apart),
            _ => row.last_column() != right || next.first_column() > left,
        };
        // A narrow row with no header under it is the header, short of its corner.
        if is_title && !(looks_like_data(next) && !set_apart && row.cells().len() + 1 == width) {
            count = index + 1;
        } else if row.cells().len() != 2 || row.first_column() > left || width <= 2 {
            break;
        }
    }
    count
}

/// Comments, and short rows above the only empty line that there is.
fn plain_title_row_count(grid: &Grid) -> usize {
    let is_comment = |row: &Row<'_>| row.get(row.first_column()).starts_with("# ");
    let comments = grid.rows_from(0).take(grid.row_count() - 1).take_while(is_comment).count();
    let follows_gap = |&index: &usize| grid.row(index).number() > grid.row(index - 1).number() + 1;
    let mut gaps = (comments + 1..grid.row_count()).filter(follows_gap);
    let Some(gap) = gaps.next().filter(|&gap| gap <= comments + 3) else { return comments };
    let titles = || grid.rows_from(comments).take(gap - comments);
    let recurs = |text| grid.rows_from(gap).flat_map(Row::texts).any(|other| other == text);
    let are_titles = gaps.next().is_none()
        && titles().all(|row| row.cells().len() <= 2 && !row.texts().any(recurs));
    if are_titles { gap } else { comments }
}

fn looks_like_data(row: Row<'_>) -> bool {
    row.field_count() > 1 && row.texts().skip(1).all(|text| ColumnMarks::default().add(text))
}
