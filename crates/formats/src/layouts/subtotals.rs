//! The rows of a pivot table that sum up a group of others, known by their arithmetic.

use rustc_hash::FxHashMap;

use super::{counting::Counting, frame::Frame, totals::is_total};
use crate::{
    diagnostics::{Result, Setting, WarningKind, listed},
    input::{Grid, Notes, Row},
    message,
    options::ReadOptions,
};

/// The grid without its subtotals, if every row is in a group and those add up to the last row.
pub(super) fn removed(
    frame: &Frame<'_>,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Result<Option<Grid>> {
    if options.header == Some(false) || options.names_column.is_some() {
        return Ok(None);
    }
    let left = frame.columns[0];
    let total = frame.grid.row(frame.grid.row_count() - 1);
    // Whoever drops rows by name expects to find them.
    if !is_total(total.get(left)) || !options.ignored_objects.is_empty() {
        return Ok(None);
    }
    let sums = Sums { left, counting: Counting::of(frame, options) };
    // Marks alone add up by chance.
    if total.cells().all(|(at, text)| at == left || sums.counting.is_mark(text)) {
        return Ok(None);
    }
    let rows: Vec<_> = frame.body().filter(|row| row.number() != total.number()).collect();
    // A subtotal stands above its group or below it.
    let above = sums.heads(rows.iter().copied(), total);
    let Some(mut heads) = above.or_else(|| sums.heads(rows.iter().rev().copied(), total)) else {
        return Ok(None);
    };
    heads.sort_unstable_by_key(|row| row.number());
    let message = message![
        format!("skipped the subtotals in {}; ", listed(heads.iter().map(|row| row.get(left)))),
        "to read the table as it stands, give ",
        Setting::Names.set(1)
    ];
    notes.warn(WarningKind::Skipped, message);
    let is_head =
        |row: Row<'_>| heads.binary_search_by_key(&row.number(), |it| it.number()).is_ok();
    frame.grid.with_rows(|_, row| !is_head(row)).map(Some)
}

struct Sums<'a> {
    left: usize,
    counting: Counting<'a>,
}

/// For each column, how much of a total its parts have yet to reach.
type Rest = FxHashMap<usize, f64>;

impl Sums<'_> {
    /// The rows that the following ones add up to, if that accounts for all rows and the `total`.
    fn heads<'r>(
        &self,
        rows: impl Iterator<Item = Row<'r>>,
        total: Row<'_>,
    ) -> Option<Vec<Row<'r>>> {
        let (mut of_total, mut of_group) = (self.amounts(total)?, Rest::default());
        let (mut heads, mut members) = (Vec::new(), 0);
        for row in rows {
            if of_group.is_empty() {
                of_group = self.amounts(row).filter(|amounts| !amounts.is_empty())?;
                self.subtract(row, &mut of_total)?;
                heads.push(row);
            } else {
                self.subtract(row, &mut of_group)?;
                members += 1;
            }
        }
        // With one member in each group, nothing tells which row is the subtotal.
        (of_group.is_empty() && of_total.is_empty() && heads.len() > 1 && members > heads.len())
            .then_some(heads)
    }

    fn amounts(&self, row: Row<'_>) -> Option<Rest> {
        let cells = row.cells().filter(|&(at, _)| at != self.left);
        let amounts = cells.map(|(at, text)| Some((at, self.counting.amount(text)?)));
        amounts.filter(|cell| cell.is_none_or(|(_, amount)| amount != 0.0)).collect()
    }

    fn subtract(&self, row: Row<'_>, rest: &mut Rest) -> Option<()> {
        for (column, amount) in self.amounts(row)? {
            let remainder = rest.remove(&column)? - amount;
            if remainder.abs() > 1e-6 {
                rest.insert(column, remainder);
            }
        }
        Some(())
    }
}
