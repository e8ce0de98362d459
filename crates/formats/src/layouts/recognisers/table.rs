//! The signs of a cross table or a many-valued table.

use super::{
    clues::Clues,
    evidence::{Evidence, Signs, Strength::*},
};
use crate::layouts::header::LONE_CORNER;

pub(crate) fn table(clues: &Clues<'_>) -> Option<Evidence> {
    let has_columns = clues.width() > 1;
    Signs::default()
        .sign(Decisive, "the corner is empty", || clues.corner_is_open())
        .sign(Decisive, "it is written as a table with no attributes", || {
            !has_columns && clues.corner() == LONE_CORNER
        })
        .sign(Decisive, "every cell is a cross or a blank", || has_columns && clues.is_all_marks())
        .sign(Strong, "crosses and blanks stand beside the names", || {
            has_columns && clues.body_is_marks()
        })
        // Any cells can be values under headings.
        .sign(Weak, "it has several columns", || has_columns)
        .strongest()
}
