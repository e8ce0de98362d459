//! A row or a column of totals, known by its arithmetic whatever it is called.

use super::{counting::Counting, frame::Frame, names_column::has_names_first};
use crate::{diagnostics::folded, input::Row, scaling::is_sum};

/// Words and beginnings of words for a total, where the arithmetic alone says too little.
const WORDS: &str = "all summe summa somme somma suma soma som razem ogółem итого всего 計 计";
const STEMS: &str = "total totaal gesamt ergebnis yhteensä celkem összes toplam итог 合計 総計 合计 \
    总计 總計 합계 총계";

pub(super) fn is_total(name: &str) -> bool {
    let name = folded(name);
    let name = name.trim_end_matches(':');
    let has_stem = |word: &str| STEMS.split(' ').any(|stem| word.starts_with(stem));
    is_sum(name)
        || WORDS.split(' ').any(|word| word == name)
        || name.split(' ').count() <= 2 && name.split(' ').any(has_stem)
}

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    /// An index in the grid.
    pub(super) row: Option<usize>,
    pub(super) column: Option<usize>,
}

/// A margin of nothing but marks may be an object or an attribute, so it is not among them.
pub(super) fn find(frame: &Frame<'_>, counting: Counting<'_>, has_scale: bool) -> Totals {
    let Totals { row, column } = margins(frame, counting, has_scale);
    let has_amounts = |&index: &usize| {
        let mut cells = frame.grid.row(index).cells();
        cells.any(|(at, text)| at != frame.columns[0] && !counting.is_mark(text))
    };
    Totals {
        row: row.filter(has_amounts),
        column: column.filter(|&at| !holds_marks(frame, at, counting)),
    }
}

fn holds_marks(frame: &Frame<'_>, column: usize, counting: Counting<'_>) -> bool {
    frame.body_column(column).all(|text| counting.is_mark(text))
}

/// The heading of a column of marks that is named like a total, and has a cross where any other has.
pub(super) fn among_marks<'a>(frame: &Frame<'a>, counting: Counting<'_>) -> Option<&'a str> {
    let &[left, first, .., last] = frame.columns.as_slice() else { return None };
    let is_cross = |text: &str| counting.amount(text).is_some_and(|amount| amount != 0.0);
    let sums_up = |column: usize, row: Row<'_>| {
        let mut parts = row.cells().filter(|&(at, _)| at != left && at != column);
        parts.any(|(_, text)| is_cross(text)) == is_cross(row.get(column))
    };
    let found = frame.headings().find(|&(at, heading)| {
        (at == first || at == last)
            && is_total(heading)
            && holds_marks(frame, at, counting)
            && frame.body().all(|row| sums_up(at, row))
    });
    found.filter(|_| !is_plain_cross_table(frame)).map(|(_, heading)| heading)
}

/// Totals come last, or else first.
fn margins(frame: &Frame<'_>, counting: Counting<'_>, has_scale: bool) -> Totals {
    let &[left, first, ..] = frame.columns.as_slice() else { return Totals::default() };
    let last = frame.columns[frame.columns.len() - 1];
    let top = frame.first + 1;
    // Notes may follow.
    let has_cells = |&index: &usize| frame.grid.row(index).last_column() > left;
    let Some(bottom) = (top..frame.grid.row_count()).rfind(has_cells) else {
        return Totals::default();
    };
    let heading = |at: usize| frame.headings().find(|cell| cell.0 == at).map_or("", |cell| cell.1);
    let label = |index: usize| frame.grid.row(index).get(left);
    if !has_names_first(frame) || is_plain_cross_table(frame) {
        return Totals::default();
    }
    // The margins of a table of means or of distinct counts do not add up.
    if bottom > top && label(bottom) == heading(last) && is_total(heading(last)) {
        return Totals { row: Some(bottom), column: Some(last) };
    }
    let row = [bottom, top].into_iter().find_map(|at| Some((at, row_proof(frame, at, counting)?)));
    let column =
        [last, first].into_iter().find_map(|at| Some((at, column_proof(frame, at, counting)?)));
    if let (Some((row, down)), Some((column, across))) = (row, column)
        && (down.sums + across.sums > 2 || label(row) == heading(column))
    {
        return Totals { row: Some(row), column: Some(column) };
    }
    let counts_crosses = |proof: Proof| !has_scale && proof.of_marks && proof.sums > 0;
    let row = row.filter(|&(at, proof)| {
        let is_called_so = is_total(label(at));
        is_called_so && proof.sums > 0
            || counts_crosses(proof) && (proof.sums > 1 || frame.columns.len() > 2)
            || proof.sums > 3
    });
    // Beside values, a sum is one more value.
    let column = column.filter(|&(at, proof)| {
        counts_crosses(proof) || !has_scale && is_total(heading(at)) && proof.sums > 0
    });
    Totals { row: row.map(|(at, _)| at), column: column.map(|(at, _)| at) }
}

