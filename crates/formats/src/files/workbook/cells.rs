//! The cells of a sheet as either kind of workbook stores them, and what is amiss with them.

use std::borrow::Cow;

use super::numbers;
use crate::{
    diagnostics::{Error, Examples, Place, Result, WarningKind, counted},
    input::{Grid, Medium, Notes},
    text::is_error_text,
};

pub(super) const MOST_COLUMNS: usize = 1 << 14;

const RECALCULATE: &str = "open the workbook in a spreadsheet, recalculate all of it, and save it";

#[derive(Clone, Default)]
pub(super) struct Cell<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) origin: Origin,
}

/// How a cell came by its text, as far as that bears on trusting it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Origin {
    #[default]
    Entered,
    /// A long whole number whose last digits are not in the file.
    Shortened,
    Calculated,
    /// A formula with the result 0, which libraries store since they cannot calculate.
    ZeroResult,
    NoResult,
}

impl<'a> Cell<'a> {
    pub(super) fn text(text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), origin: Origin::Entered }
    }

    /// The cell for a number as the file spells it, if it is one.
    pub(super) fn number(stored: &str) -> Option<Self> {
        let origin =
            if numbers::is_shortened(stored) { Origin::Shortened } else { Origin::Entered };
        numbers::text(stored).map(|text| Self { text: text.into(), origin })
    }

    /// A cell that the file marks as an error, which stays one even if its text is unknown.
    pub(super) fn error(text: &str) -> Self {
        Self::text(if is_error_text(text) { text } else { "#ERROR!" }.to_owned())
    }

    /// It has a text so that it counts when tables are told from notes.
    pub(super) fn without_result() -> Self {
        Self { text: "=".into(), origin: Origin::NoResult }
    }

    /// This cell as the saved result of a formula, or as a zero that may only stand in for one.
    pub(super) fn calculated(self, is_placeholder: bool) -> Self {
        let origin = match &*self.text {
            _ if is_placeholder => Origin::ZeroResult,
            // Libraries write NaN as a formula with an error, so errors prove no calculation.
            text if is_error_text(text) => Origin::Entered,
            _ => Origin::Calculated,
        };
        Self { origin, ..self }
    }
}

/// Faults are only noted here, so that those of a sheet that is not chosen do no harm.
#[derive(Clone)]
pub(crate) struct SheetCells {
    pub(super) grid: Grid,
    shortened: Examples,
    zero_results: Examples,
    no_results: Examples,
    is_calculated: bool,
}

impl SheetCells {
    pub(super) fn new() -> Self {
        Self {
            grid: Grid::new(Medium::Workbook),
            shortened: Examples::default(),
            zero_results: Examples::default(),
            no_results: Examples::default(),
            is_calculated: false,
        }
    }

    /// Adds a cell to the grid's open row. Rows count from 1, and columns from 0.
    pub(super) fn push(&mut self, row: usize, column: usize, cell: &Cell<'_>) -> Result<()> {
        let place = || Place::Cell { row, column: column + 1 }.to_string();
        match cell.origin {
            Origin::Entered => {}
            Origin::Shortened => self.shortened.add(place),
            Origin::Calculated => self.is_calculated = true,
            Origin::ZeroResult => self.zero_results.add(place),
            Origin::NoResult => self.no_results.add(place),
        }
        self.grid.push_cell(column, &cell.text)
    }

    /// Says that zeros are true results after all.
    pub(super) fn trust_zeros(&mut self) {
        self.is_calculated = true;
    }

    /// The grid of a chosen sheet, once its faults are reported.
    pub(super) fn checked(self, notes: &mut Notes) -> Result<Grid> {
        let Self { grid, shortened, zero_results, no_results, is_calculated } = self;
        if no_results.count() > 0 {
            let formulas = counted(no_results.count(), "formula");
            let have = if no_results.count() == 1 { "has" } else { "have" };
            let message = format!("{formulas} {have} never been calculated: {no_results}");
            return Err(Error::malformed(message).with_advice(RECALCULATE));
        }
        // One other result shows that the formulas were calculated, and that the zeros are true.
        if zero_results.count() > 0 && !is_calculated {
            let formulas = counted(zero_results.count(), "formula");
            let message = format!(
                "read {formulas} as 0, which is what programs save when they do not calculate: \
                 {zero_results}; {RECALCULATE}"
            );
            notes.warn(WarningKind::FaultyCell, message);
        }
        if shortened.count() > 0 {
            let numbers = counted(shortened.count(), "long number");
            let message = format!(
                "the file lacks the last digits of {numbers}, so ids may have merged: \
                 {shortened}; store ids as text"
            );
            notes.warn(WarningKind::FaultyCell, message);
        }
        Ok(grid)
    }
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause = cause.to_string();
    Error::malformed(format!("not a sound .xlsx or .ods workbook: {}", cause.escape_debug()))
}
