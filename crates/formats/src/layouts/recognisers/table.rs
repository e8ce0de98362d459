//! The signs of a cross table or a many-valued table.

use super::{
    clues::Clues,
    evidence::{Evidence, Signs, Strength::*},
};
use crate::layouts::{header::LONE_CORNER, list_cells, row_numbers::count_up};

pub(crate) fn table(clues: &Clues<'_>) -> Option<Evidence> {
    let has_columns = clues.width() > 1;
    let options = clues.options;
    Signs::default()
        .sign(Implied, "headings stand above the header", || clues.sheet.groups.is_some())
        .sign(Implied, "a column of names is chosen", || options.names_column.is_some())
        .sign(Implied, "a column of labels is chosen", || {
            options.label_column.is_some() && clues.is_k2()
        })
        .sign(Implied, "lists are to be split", || {
            list_cells::are_to_be_split(clues.frame, options)
        })
        .sign(Decisive, "the corner is empty", || clues.corner_is_open())
        .sign(Decisive, "it is written as a table with no attributes", || {
            !has_columns && clues.corner() == LONE_CORNER
        })
        .sign(Decisive, "every cell is a cross or a blank", || has_columns && clues.is_all_marks())
        .sign(Decisive, "one column of names stands among crosses", || {
            clues.has_names_among_marks()
        })
        .sign(Decisive, "the columns of crosses and blanks are numbered", || {
            clues.width() > 2 && count_up(clues.frame.first_row().texts()) && clues.is_matrix()
        })
        .sign(Strong, "crosses and blanks stand beside the names", || {
            has_columns && clues.body_is_marks()
        })
        // Any cells can be values under headings.
        .sign(Weak, "it has several columns", || has_columns)
        .sign(Weak, "a scale is given", || clues.has_scale)
        .strongest()
}
