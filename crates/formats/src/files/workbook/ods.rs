//! The sheets in an OpenDocument workbook's `content.xml`.
//!
//! `calamine` would store each sheet as a full rectangle, so that a few bytes of repeat counts
//! could cost gigabytes. Here only filled cells are stored.

use quick_xml::events::BytesStart;
use rustc_hash::FxHashSet;

use super::cells::{MOST_COLUMNS, number_text};
use crate::{
    diagnostics::{Error, Result, limits, quoted},
    files::xml::{self, Node, attribute},
    input::{Grid, Medium, Merge, Watch},
};

/// Repeat counts may stand for this many cells, or bytes of text, and more as the document grows.
const FREE_REPEATS: usize = 1_000_000;
const REPEATS_PER_BYTE: usize = 100;

pub(crate) struct OdsSheet {
    pub(super) name: String,
    pub(super) visible: bool,
    pub(super) grid: Grid,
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
    /// The filled cells of the open row: first column, repeats and text.
    row: Vec<(usize, usize, String)>,
    /// The merged ranges that start in the open row: first column, width and height.
    merges: Vec<(usize, usize, usize)>,
    /// The width and height of the open cell.
    span: (usize, usize),
    column: usize,
    column_repeats: usize,
    /// A typed cell's value, which goes before the text that shows it.
    value: Option<String>,
    text: String,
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
                    grid: Grid::new(Medium::Workbook),
                });
                self.rows_done = 0;
            }
            ([_, "body", "spreadsheet", "table", inner @ ..], node) => {
                // Rows may be wrapped in groups and in header rows.
                let is_wrapper = |name: &&&str| name.ends_with("-rows") || name.ends_with("-group");
                self.visit_rows(&inner[inner.iter().take_while(is_wrapper).count()..], node)?;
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
                    (count(cell, "number-columns-spanned")?, count(cell, "number-rows-spanned")?);
                self.value = typed_value(cell)?;
            }
            (["table-row", "table-cell" | "covered-table-cell"], Node::End) => {
                let shown = std::mem::take(&mut self.text);
                let text = self.value.take().unwrap_or(shown);
                let end = self.column.saturating_add(self.column_repeats);
                if !text.trim().is_empty() {
                    limits::check(end, MOST_COLUMNS, "columns")?;
                    self.row.push((self.column, self.column_repeats, text));
                    if self.span != (1, 1) {
                        let (width, height) = self.span;
                        self.merges.extend((self.column..end).map(|at| (at, width, height)));
                    }
                }
                self.column = end;
            }
            (["table-row", "table-cell", "p", inline @ ..], node) => match (inline.last(), node) {
                (_, Node::Text(text)) => self.text.push_str(text),
                (None, Node::End) | (Some(&"line-break"), Node::Start(_)) => self.text.push('\n'),
                (Some(&"tab"), Node::Start(_)) => self.text.push('\t'),
                (Some(&"s"), Node::Start(spaces)) => {
                    let count = count(spaces, "c")?;
                    self.byte_total = self.byte_total.saturating_add(count);
                    limits::check(
                        self.byte_total,
                        self.allowance.min(limits::BYTES),
                        "bytes of text",
                    )?;
                    self.text.extend(std::iter::repeat_n(' ', count));
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let (first, cells) = (self.rows_done, std::mem::take(&mut self.row));
        let merges = std::mem::take(&mut self.merges);
        self.rows_done = first.saturating_add(self.row_repeats);
        let Some(sheet) = self.sheets.last_mut().filter(|_| !cells.is_empty()) else {
            return Ok(());
        };
        limits::check(self.rows_done, limits::NAMES, "rows")?;
        for (_, repeats, text) in &cells {
            let copies = repeats.saturating_mul(self.row_repeats);
            self.cell_total = self.cell_total.saturating_add(copies);
            self.byte_total = self.byte_total.saturating_add(copies.saturating_mul(text.len()));
        }
        limits::check(self.cell_total, self.allowance.min(limits::EXPANSION), "cells")?;
        limits::check(self.byte_total, self.allowance.min(limits::BYTES), "bytes of text")?;
        for row in first..self.rows_done {
            for (column, repeats, text) in &cells {
                (*column..column + repeats).try_for_each(|at| sheet.grid.push_cell(at, text))?;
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
}

fn typed_value(cell: &BytesStart<'_>) -> Result<Option<String>> {
    Ok(match attribute(cell, "value-type")?.as_deref() {
        Some("float" | "percentage" | "currency") => {
            attribute(cell, "value")?.and_then(|value| value.parse().ok()).map(number_text)
        }
        Some("boolean") => attribute(cell, "boolean-value")?.map(|truth| truth.to_uppercase()),
        Some("date") => attribute(cell, "date-value")?
            .map(|date| date.trim_end_matches("T00:00:00").replace('T', " ")),
        Some("string") => attribute(cell, "string-value")?.filter(|text| !text.is_empty()),
        _ => None,
    })
}

fn count(element: &BytesStart<'_>, name: &str) -> Result<usize> {
    let Some(text) = attribute(element, name)? else { return Ok(1) };
    let count = text.parse().ok().filter(|&count| count > 0);
    count.ok_or_else(|| Error::malformed(format!("expected a count, found {}", quoted(&text))))
}
