//! The sheets in an OpenDocument workbook's `content.xml`.
//!
//! A few bytes of repeat counts can stand for gigabytes, so only filled cells are stored.

use quick_xml::events::BytesStart;
use rustc_hash::FxHashSet;

use super::{
    cells::{Cell, MOST_COLUMNS, SheetCells},
    ods_cell::OpenCell,
};
use crate::{
    diagnostics::{Error, Result, limits, quoted},
    files::xml::{self, Node, attribute},
    input::{Merge, Watch},
};

/// Repeat counts may stand for this many cells, or bytes of text, and more as the document grows.
const FREE_REPEATS: usize = 1_000_000;
const REPEATS_PER_BYTE: usize = 100;

pub(crate) struct OdsSheet {
    pub(super) name: String,
    pub(super) visible: bool,
    /// A fault stays with its sheet, which may not be chosen.
    cells: Result<SheetCells>,
}

impl OdsSheet {
    pub(super) fn cells(&self) -> Result<SheetCells> {
        self.cells
            .as_ref()
            .cloned()
            .map_err(|error| Error::new(error.kind(), error.message().clone()))
    }
}

pub(super) fn sheets(content: &str, watch: &Watch) -> Result<Vec<OdsSheet>> {
    let mut reader = SheetReader {
        allowance: FREE_REPEATS.saturating_add(content.len().saturating_mul(REPEATS_PER_BYTE)),
        ..SheetReader::default()
    };
    xml::walk(content, watch, |path, node, _| reader.visit(path, node))?;
    Ok(reader.sheets)
}

