//! What a piece of text stands for: a line, a mark, a number, a date, a list.

mod amount;
mod calendar_words;
mod date;
mod error_value;
mod formula;
mod id;
mod lines;
mod list;
mod list_signs;
mod mark;
mod number;
mod sign;

pub(crate) use amount::Amount;
pub(crate) use date::{DateOrder, Moment, WrittenDate};
pub(crate) use error_value::{is_error_text, spells_an_error};
pub use formula::spreadsheet_text;
pub(crate) use formula::unguarded;
pub(crate) use id::{id_spelling, without_decimal_zero};
pub(crate) use lines::{filled_lines, line_at, numbered_lines, trim};
pub(crate) use list::list_items;
pub(crate) use list_signs::{LIST_SAMPLE, list_separator, looks_like_lists};
pub(crate) use mark::{ColumnMarks, Mark, mark};
pub(crate) use number::{UNITS, is_gap, is_missing, is_number, plain_number, without_unit};
pub(crate) use sign::{Signs, is_same_mark};
