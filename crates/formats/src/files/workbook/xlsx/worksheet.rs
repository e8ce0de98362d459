//! The cells on a sheet of an Excel workbook.

use quick_xml::events::BytesStart;

use super::{
    date_formats::DateFormat,
    serial_dates,
    strings::{is_shown, unescaped},
};
use crate::{
    diagnostics::{Place, Result, limits},
    files::{
        workbook::{
            cells::{Cell, MOST_COLUMNS, SheetCells, damaged},
            times::{iso_date_text, iso_duration_text},
        },
        xml::{self, Node, attribute},
    },
    input::{Merge, Watch},
};

/// What the cells of all sheets depend on.
#[derive(Default)]
pub(super) struct Shared {
    pub(super) strings: Vec<String>,
    /// By the number of the style.
    pub(super) date_formats: Vec<Option<DateFormat>>,
    pub(super) counts_from_1904: bool,
    pub(super) awaits_calculation: bool,
}

/// Stores only filled cells, so that one stray cell far away does not cost the whole rectangle.
pub(super) fn cells(sheet: &str, shared: &Shared, watch: &Watch) -> Result<SheetCells> {
    let mut reader = SheetReader {
        shared,
        cells: SheetCells::new(),
        awaits_calculation: shared.awaits_calculation,
        next: (1, 0),
        previous: None,
        open: StoredCell::default(),
    };
    xml::walk(sheet, watch, |path, node, _| reader.visit(path, node))?;
    let SheetReader { mut cells, previous, awaits_calculation, .. } = reader;
    cells.grid.end_row(previous.map_or(0, |(row, _)| row), 0);
    if !awaits_calculation {
        cells.trust_zeros();
    }
    Ok(cells)
}

/// Rows count from 1, and columns from 0.
struct SheetReader<'a> {
    shared: &'a Shared,
    cells: SheetCells,
    awaits_calculation: bool,
    /// The row and column of a cell that does not give its own.
    next: (usize, usize),
    previous: Option<(usize, usize)>,
    open: StoredCell,
}

