//! Where in a file something lies.

use std::fmt;

/// A position in a file. Lines, rows and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A line of text.
    Line(usize),
    /// A field of delimited text.
    Field {
        /// The line on which the record starts.
        line: usize,
        /// The field's position in the record.
        column: usize,
    },
    /// A cell of a spreadsheet.
    Cell {
        /// The row's number.
        row: usize,
        /// The column's number: 1 is column A.
        column: usize,
    },
    /// An entry of a list, such as `incidence[3]` in a JSON document.
    Entry(String),
}

impl Place {
    pub(crate) fn entry(list: &str, index: usize) -> Self {
        Self::Entry(format!("{list}[{index}]"))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Field { line, column } => write!(f, "line {line}, column {column}"),
            Self::Cell { row, column } => write!(f, "cell {}{row}", column_letters(*column)),
            Self::Entry(entry) => f.write_str(entry),
        }
    }
}

fn column_letters(mut column: usize) -> String {
    let mut letters = Vec::new();
    while column > 0 {
        letters.push(char::from(b'A' + ((column - 1) % 26) as u8));
        column = (column - 1) / 26;
    }
    letters.iter().rev().collect()
}
