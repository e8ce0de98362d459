//! One cell of an OpenDocument workbook: its typed value, and the text that shows it.

use quick_xml::events::BytesStart;

use super::{
    cells::Cell,
    times::{iso_date_text, iso_duration_text},
};
use crate::{
    diagnostics::Result,
    files::xml::{Node, attribute},
    text::is_error_text,
};

/// Elements within a paragraph whose text is about the cell, or drawn over it.
const ASIDES: [&str; 7] =
    ["annotation", "ruby-text", "note", "frame", "custom-shape", "number", "event-listeners"];

#[derive(Default)]
pub(super) struct OpenCell {
    /// A typed cell's value, which goes before the text that shows it.
    value: Option<Cell<'static>>,
    shown: String,
    has_paragraph: bool,
    has_formula: bool,
    is_error: bool,
}

impl OpenCell {
    pub(super) fn start(cell: &BytesStart<'_>) -> Result<Self> {
        let mut open = Self { value: typed_value(cell)?, ..Self::default() };
        for attribute in cell.attributes().with_checks(false).flatten() {
            match attribute.key.local_name().as_ref() {
                "formula" => open.has_formula = !attribute.value.is_empty(),
                // LibreOffice gives a second type, in a namespace of its own.
                "value-type" => open.is_error |= attribute.value == "error",
                _ => {}
            }
        }
        Ok(open)
    }

    /// Whether what lies at this path within a cell is part of its text.
    pub(super) fn shows(path: &[&str]) -> bool {
        matches!(path, ["p" | "h" | "list", ..]) && !path.iter().any(|name| ASIDES.contains(name))
    }

    /// Takes in a node of the cell's text, with the name of its innermost element.
    pub(super) fn visit(&mut self, name: &str, node: Node<'_>) {
        match (name, node) {
            // These hold only elements, and the spaces that indent them.
            ("list" | "list-item" | "ruby", _) => {}
            (_, Node::Text(text)) => self.shown.push_str(text),
            ("p" | "h", Node::Start(_)) => self.has_paragraph = true,
            ("p" | "h" | "line-break", Node::End) => self.shown.push('\n'),
            ("tab", Node::Start(_)) => self.shown.push('\t'),
            _ => {}
        }
    }

    pub(super) fn add_spaces(&mut self, count: usize) {
        self.shown.extend(std::iter::repeat_n(' ', count));
    }

    pub(super) fn end(self) -> Cell<'static> {
        // Older programs store an error as the number 0, and only show what it is.
        if self.is_error || is_error_text(self.shown.trim()) {
            return Cell::error(self.shown.trim());
        }
        // A spreadsheet saves a paragraph with each result, be it empty. A script seldom does.
        let is_bare = !self.has_paragraph;
        match self.value {
            None if self.has_formula && is_bare => Cell::without_result(),
            Some(value) if self.has_formula && value.text == "0" => value.calculated(is_bare),
            value => {
                let value = value.filter(|value| !value.text.is_empty());
                let cell = value.unwrap_or_else(|| Cell::text(self.shown));
                if self.has_formula { cell.calculated(false) } else { cell }
            }
        }
    }
}

fn typed_value(cell: &BytesStart<'_>) -> Result<Option<Cell<'static>>> {
    let text = match attribute(cell, "value-type")?.as_deref() {
        Some("float" | "percentage" | "currency") => {
            return Ok(attribute(cell, "value")?.and_then(|value| Cell::number(&value)));
        }
        Some("boolean") => attribute(cell, "boolean-value")?.map(|truth| truth.to_uppercase()),
        Some("date") => attribute(cell, "date-value")?.map(|date| iso_date_text(&date)),
        Some("time") => attribute(cell, "time-value")?.and_then(|time| iso_duration_text(&time)),
        Some("string") => attribute(cell, "string-value")?,
        _ => None,
    };
    Ok(text.map(Cell::text))
}
