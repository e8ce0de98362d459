//! Where the items of baskets would lie: beside which first column, and below which first row.

use super::{
    edges::{self, FirstColumn},
    items::{Spread, items},
    sample::Sample,
};
use crate::{
    diagnostics::{Advice, Setting},
    input::Row,
    layouts::{
        frame::Frame,
        header::{self, FirstRow},
        names_column,
        read_as::ReadAs,
    },
    options::ReadOptions,
};

const SAMPLE_CELLS: usize = 30_000;

pub(crate) struct Survey<'s, 'a> {
    pub(crate) sample: Sample<'s, 'a>,
    pub(super) first_column: FirstColumn,
    pub(super) first_row: FirstRow,
}

impl<'s, 'a> Survey<'s, 'a> {
    pub(crate) fn of(frame: &'s Frame<'a>, options: &ReadOptions, read_as: ReadAs<'_>) -> Self {
        let mut cells = 0;
        let has_room = |row: &Row<'_>| {
            let before = cells;
            cells += row.cells().len().min(SAMPLE_CELLS / 10);
            before < SAMPLE_CELLS
        };
        let mut rows: Vec<_> = frame.rows().take_while(has_room).collect();
        let left = frame.columns[0];
        let first_column = edges::first_column(&rows, left, read_as);
        let chosen = options.names_column.as_ref();
        let beside = chosen.and_then(|wanted| names_column::chosen(frame, wanted, 0).ok()).or(
            match first_column {
                FirstColumn::Items | FirstColumn::Unclear => None,
                FirstColumn::Names | FirstColumn::Keys | FirstColumn::Sizes => Some(left),
            },
        );
        let spread = Spread::of(&rows, beside);
        let is_familiar = |&row: &Row<'_>| items(row, beside).any(|(_, item)| spread.recurs(item));
        let starts_with_key = read_as.count_expected([rows[0].get(left)]) > 0;
        let corner_is_open = frame.has_empty_corner();
        // Titles and headers are made of names that occur nowhere else.
        let strangers = match rows.iter().position(is_familiar) {
            _ if starts_with_key && !header::is_heading(rows[0].get(left)) => 0,
            Some(first) => first.max(usize::from(corner_is_open)),
            None => 1,
        };
        let first_row = match strangers {
            0 => FirstRow::Data,
            _ if corner_is_open || edges::heads_baskets(&rows, left, read_as) => FirstRow::Header,
            _ => FirstRow::Unclear,
        };
        let top = rows.drain(..strangers).collect();
        Self { sample: Sample { frame, top, rows, beside, spread }, first_column, first_row }
    }

    /// Whether the rows start with K1's attributes, from the very first.
    pub(crate) fn starts_with_keys(&self) -> bool {
        self.first_column == FirstColumn::Keys && !self.sample.has_top()
    }

    pub(crate) fn has_header(&self) -> bool {
        self.first_row == FirstRow::Header
    }

    /// Whether rows and columns are numbered around an empty corner, as R and pandas write them.
    pub(super) fn is_data_frame(&self) -> bool {
        self.first_column == FirstColumn::Names
            && self.sample.frame.has_empty_corner()
            && self.sample.has_numbered_header()
    }

    /// What is no longer guessed once the user names the layout.
    pub(crate) fn settings(&self) -> Vec<Advice> {
        let names = (self.first_column == FirstColumn::Names).then(|| Setting::Names.set(1));
        names.into_iter().chain(self.has_header().then(|| Setting::Header.advised())).collect()
    }
}