#[derive(Default)]
struct SheetReader {
    sheets: Vec<OdsSheet>,
    style: Option<String>,
    hidden_styles: FxHashSet<String>,
    rows_done: usize,
    row_repeats: usize,
    /// The filled cells of the open row: first column, repeats and content.
    row: Vec<(usize, usize, Cell<'static>)>,
    /// The merged ranges that start in the open row: first column, width and height.
    merges: Vec<(usize, usize, usize)>,
    /// The width and height of the open cell.
    span: (usize, usize),
    column: usize,
    column_repeats: usize,
    cell: OpenCell,
    allowance: usize,
    cell_total: usize,
    byte_total: usize,
}

impl SheetReader {
    fn visit(&mut self, path: &[&str], node: Node<'_>) -> Result<()> {
        match (path, node) {
            ([_, "automatic-styles", "style"], Node::Start(style)) => {
                self.style = attribute(style, "name")?;
            }
            ([_, "automatic-styles", "style", "table-properties"], Node::Start(properties))
                if attribute(properties, "display")?.as_deref() == Some("false") =>
            {
                self.hidden_styles.extend(self.style.take());
            }
            ([_, "body", "spreadsheet", "table"], Node::Start(table)) => {
                let style = attribute(table, "style-name")?;
                self.sheets.push(OdsSheet {
                    name: attribute(table, "name")?.unwrap_or_default(),
                    visible: !style.is_some_and(|style| self.hidden_styles.contains(&style)),
                    cells: Ok(SheetCells::new()),
                });
                self.rows_done = 0;
                self.row.clear();
                self.merges.clear();
            }
            ([_, "body", "spreadsheet", "table", inner @ ..], node) => {
                // Rows may be wrapped in groups and in header rows.
                let is_wrapper = |name: &&&str| name.ends_with("-rows") || name.ends_with("-group");
                let inner = &inner[inner.iter().take_while(is_wrapper).count()..];
                if self.sheets.last().is_some_and(|sheet| sheet.cells.is_ok())
                    && let Err(error) = self.visit_rows(inner, node)
                    && let Some(sheet) = self.sheets.last_mut()
                {
                    sheet.cells = Err(error);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_rows(&mut self, path: &[&str], node: Node<'_>) -> Result<()> {
        match (path, node) {
            (["table-row"], Node::Start(row)) => {
                (self.row_repeats, self.column) = (count(row, "number-rows-repeated")?, 0);
            }
            (["table-row"], Node::End) => self.end_row()?,
            (["table-row", "table-cell" | "covered-table-cell"], Node::Start(cell)) => {
                self.column_repeats = count(cell, "number-columns-repeated")?;
                self.span =
                    (span(cell, "number-columns-spanned")?, span(cell, "number-rows-spanned")?);
                self.cell = OpenCell::start(cell)?;
            }
            (["table-row", "table-cell" | "covered-table-cell"], Node::End) => {
                let cell = std::mem::take(&mut self.cell).end();
                let end = self.column.saturating_add(self.column_repeats);
                if !cell.text.trim().is_empty() {
                    limits::check(end, MOST_COLUMNS, "columns")?;
                    self.row.push((self.column, self.column_repeats, cell));
                    if self.span != (1, 1) {
                        let (width, height) = self.span;
                        self.merges.extend((self.column..end).map(|at| (at, width, height)));
                    }
                } else if let Some(OdsSheet { cells: Ok(cells), .. }) = self.sheets.last_mut() {
                    // An empty result still shows that the formulas were calculated.
                    cells.push(0, 0, &cell)?;
                }
                self.column = end;
            }
            (["table-row", "table-cell", inner @ ..], node) if OpenCell::shows(inner) => {
                match (inner.last(), node) {
                    (Some(&"s"), Node::Start(spaces)) => {
                        let count = count(spaces, "c")?;
                        self.spend(0, count)?;
                        self.cell.add_spaces(count);
                    }
                    (name, node) => self.cell.visit(name.copied().unwrap_or_default(), node),
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let (first, cells) = (self.rows_done, std::mem::take(&mut self.row));
        let merges = std::mem::take(&mut self.merges);
        self.rows_done = first.saturating_add(self.row_repeats);
        if cells.is_empty() {
            return Ok(());
        }
        limits::check(self.rows_done, limits::NAMES, "rows")?;
        let (mut count, mut bytes) = (0_usize, 0_usize);
        for (_, repeats, cell) in &cells {
            let copies = repeats.saturating_mul(self.row_repeats);
            count = count.saturating_add(copies);
            bytes = bytes.saturating_add(copies.saturating_mul(cell.text.len()));
        }
        self.spend(count, bytes)?;
        let Some(OdsSheet { cells: Ok(sheet), .. }) = self.sheets.last_mut() else { return Ok(()) };
        for row in first..self.rows_done {
            for (column, repeats, cell) in &cells {
                (*column..column + repeats).try_for_each(|at| sheet.push(row + 1, at, cell))?;
            }
            sheet.grid.end_row(row + 1, 0);
            for &(column, width, height) in &merges {
                let rows = row + 1..height.saturating_add(row + 1);
                sheet
                    .grid
                    .note_merge(Merge { rows, columns: column..width.saturating_add(column) });
            }
        }
        Ok(())
    }

    /// Takes from the allowance, unless that is too small, so that other sheets can still use it.
    fn spend(&mut self, cells: usize, bytes: usize) -> Result<()> {
        let cells = self.cell_total.saturating_add(cells);
        let bytes = self.byte_total.saturating_add(bytes);
        limits::check(cells, self.allowance.min(limits::EXPANSION), "cells")?;
        limits::check(bytes, self.allowance.min(limits::BYTES), "bytes of text")?;
        (self.cell_total, self.byte_total) = (cells, bytes);
        Ok(())
    }
}

/// pandas writes 0 for the direction in which a cell is not merged.
fn span(cell: &BytesStart<'_>, name: &str) -> Result<usize> {
    if attribute(cell, name)?.as_deref() == Some("0") { Ok(1) } else { count(cell, name) }
}

fn count(element: &BytesStart<'_>, name: &str) -> Result<usize> {
    let Some(text) = attribute(element, name)? else { return Ok(1) };
    let count = text.parse().ok().filter(|&count| count > 0);
    count.ok_or_else(|| Error::malformed(format!("expected a count, found {}", quoted(&text))))
}
