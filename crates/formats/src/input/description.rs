//! How a file was read.

use std::fmt;

use crate::{
    diagnostics::{counted, quoted},
    options::Format,
};

/// How one file, or one sheet of it, was read.
///
/// It displays as a phrase such as `triples, UTF-8, separated by tabs, first row read as data`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    pub(crate) file: String,
    pub(crate) format: Format,
    /// What holds the cells, unless it is delimited text.
    pub(crate) holder: Option<Format>,
    pub(crate) sheet: Option<String>,
    pub(crate) is_gzipped: bool,
    pub(crate) encoding: Option<&'static str>,
    pub(crate) separator: Option<char>,
    pub(crate) header: Option<bool>,
    pub(crate) transposed: bool,
    pub(crate) scaled_columns: Vec<(String, &'static str)>,
    pub(crate) label_column: Option<String>,
    /// That column's text for each row, until a join takes it.
    pub(crate) labels: Vec<String>,
}

impl Description {
    /// The path, or the name given to bytes.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The format. For delimited text and sheets it is the layout: a table, pairs, triples or baskets.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The sheet's name, for a workbook; in Markdown, the heading or position of a chosen table.
    pub fn sheet(&self) -> Option<&str> {
        self.sheet.as_deref()
    }

    /// The encoding's name, for text.
    pub fn encoding(&self) -> Option<&str> {
        self.encoding
    }

    /// The separator, for delimited text.
    pub fn separator(&self) -> Option<char> {
        self.separator
    }

    /// Whether the first row was read as a header, for delimited text and sheets.
    pub fn header(&self) -> Option<bool> {
        self.header
    }

    /// Whether rows and columns were exchanged.
    pub fn is_transposed(&self) -> bool {
        self.transposed
    }

    /// Each scaled column's name, with the name of its scale.
    pub fn scaled_columns(&self) -> impl Iterator<Item = (&str, &str)> {
        self.scaled_columns.iter().map(|(column, scale)| (column.as_str(), *scale))
    }

    pub(crate) fn new(file: &str, format: Format) -> Self {
        Self {
            file: file.to_owned(),
            format,
            holder: None,
            sheet: None,
            is_gzipped: false,
            encoding: None,
            separator: None,
            header: None,
            transposed: false,
            scaled_columns: Vec::new(),
            label_column: None,
            labels: Vec::new(),
        }
    }

    /// The file and sheet, as messages name them.
    pub(crate) fn origin(&self) -> String {
        match self.sheet() {
            Some(sheet) => format!("{}, sheet {}", self.file, quoted(sheet)),
            None => self.file.clone(),
        }
    }
}

impl fmt::Display for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.format)?;
        match (self.holder, self.sheet().map(quoted)) {
            (Some(Format::Markdown), Some(table)) => write!(f, " in the Markdown table {table}")?,
            (Some(Format::Markdown), None) => f.write_str(" in Markdown")?,
            (Some(Format::Arff), _) => f.write_str(" in ARFF")?,
            (Some(workbook), Some(sheet)) => write!(f, " on the {workbook} sheet {sheet}")?,
            _ => {}
        }
        if self.is_gzipped {
            f.write_str(", compressed with gzip")?;
        }
        if let Some(encoding) = self.encoding {
            write!(f, ", {encoding}")?;
        }
        match self.separator {
            Some('\t') => f.write_str(", separated by tabs")?,
            Some(',') => f.write_str(", separated by commas")?,
            Some(';') => f.write_str(", separated by semicolons")?,
            Some(other) => write!(f, ", separated by {other:?}")?,
            None => {}
        }
        if let Some(header) = self.header {
            write!(f, ", first row read as {}", if header { "a header" } else { "data" })?;
        }
        if self.transposed {
            f.write_str(", transposed")?;
        }
        if let Some(column) = &self.label_column {
            write!(f, ", labels from {}", quoted(column))?;
        }
        match self.scaled_columns.len() {
            0 => Ok(()),
            count => write!(f, ", {} scaled", counted(count, "column")),
        }
    }
}
