//! The first rows of what may be baskets, and the facts that their recogniser goes by.

use rustc_hash::FxHashMap;

use super::{
    edges::numbers_the_columns,
    items::{Spread, items, padding},
};
use crate::{
    input::Row,
    layouts::frame::Frame,
    options::ReadOptions,
    text::{is_missing, is_number},
};

/// In fewer rows, names may meet by chance.
const FEWEST_TELLING_ROWS: usize = 4;

pub(crate) struct Sample<'s, 'a> {
    pub(crate) frame: &'s Frame<'a>,
    /// The rows that may be titles or a header.
    pub(super) top: Vec<Row<'a>>,
    pub(super) rows: Vec<Row<'a>>,
    /// The column that holds no items.
    pub(super) beside: Option<usize>,
    pub(super) spread: Spread<'a>,
}

impl<'a> Sample<'_, 'a> {
    pub(crate) fn width(&self) -> usize {
        self.frame.columns.len()
    }

    pub(crate) fn has_top(&self) -> bool {
        !self.top.is_empty()
    }

    pub(crate) fn has_one_top_row(&self) -> bool {
        self.top.len() == 1
    }

    pub(crate) fn has_full_header(&self) -> bool {
        self.header_of_a_table().is_some()
    }

    pub(crate) fn has_numbered_header(&self) -> bool {
        let rows = self.header_of_a_table().zip(self.rows.first());
        rows.is_some_and(|(header, &next)| numbers_the_columns(header, next))
    }

    /// Whether at least a tenth of the rows below the top are short.
    pub(crate) fn is_ragged(&self) -> bool {
        self.count_short(&self.rows) * 10 >= self.rows.len()
    }

    pub(crate) fn has_short_row(&self) -> bool {
        self.count_short(&self.top) + self.count_short(&self.rows) > 0
    }

    pub(crate) fn is_mostly_short(&self) -> bool {
        let short = self.count_short(&self.top) + self.count_short(&self.rows);
        self.width() > 2 && short * 2 > self.top.len() + self.rows.len()
    }

    /// Whether only single cells follow the first row, so that a table would have no crosses.
    pub(crate) fn has_one_long_row(&self) -> bool {
        self.width() > 1
            && !self.frame.has_empty_corner()
            && self.frame.body().all(|row| row.last_column() == self.frame.columns[0])
    }

    pub(crate) fn has_recurring_item(&self) -> bool {
        self.items().any(|(_, item)| self.spread.recurs(item))
    }

    pub(crate) fn is_mostly_numbers(&self) -> bool {
        self.share_of_items(is_number) > 0.5
    }

    /// Whether full rows draw on one stock of names, with none twice in a row. Triples often share
    /// names between two columns, or use numbers for all three.
    pub(crate) fn has_one_vocabulary(&self) -> bool {
        let is_shared = |&column: &usize| {
            let mut counts: FxHashMap<&str, [usize; 2]> = FxHashMap::default();
            for (at, item) in self.items() {
                counts.entry(item).or_default()[usize::from(at == column)] += 1;
            }
            let matched: usize =
                counts.values().map(|&[elsewhere, here]| elsewhere.min(here)).sum();
            matched * 4 >= self.rows.len()
        };
        self.rows.len() >= FEWEST_TELLING_ROWS
            && self.spread.rows_with_twins == 0
            && self.count_short(&self.rows) == 0
            && self.share_of_items(is_number) < 0.5
            && self.frame.columns.iter().all(is_shared)
    }

    fn count_short(&self, rows: &[Row<'_>]) -> usize {
        rows.iter().filter(|&&row| row.cells().len() - padding(row) < self.width()).count()
    }

    fn items(&self) -> impl Iterator<Item = (usize, &'a str)> {
        self.rows.iter().flat_map(|&row| items(row, self.beside))
    }

    fn share_of_items(&self, holds: impl Fn(&str) -> bool) -> f64 {
        let count = self.items().filter(|(_, item)| holds(item)).count();
        count as f64 / self.items().count().max(1) as f64
    }

    /// Whether the rows are filled from the left, with names that each of them has once.
    pub(crate) fn could_be_lists(&self, options: &ReadOptions) -> bool {
        let has_gap =
            |row: &&Row<'_>| self.frame.columns[row.cells().len() - 1] < row.last_column();
        let is_fraction = |text: &str| is_number(text) && text.parse::<u64>().is_err();
        let is_value =
            |text: &str| options.can_be_mark(text) || is_missing(text) || is_fraction(text);
        !self.rows.is_empty()
            && self.rows.iter().filter(has_gap).count() * 20 <= self.rows.len()
            && self.spread.rows_with_twins * 4 <= self.rows.len()
            && self.share_of_items(is_value) < 0.5
            && self.items().next().is_some()
            && !self.is_cross_table(options)
    }

    /// Whether only marks stand beside the first column. The first row may be a header, whose names
    /// recur if the objects are also the attributes.
    fn is_cross_table(&self, options: &ReadOptions) -> bool {
        let left = self.frame.columns[0];
        let Some((first, below)) = self.rows.split_first() else { return false };
        let mut cells = below.iter().flat_map(|&row| items(row, Some(left))).peekable();
        if cells.peek().is_some() {
            return cells.all(|(_, text)| options.can_be_mark(text) || is_missing(text));
        }
        let headings = first.cells().filter(|&(at, _)| at != left).map(|(_, text)| text);
        below.len() > 1 && headings.eq(below.iter().map(|row| row.get(left)))
    }

    /// Whether many names are in several columns, and no well-filled column keeps to itself.
    pub(crate) fn names_roam(&self) -> bool {
        let end = self.frame.columns.last().map_or(0, |last| last + 1);
        let (mut cells, mut roams) = (vec![0; end], vec![false; end]);
        for (column, item) in self.items() {
            cells[column] += 1;
            roams[column] |= self.spread.roams(item);
        }
        // In sorted baskets, the commonest item may always come first.
        let is_ragged = self.rows.iter().any(|row| row.cells().len() < self.frame.columns.len());
        let mut columns = self.frame.columns.iter().skip(usize::from(is_ragged));
        let roaming = self.share_of_items(|item| self.spread.roams(item));
        roaming > 0.0
            && roaming * 3.0 >= self.share_of_items(|item| self.spread.recurs(item))
            && columns.all(|&at| roams[at] || cells[at] < 4 || cells[at] * 2 <= self.rows.len())
    }

    /// A row at the top that has a name for every column.
    fn header_of_a_table(&self) -> Option<Row<'a>> {
        let (left, lacks_corner) = (self.frame.columns[0], self.frame.lacks_corner());
        self.top.iter().copied().find(|row| {
            let corner = usize::from(lacks_corner || row.first_column() > left);
            row.cells().len() + corner >= self.frame.columns.len()
        })
    }

    pub(crate) fn numbers_ascend(&self) -> bool {
        let numbers = |&row| items(row, self.beside).map(|(_, item)| item.parse::<u64>().ok());
        self.rows.len() >= FEWEST_TELLING_ROWS
            && self.rows.iter().all(|row| numbers(row).is_sorted_by(|a, b| a < b))
    }
}