/// What triadica writes, in which any name may occur and must stay.
fn is_plain_cross_table(frame: &Frame<'_>) -> bool {
    let left = frame.columns[0];
    let is_bit = |(at, text): (usize, &str)| at == left || matches!(text, "0" | "1");
    frame.has_empty_corner() && frame.body().flat_map(Row::cells).all(is_bit)
}

/// What there is to say for totals that add up.
#[derive(Clone, Copy)]
struct Proof {
    /// How many of them have several parts, and so could have failed to.
    sums: usize,
    /// Whether every part is a cross or a blank.
    of_marks: bool,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    value: f64,
    parts: usize,
    has_values: bool,
}

impl Sum {
    fn add(&mut self, text: &str, counting: Counting<'_>) -> Option<()> {
        let value = counting.amount(text)?;
        self.value += value;
        self.parts += usize::from(value != 0.0);
        self.has_values |= !counting.is_mark(text);
        Some(())
    }
}

impl Proof {
    fn of<'a>(
        checks: impl Iterator<Item = Option<(Sum, &'a str)>>,
        counting: Counting<'_>,
    ) -> Option<Self> {
        let mut proof = Self { sums: 0, of_marks: true };
        for check in checks {
            let (sum, total) = check?;
            // Each part may have been rounded for show.
            let slack =
                if sum.value.fract() == 0.0 { 1e-9 } else { 0.005 * (sum.parts + 1) as f64 };
            if (sum.value - counting.amount(total)?).abs() > slack {
                return None;
            }
            proof.sums += usize::from(sum.parts > 1);
            proof.of_marks &= !sum.has_values;
        }
        Some(proof)
    }
}

fn row_proof(frame: &Frame<'_>, index: usize, counting: Counting<'_>) -> Option<Proof> {
    let (left, total) = (frame.columns[0], frame.grid.row(index));
    // Most tables end here, with no pass over their cells.
    if total.cells().all(|(at, text)| at == left || counting.is_mark(text)) {
        return None;
    }
    let mut sums = vec![Sum::default(); frame.columns[frame.columns.len() - 1] + 1];
    for row in frame.body().filter(|row| row.number() != total.number()) {
        row.cells()
            .filter(|&(at, _)| at != left)
            .try_for_each(|(at, text)| sums[at].add(text, counting))?;
    }
    Proof::of(frame.columns[1..].iter().map(|&at| Some((sums[at], total.get(at)))), counting)
}

fn column_proof(frame: &Frame<'_>, column: usize, counting: Counting<'_>) -> Option<Proof> {
    let left = frame.columns[0];
    let checks = frame.body().map(|row| {
        let mut sum = Sum::default();
        let mut parts = row.cells().filter(|&(at, _)| at != left && at != column);
        parts.try_for_each(|(_, text)| sum.add(text, counting))?;
        Some((sum, row.get(column)))
    });
    Proof::of(checks, counting)
}
