//! How much a grid looks like baskets. Their sign is that the same names roam across the columns.

use super::{
    edges::{self, FirstColumn},
    items::{Spread, items, padding},
};
use crate::{
    diagnostics::{Message, Setting},
    input::Row,
    layouts::{
        frame::Frame,
        header::{self, FirstRow},
        names_column,
        read_as::ReadAs,
    },
    message,
    options::{Format, ReadOptions},
    text::{is_missing, is_number},
};

const SAMPLE_CELLS: usize = 30_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    None,
    /// Worth a mention if no other layout can be read.
    Conceivable,
    /// Worth a warning if another layout is read.
    Likely,
    /// No other layout explains the rows.
    Certain,
}

pub(crate) struct Survey {
    pub(crate) likeness: Likeness,
    pub(super) first_column: FirstColumn,
    pub(super) first_row: FirstRow,
}

impl Survey {
    pub(crate) fn of(frame: &Frame<'_>, options: &ReadOptions, read_as: ReadAs<'_>) -> Self {
        let mut cells = 0;
        let has_room = |row: &Row<'_>| {
            let before = cells;
            cells += row.cells().len().min(SAMPLE_CELLS / 10);
            before < SAMPLE_CELLS
        };
        let rows: Vec<_> = frame.rows().take_while(has_room).collect();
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
        let (top, rows) = rows.split_at(strangers);
        let sample = Sample { frame, top, rows, beside, spread, first_column };
        let mut likeness = sample.likeness(options, read_as);
        // A scale asks for a table, unless it may be meant for the other file.
        let is_alone = matches!(read_as, ReadAs::Alone);
        if options.scaling.is_some() && (options.header == Some(false) || is_alone && strangers > 0)
        {
            likeness = likeness.min(Likeness::Likely);
        }
        Self { likeness, first_column, first_row }
    }

    /// How to have the file read as baskets, with all that this one seems to need.
    pub(crate) fn advice(&self) -> Message {
        let format = Setting::InputFormat.set(Format::Baskets);
        let mut advice = message!["if each row lists an object's attributes, give ", format];
        if self.first_column == FirstColumn::Names {
            advice = message![advice, " ", Setting::Names.set(1)];
        }
        if self.first_row == FirstRow::Header {
            advice = message![advice, " ", Setting::Header.advised()];
        }
        advice
    }
}

struct Sample<'s, 'a> {
    frame: &'s Frame<'a>,
    /// The rows that may be titles or a header.
    top: &'s [Row<'a>],
    rows: &'s [Row<'a>],
    /// The column that holds no items.
    beside: Option<usize>,
    spread: Spread<'a>,
    first_column: FirstColumn,
}

impl<'a> Sample<'_, 'a> {
    fn likeness(&self, options: &ReadOptions, read_as: ReadAs<'_>) -> Likeness {
        if !self.could_be_lists(options) || header::names_the_roles(self.frame.first_row()) {
            return Likeness::None;
        }
        let width = self.frame.columns.len();
        let is_short = |&&row: &&Row<'_>| row.cells().len() - padding(row) < width;
        let short_rows = self.rows.iter().filter(is_short).count();
        let is_ragged = short_rows * 10 >= self.rows.len();
        let has_scale = options.scaling.is_some();
        if self.first_column == FirstColumn::Keys && self.top.is_empty() {
            // K2 is never triples, and a table would start with a header.
            if is_ragged || width > 2 && (!has_scale || self.names_roam()) {
                return Likeness::Certain;
            }
        }
        if !self.names_roam() {
            let all_short = short_rows + self.top.iter().filter(is_short).count();
            let is_mostly_short = width > 2 && all_short * 2 > self.top.len() + self.rows.len();
            let is_numbered = |header| edges::numbers_the_columns(header, self.rows[0]);
            let has_no_table_header = self.header_of_a_table().is_none_or(is_numbered);
            return match is_mostly_short || all_short > 0 && has_no_table_header {
                true if self.frame.is_mostly_titles() => Likeness::Likely,
                true => Likeness::Conceivable,
                false => Likeness::None,
            };
        }
        let are_numbers = self.share_of_items(is_number) > 0.5;
        if let Some(header) = self.header_of_a_table() {
            return match !are_numbers && edges::numbers_the_columns(header, self.rows[0]) {
                true if is_ragged && !has_scale && self.top.len() == 1 => Likeness::Certain,
                true => Likeness::Likely,
                false => Likeness::Conceivable,
            };
        }
        let is_pairs_in_k2 = width == 2 && matches!(read_as, ReadAs::K2(_));
        if is_ragged && width > 2 {
            Likeness::Certain
        } else if is_pairs_in_k2 || are_numbers && !(width > 2 && self.numbers_ascend()) {
            // Numbers roam in any list of pairs or triples.
            Likeness::Conceivable
        } else if width > 3 && !has_scale && !are_numbers {
            Likeness::Certain
        } else {
            Likeness::Likely
        }
    }

    fn items(&self) -> impl Iterator<Item = (usize, &'a str)> {
        self.rows.iter().flat_map(|&row| items(row, self.beside))
    }

    fn share_of_items(&self, holds: impl Fn(&str) -> bool) -> f64 {
        let count = self.items().filter(|(_, item)| holds(item)).count();
        count as f64 / self.items().count().max(1) as f64
    }

    /// Whether the rows are filled from the left, with names that each of them has once.
    fn could_be_lists(&self, options: &ReadOptions) -> bool {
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
    }

    /// Whether many names are in several columns, and no well-filled column keeps to itself.
    fn names_roam(&self) -> bool {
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

    fn numbers_ascend(&self) -> bool {
        let numbers = |&row| items(row, self.beside).map(|(_, item)| item.parse::<u64>().ok());
        self.rows.len() > 3 && self.rows.iter().all(|row| numbers(row).is_sorted_by(|a, b| a < b))
    }
}
