//! The signs of a long table, and the columns to suggest for it.

use rustc_hash::FxHashSet;

use super::{
    counting::{is_amount, is_quantity},
    frame::Frame,
    header::{self, FirstRow},
    read_as::ReadAs,
    row_numbers,
};
use crate::{
    diagnostics::{Advice, Setting, folded},
    input::Row,
    text::{Mark, is_number, mark},
};

const SAMPLE_ROWS: usize = 5000;
/// Fewer repeated names in a long file may be namesakes.
const FEWEST_REPEATS: usize = 10;
/// In fewer rows, a column may have one value by chance.
const FEWEST_TELLING_ROWS: usize = 4;
/// The object and the attribute are looked for among this many columns.
const LEADING_COLUMNS: usize = 8;

/// The first rows of a grid that may be a long table.
pub(super) struct LongSigns<'f, 'a> {
    frame: &'f Frame<'a>,
    rows: Vec<Row<'a>>,
    has_header: bool,
}

impl<'f, 'a> LongSigns<'f, 'a> {
    pub(super) fn of(frame: &'f Frame<'a>, header: Option<bool>) -> Self {
        let has_header = header.unwrap_or_else(|| {
            frame.has_empty_corner()
                || frame.lacks_corner()
                || match header::judge(frame, ReadAs::Alone) {
                    // A wide table seldom goes without one.
                    FirstRow::Unclear => {
                        frame.columns.len() > 3 && !frame.first_row().texts().any(is_amount)
                    }
                    guess => guess == FirstRow::Header,
                }
        });
        let rows = frame.rows().skip(usize::from(has_header)).take(SAMPLE_ROWS).collect();
        Self { frame, rows, has_header }
    }

    /// Two columns whose names recur, though hardly any pair of them does.
    pub(super) fn pair(&self) -> Option<[usize; 2]> {
        let leading = self.frame.columns.iter().copied().take(LEADING_COLUMNS);
        let columns: Vec<_> = leading.filter(|&at| self.holds_names(at)).collect();
        let telling: Vec<_> = columns.iter().copied().filter(|&at| !self.is_idle(at)).collect();
        self.pair_among(&telling).or_else(|| self.pair_among(&columns))
    }

    /// Whether the column has one value throughout, or only numbers the names beside it.
    fn is_idle(&self, column: usize) -> bool {
        let (repeats, all) = (self.repeats(&[column]), &self.frame.columns);
        self.rows.len() >= FEWEST_TELLING_ROWS && repeats + 1 == self.rows.len()
            || column == all[0]
                && row_numbers::come_first(self.frame)
                && [&all[..2], &all[1..2]].iter().all(|some| self.repeats(some) == repeats)
    }

    fn pair_among(&self, columns: &[usize]) -> Option<[usize; 2]> {
        let recurs = |&at: &usize| self.recurs_often(at) || self.repeats(&[at]) >= FEWEST_REPEATS;
        let object = columns.iter().position(recurs)?;
        let most = (self.rows.len() / 5).min(self.repeats(&[columns[object]]) / 2);
        let tells_rows_apart = |&at: &usize| self.repeats(&[columns[object], at]) <= most;
        let fitting = columns[object + 1..].iter().copied().filter(tells_rows_apart);
        let attribute = fitting.min_by_key(|&at| self.holds_amounts(at))?;
        // Further to the right, numbers that tell the rows apart are prices or times.
        let is_name = attribute == columns[object + 1] || !self.holds_amounts(attribute);
        is_name.then_some([columns[object], attribute])
    }

    /// Whether names recur in the first column, though hardly any row repeats the first three.
    pub(super) fn may_be_triples(&self) -> bool {
        let Some(columns) = self.frame.columns.get(..3) else { return false };
        self.recurs_often(columns[0])
            && columns.iter().all(|&at| self.holds_names(at))
            && self.repeats(columns) * 5 <= self.rows.len()
    }

    /// Whether the column is the first, apart from row numbers, and its names recur often.
    pub(super) fn leads(&self, column: usize) -> bool {
        self.frame.columns[usize::from(row_numbers::come_first(self.frame))] == column
            && self.recurs_often(column)
    }

    /// Of three columns, the one that seems to measure or date the pair in the other two.
    pub(super) fn amounts_among_triples(&self) -> Option<(usize, [usize; 2])> {
        let &[first, second, third] = self.frame.columns.as_slice() else { return None };
        let is_key = |pair: &[usize]| self.repeats(pair) == 0;
        let [in_first, in_second, in_third] =
            [first, second, third].map(|at| self.holds_amounts(at));
        // Triples of bare numbers are common, so there it takes one number for each pair.
        let is_telling =
            self.has_header || !in_second || self.rows.len() > 4 && is_key(&[first, second]);
        if in_third && is_telling {
            Some((third, [first, second]))
        } else if in_second && !in_third && (self.has_header || self.holds_measures(second)) {
            Some((second, [first, third]))
        } else if in_first && self.holds_measures(first) {
            Some((first, [second, third]))
        } else {
            None
        }
    }

    /// The advice to read these columns: by their headings if that is safe, or by position.
    pub(super) fn advice(&self, columns: &[usize]) -> Advice {
        let headings: Vec<_> = self.frame.headings().collect();
        let heading = |column: &usize| {
            let &(_, text) = headings.iter().find(|(at, _)| at == column)?;
            let is_unique = headings.iter().filter(|(_, other)| *other == text).count() == 1;
            (self.has_header && is_unique && !is_number(text)).then(|| text.to_owned())
        };
        let name = |column: &usize| {
            let position = self.frame.columns.partition_point(|at| at <= column);
            heading(column).unwrap_or_else(|| position.to_string())
        };
        let value = columns.iter().map(name).collect::<Vec<_>>().join(",");
        let is_plain = value.chars().all(|c| c.is_alphanumeric() || ",_.".contains(c));
        let advice = Setting::Columns.set(value);
        if is_plain { advice } else { advice.quoted() }
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(move |row| row.get(column)).filter(|text| !text.is_empty())
    }

    /// How many rows are like an earlier one in these columns.
    fn repeats(&self, columns: &[usize]) -> usize {
        let key = |row: &Row<'a>| columns.iter().map(|&at| row.get(at)).collect::<Vec<_>>();
        self.rows.len() - self.rows.iter().map(key).collect::<FxHashSet<_>>().len()
    }

    fn recurs_often(&self, column: usize) -> bool {
        self.repeats(&[column]) * 5 >= self.rows.len()
    }

    fn holds_names(&self, column: usize) -> bool {
        self.cells(column).count() * 2 > self.rows.len()
            && !self.cells(column).all(|text| mark(text).is_some())
            && !self.holds_measures(column)
    }

    /// Numbers, prices or dates, under no heading that calls them ids.
    fn holds_amounts(&self, column: usize) -> bool {
        let heading = self.frame.headings().find(|&(at, _)| self.has_header && at == column);
        let are_ids = heading.is_some_and(|(_, text)| {
            text.ends_with("Id") || folded(text).rsplit([' ', '_', '-']).next() == Some("id")
        });
        let amounts = self.cells(column).filter(|text| is_quantity(text) || is_cross(text)).count();
        !are_ids && amounts > 0 && amounts * 5 >= self.cells(column).count() * 4
    }

    /// Amounts that cannot be ids, since they are not all whole numbers.
    fn holds_measures(&self, column: usize) -> bool {
        self.holds_amounts(column)
            && self.cells(column).any(|text| is_amount(text) && text.parse::<u64>().is_err())
    }
}

fn is_cross(text: &str) -> bool {
    mark(text) == Some(Mark::Cross)
}
