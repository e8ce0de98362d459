//! The signs of pairs and triples.

use super::{
    clues::Clues,
    evidence::{Evidence, Signs, Strength::*},
};
use crate::{
    layouts::{
        header::{self, FirstRow},
        row_numbers,
    },
    text::mark,
};

pub(crate) fn pairs(clues: &Clues<'_>) -> Option<Evidence> {
    (clues.width() == 2).then(|| tuples(clues))?
}

/// K2 is dyadic, so it is never triples.
pub(crate) fn triples(clues: &Clues<'_>) -> Option<Evidence> {
    (clues.width() == 3 && !clues.is_k2()).then(|| tuples(clues))?
}

fn tuples(clues: &Clues<'_>) -> Option<Evidence> {
    if clues.corner_is_open() {
        return None;
    }
    let signs = Signs::default().sign(Decisive, "the first row names the roles", || {
        // A scale asks for a table, and gives way only to the order in which tuples are written.
        header::columns_by_role(clues.frame.first_row(), clues.sheet.read_as).is_some_and(
            |columns| {
                columns.is_sorted() || !clues.has_scale || clues.is_k2() || clues.may_share_scale()
            },
        )
    });
    match clues.body_is_marks() {
        true => with_marks_as_names(signs, clues),
        false => with_plain_names(signs, clues),
    }
    .strongest()
}

/// Attributes may be called `x` or `1`, but it takes more than that to see them so.
fn with_marks_as_names(signs: Signs, clues: &Clues<'_>) -> Signs {
    if clues.has_gaps() {
        return signs;
    }
    let (frame, columns) = (clues.frame, clues.columns_beside_names());
    let starts_with_marks = columns.iter().any(|&at| mark(frame.first_row().get(at)).is_some());
    let corner_recurs = || clues.names().any(|name| name == clues.corner());
    let counts_columns = || row_numbers::count_up(frame.first_row().texts());
    // `g1,a` and then `g2,x` could as well be two pairs.
    let is_letter = |text: &str| matches!(text, "x" | "y" | "n");
    let are_letters = columns.iter().all(|&at| frame.body_column(at).all(is_letter));
    signs
        .sign(Decisive, "objects repeat, and the first row is like the others", || {
            clues.names_repeat()
                && (starts_with_marks || are_letters || corner_recurs())
                && !clues.is_all_marks()
                && (!clues.is_matrix() || corner_recurs() && !counts_columns())
        })
        .sign(Fair, "objects repeat", || {
            clues.names_repeat() && (!starts_with_marks || clues.is_matrix())
        })
        .sign(Fair, "the marks may be letters", || !starts_with_marks && are_letters)
}

fn with_plain_names(signs: Signs, clues: &Clues<'_>) -> Signs {
    // A scale asks for a table, except in K2, which shares the scale that is meant for K1.
    let asks_for_table = clues.has_scale && !clues.is_k2();
    if asks_for_table && clues.may_share_scale() && clues.width() == 2 {
        return signs.sign(Fair, "objects repeat", || !clues.has_gaps() && clues.names_repeat());
    }
    // Yes and no are seldom the names of objects.
    if asks_for_table || clues.has_body() && clues.names().all(is_yes_or_no) {
        return signs;
    }
    let (frame, columns) = (clues.frame, clues.columns_beside_names());
    let is_full = !clues.has_gaps();
    let is_full_and_unscaled = is_full && !clues.has_scale;
    signs
        // With gaps this cannot be read, but the reader then points at the missing name.
        .sign(Strong, "objects repeat", || (is_full || !clues.is_k2()) && clues.names_repeat())
        .sign(Strong, "there is only one row", || is_full_and_unscaled && !clues.has_body())
        .sign(Strong, "K2 has values and no scale", || is_full_and_unscaled && clues.is_k2())
        .sign(Strong, "a header is spoken of, and no scale", || {
            is_full_and_unscaled && clues.header_is_settled
        })
        .sign(Strong, "the first row is data", || is_full && clues.first_row() == FirstRow::Data)
        .sign(Strong, "two columns of names have no plain header", || {
            is_full_and_unscaled
                && clues.width() == 2
                && clues.first_row() == FirstRow::Unclear
                && !frame.body_column(columns[0]).any(is_yes_or_no)
        })
        // One row for each object is also what a many-valued table has.
        .sign(Conceivable, "each row has its attribute", || {
            let is_filled = |&at: &usize| frame.body_column(at).all(|text| !text.is_empty());
            !clues.has_scale && columns.iter().all(is_filled)
        })
}

fn is_yes_or_no(text: &str) -> bool {
    text.len() > 1 && text.starts_with(char::is_alphabetic) && mark(text).is_some()
}
