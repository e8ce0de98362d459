//! What a piece of text stands for: a line, a mark, a number, a date.

pub(crate) mod date;
mod formula;
mod lines;
mod mark;
mod number;
mod sign;

pub use formula::spreadsheet_text;
pub(crate) use formula::unguarded;
pub(crate) use lines::{filled_lines, line_at, numbered_lines, trim};
pub(crate) use mark::{ColumnMarks, Mark, mark};
pub(crate) use number::{UNITS, is_gap, is_missing, is_number, plain_number, without_unit};
pub(crate) use sign::{Signs, is_same_mark};