#[derive(Default)]
struct StoredCell {
    kind: Kind,
    style: usize,
    has_formula: bool,
    has_value: bool,
    value: String,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Kind {
    #[default]
    Number,
    SharedString,
    InlineString,
    ResultString,
    Boolean,
    Error,
    IsoDate,
}

impl SheetReader<'_> {
    fn visit(&mut self, path: &[&str], node: Node<'_>) -> Result<()> {
        match (path, node) {
            ([_, "sheetData", "row", "c", inner @ ..], node) => self.visit_cell(inner, node)?,
            ([_, "sheetData", "row"], Node::Start(row)) => {
                if let Some(number) = attribute(row, "r")? {
                    self.next.0 =
                        row_number(&number).ok_or_else(|| damaged("a row has no number"))?;
                }
            }
            ([_, "sheetData", "row"], Node::End) => self.next = (self.next.0 + 1, 0),
            ([_, "mergeCells", "mergeCell"], Node::Start(merge)) => {
                let range = attribute(merge, "ref")?.unwrap_or_default();
                let (first, last) = range.split_once(':').unwrap_or((&range, &range));
                let (first, last) = (position(first)?, position(last)?);
                let rows = first.0.min(last.0)..first.0.max(last.0) + 1;
                let columns = first.1.min(last.1)..first.1.max(last.1) + 1;
                self.cells.grid.note_merge(Merge { rows, columns });
            }
            ([_, "sheetCalcPr"], Node::Start(settings)) => {
                self.awaits_calculation |= flag(settings, "fullCalcOnLoad")? == Some(true);
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_cell(&mut self, path: &[&str], node: Node<'_>) -> Result<()> {
        let open = &mut self.open;
        match (path, node) {
            ([], Node::Start(cell)) => self.start_cell(cell)?,
            ([], Node::End) => {
                let (row, column) = self.next;
                self.end_cell()
                    .map_err(|error| error.at(Place::Cell { row, column: column + 1 }))?;
            }
            (["f"], Node::Start(_)) => open.has_formula = true,
            (["v"], Node::Start(_)) => open.has_value = true,
            (["v"], Node::Text(text)) if open.kind != Kind::InlineString => open.value += text,
            (["is"], Node::Start(_)) => {
                (open.kind, open.has_value) = (Kind::InlineString, true);
                open.value.clear();
            }
            (["is", inner @ ..], Node::Text(text)) if is_shown(inner) => open.value += text,
            _ => {}
        }
        Ok(())
    }

    fn start_cell(&mut self, cell: &BytesStart<'_>) -> Result<()> {
        // The buffer is kept, and the attributes are passed once, since this runs for every cell.
        self.open.value.clear();
        self.open =
            StoredCell { value: std::mem::take(&mut self.open.value), ..Default::default() };
        for attribute in cell.attributes().with_checks(false) {
            let attribute = attribute.map_err(damaged)?;
            match (attribute.key.as_ref(), &*attribute.value) {
                ("r", reference) => self.next = position(reference)?,
                ("s", style) => self.open.style = style.parse().unwrap_or(0),
                ("t", "n" | "") => {}
                ("t", "s") => self.open.kind = Kind::SharedString,
                ("t", "b") => self.open.kind = Kind::Boolean,
                ("t", "e") => self.open.kind = Kind::Error,
                ("t", "d") => self.open.kind = Kind::IsoDate,
                ("t", _) => self.open.kind = Kind::ResultString,
                _ => {}
            }
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<()> {
        let (row, column) = self.next;
        if self.previous >= Some(self.next) || column >= MOST_COLUMNS {
            return Err(damaged("a cell is out of place"));
        }
        if let Some((last_row, _)) = self.previous.filter(|&(last_row, _)| last_row != row) {
            self.cells.grid.end_row(last_row, 0);
        }
        (self.previous, self.next) = (Some(self.next), (row, column + 1));
        self.cells.push(row, column, &self.open.read(self.shared)?)
    }
}

impl StoredCell {
    fn read<'a>(&'a self, shared: &'a Shared) -> Result<Cell<'a>> {
        let value = self.value.trim();
        if !self.has_formula {
            return self.read_value(value, shared);
        }
        // Only text can be an empty result.
        let is_text = matches!(self.kind, Kind::InlineString | Kind::ResultString);
        if value.is_empty() && !(is_text && self.has_value) {
            return Ok(Cell::without_result());
        }
        let is_zero = self.kind == Kind::Number && value.parse() == Ok(0.0);
        Ok(self.read_value(value, shared)?.calculated(is_zero))
    }

    fn read_value<'a>(&self, value: &'a str, shared: &'a Shared) -> Result<Cell<'a>> {
        Ok(match self.kind {
            _ if value.is_empty() => Cell::default(),
            Kind::Number => (self.date(value, shared).map(Cell::text))
                .or_else(|| Cell::number(value))
                .unwrap_or_else(|| Cell::text(value)),
            Kind::SharedString => {
                let text = value.parse().ok().and_then(|index: usize| shared.strings.get(index));
                Cell::text(text.ok_or_else(|| damaged("the text of a cell is missing"))?)
            }
            Kind::InlineString | Kind::ResultString => Cell::text(unescaped(value.to_owned())),
            Kind::Boolean if value == "0" || value.eq_ignore_ascii_case("false") => {
                Cell::text("FALSE")
            }
            Kind::Boolean => Cell::text("TRUE"),
            Kind::Error => Cell::error(value),
            Kind::IsoDate => {
                Cell::text(iso_duration_text(value).unwrap_or_else(|| iso_date_text(value)))
            }
        })
    }

    fn date(&self, value: &str, shared: &Shared) -> Option<String> {
        let format = (*shared.date_formats.get(self.style)?)?;
        serial_dates::text(value.parse().ok()?, format, shared.counts_from_1904)
    }
}

/// The row and column of a reference such as `B3`.
fn position(reference: &str) -> Result<(usize, usize)> {
    let found = || {
        let (letters, digits) = reference.split_at(reference.find(|c: char| c.is_ascii_digit())?);
        let letters = Some(letters.trim_matches('$')).filter(|letters| letters.len() <= 3)?;
        let column = letters.chars().try_fold(0, |column, letter| {
            Some(column * 26 + letter.to_digit(36)?.checked_sub(9)? as usize)
        })?;
        Some((row_number(digits)?, column.checked_sub(1)?))
    };
    found().ok_or_else(|| damaged("a reference names no cell"))
}

fn row_number(digits: &str) -> Option<usize> {
    digits.parse().ok().filter(|row| (1..=limits::NAMES).contains(row))
}

pub(super) fn flag(element: &BytesStart<'_>, name: &str) -> Result<Option<bool>> {
    Ok(attribute(element, name)?.map(|value| matches!(&*value, "1" | "true")))
}
