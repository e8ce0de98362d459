//! The facts that recognisers go by.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use crate::{
    input::{Medium, Row},
    layouts::{
        frame::Frame,
        header::{self, FirstRow},
        names_column,
        read_as::ReadAs,
        sheet::Sheet,
    },
    options::ReadOptions,
    text::{ColumnMarks, is_number, mark},
};

/// The cells, and the few options that say something about their layout. The names to be dropped
/// are not among those: leaving a part out must not change what the rest means.
///
/// "The names" are the first column, and "the body" is all rows but the first. Facts that several
/// signs share are found once, and only on demand.
pub(crate) struct Clues<'a> {
    pub(super) sheet: &'a Sheet<'a>,
    pub(super) frame: &'a Frame<'a>,
    pub(super) has_scale: bool,
    /// Whether a scale names one of these columns.
    has_scaled_heading: bool,
    pub(super) header_is_settled: bool,
    pub(super) options: &'a ReadOptions,
    read_as: ReadAs<'a>,
    corner_is_open: OnceCell<bool>,
    body_is_marks: OnceCell<bool>,
    has_gaps: OnceCell<bool>,
    names_repeat: OnceCell<bool>,
    first_row: OnceCell<FirstRow>,
}

impl<'a> Clues<'a> {
    pub(crate) fn of(sheet: &'a Sheet<'a>) -> Self {
        let (frame, options, read_as) = (&sheet.frame, &*sheet.options, sheet.read_as);
        Self {
            sheet,
            frame,
            has_scale: match read_as {
                ReadAs::Alone => options.scaling.is_some(),
                ReadAs::K1 | ReadAs::K2(_) => frame.is_scaled_by(options),
            },
            has_scaled_heading: options.scaling.as_ref().is_some_and(|scaling| {
                frame.first_row().texts().any(|heading| scaling.names(heading))
            }),
            // A data frame has its headings in any case.
            header_is_settled: options.header.is_some() && frame.grid.medium() != Medium::Memory,
            options,
            read_as,
            corner_is_open: OnceCell::new(),
            body_is_marks: OnceCell::new(),
            has_gaps: OnceCell::new(),
            names_repeat: OnceCell::new(),
            first_row: OnceCell::new(),
        }
    }

    pub(super) fn width(&self) -> usize {
        self.frame.columns.len()
    }

    pub(super) fn is_k2(&self) -> bool {
        matches!(self.read_as, ReadAs::K2(_))
    }

    /// Whether the scale may be meant for K2 alone.
    pub(super) fn may_share_scale(&self) -> bool {
        matches!(self.read_as, ReadAs::K1) && !self.has_scaled_heading
    }

    /// Whether the cells make sense with no row numbers before them: as a cross table with its
    /// names, or as pairs or triples.
    pub(crate) fn has_own_names(&self, may_be_tuples: bool) -> bool {
        if may_be_tuples && header::names_the_roles(self.frame.first_row(), self.read_as) {
            return true;
        }
        let is_word = |text: &str| mark(text).is_none() && !is_number(text);
        let is_table = || {
            self.body_is_marks() && self.names().all(is_word) && !self.names_repeat()
                || names_column::among_marks(self.frame, self.options).is_some()
        };
        let are_tuples = || {
            self.width() <= 3
                && !self.has_gaps()
                && !self.body_is_marks()
                && self.names_repeat()
                && names_column::has_names_first(self.frame)
        };
        match self.has_scale {
            true => may_be_tuples && self.may_share_scale() && self.width() == 2 && are_tuples(),
            false => is_table() || may_be_tuples && are_tuples(),
        }
    }

    /// Whether crosses and blanks come first, and the names further right.
    pub(super) fn has_names_among_marks(&self) -> bool {
        // Two columns may as well be pairs whose objects are 0 and 1.
        (self.width() > 2 || self.width() == 2 && !self.names().all(is_number))
            && !header::names_the_roles(self.frame.first_row(), self.read_as)
            && names_column::among_marks(self.frame, self.options).is_some()
    }

    /// Whether every cell of the body is a cross or a blank, among the names too.
    pub(super) fn is_matrix(&self) -> bool {
        self.body_is_marks() && self.are_marks(self.frame.body(), None)
    }

    pub(super) fn has_body(&self) -> bool {
        self.frame.body().next().is_some()
    }

    /// The first row's cell in the column of names.
    pub(super) fn corner(&self) -> &'a str {
        self.frame.first_row().get(self.frame.columns[0])
    }

    /// The names in the body.
    pub(super) fn names(&self) -> impl Iterator<Item = &'a str> {
        self.frame.body_column(self.frame.columns[0])
    }

    pub(super) fn columns_beside_names(&self) -> &'a [usize] {
        &self.frame.columns[1..]
    }

    /// Whether the corner is empty or absent.
    pub(super) fn corner_is_open(&self) -> bool {
        let frame = self.frame;
        *self.corner_is_open.get_or_init(|| frame.has_empty_corner() || frame.lacks_corner())
    }

    /// Whether every cell is a cross or a blank, in the first row and among the names too.
    pub(super) fn is_all_marks(&self) -> bool {
        self.are_marks(self.frame.rows(), None)
    }

    /// Whether there is a body, and beside its names are only yes/no columns.
    pub(super) fn body_is_marks(&self) -> bool {
        *self.body_is_marks.get_or_init(|| {
            self.has_body() && self.are_marks(self.frame.body(), Some(self.frame.columns[0]))
        })
    }

    fn are_marks(&self, rows: impl Iterator<Item = Row<'a>>, beside: Option<usize>) -> bool {
        // Row by row, since a sparse sheet must not cost rows × columns.
        let mut marks = vec![ColumnMarks::default(); self.frame.columns[self.width() - 1] + 1];
        let mut cells = rows.flat_map(Row::cells).filter(|&(at, _)| Some(at) != beside);
        cells.all(|(at, text)| marks[at].add_sign(self.options.sign(text)))
    }

    /// Whether a cell of the body is empty.
    pub(super) fn has_gaps(&self) -> bool {
        *self.has_gaps.get_or_init(|| self.frame.body().any(|row| row.cells().len() < self.width()))
    }

    /// Whether two rows start alike, the first row included.
    pub(super) fn names_repeat(&self) -> bool {
        *self.names_repeat.get_or_init(|| {
            let mut seen = FxHashSet::from_iter([self.corner()]);
            !self.names().all(|name| seen.insert(name))
        })
    }

    pub(super) fn first_row(&self) -> FirstRow {
        *self.first_row.get_or_init(|| header::judge(self.frame, self.read_as))
    }
}
