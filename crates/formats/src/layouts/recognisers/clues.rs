//! The facts that recognisers go by.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use crate::{
    layouts::{
        frame::Frame,
        header::{self, FirstRow},
        read_as::ReadAs,
    },
    options::ReadOptions,
    text::{ColumnMarks, mark},
};

/// The cells, and the few options that say something about their layout. The names to be dropped
/// are not among those: leaving a part out must not change what the rest means.
///
/// "The names" are the first column, and "the body" is all rows but the first. Facts that several
/// signs share are found once, and only on demand.
pub(crate) struct Clues<'a> {
    pub(super) frame: &'a Frame<'a>,
    pub(super) has_scale: bool,
    pub(super) header_is_settled: bool,
    read_as: ReadAs<'a>,
    corner_is_open: OnceCell<bool>,
    body_is_marks: OnceCell<bool>,
    has_gaps: OnceCell<bool>,
    names_repeat: OnceCell<bool>,
    first_row: OnceCell<FirstRow>,
}

impl<'a> Clues<'a> {
    pub(crate) fn new(frame: &'a Frame<'a>, options: &ReadOptions, read_as: ReadAs<'a>) -> Self {
        Self {
            frame,
            has_scale: options.scaling.is_some(),
            header_is_settled: options.header.is_some(),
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
        self.frame.rows().all(|row| row.texts().all(|text| mark(text).is_some()))
    }

    /// Whether there is a body, and beside its names are only yes/no columns.
    pub(super) fn body_is_marks(&self) -> bool {
        *self.body_is_marks.get_or_init(|| {
            // Row by row, since a sparse sheet must not cost rows × columns.
            let columns = &self.frame.columns;
            let mut marks = vec![ColumnMarks::default(); columns[columns.len() - 1] + 1];
            let mut cells = self.frame.body().flat_map(|row| row.cells());
            self.has_body() && cells.all(|(at, text)| at == columns[0] || marks[at].add(text))
        })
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
