//! What the first column and the first row of baskets hold, if not items.

use rustc_hash::FxHashSet;

use super::items::items;
use crate::{
    input::Row,
    layouts::{
        header::{digit, is_heading, stem},
        read_as::ReadAs,
        row_numbers::count_up,
    },
    model::repetition,
};

/// In fewer baskets, the first items may all differ by chance.
const FEWEST_TELLING_ROWS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstColumn {
    Items,
    /// Items, though they behave unlike the others.
    Unclear,
    Names,
    /// The names of K1's attributes.
    Keys,
    /// How many items follow.
    Sizes,
}

/// The first row has no say, since it may be a header.
pub(super) fn first_column(rows: &[Row<'_>], left: usize, read_as: ReadAs<'_>) -> FirstColumn {
    if read_as.count_expected(rows.iter().map(|row| row.get(left))) > 0 {
        return FirstColumn::Keys;
    }
    let body = rows.get(1..).unwrap_or_default();
    let heads: Vec<_> = body.iter().map(|row| row.get(left)).collect();
    let rest = |&row| items(row, Some(left)).map(|(_, item)| item);
    let others: FxHashSet<_> = body.iter().flat_map(rest).collect();
    if heads.len() < 2 || others.is_empty() {
        return FirstColumn::Items;
    }
    let has_digit = |text: &&str| text.contains(|c: char| c.is_ascii_digit());
    let are_codes = heads.iter().all(has_digit);
    let beside_words = others.iter().copied().filter(has_digit).count() * 2 < others.len();
    let are_sizes = body.iter().all(|row| row.get(left).parse() == Ok(rest(row).count()));
    let are_distinct = repetition(&heads).is_none();
    let first_items: FxHashSet<_> = rest(&rows[0]).collect();
    let stay_apart = !rows.iter().any(|row| others.contains(row.get(left)))
        && !heads.iter().any(|head| first_items.contains(head));
    let none_alone = body.iter().all(|row| rest(row).next().is_some());
    if heads.len() > 2 && count_up(heads.iter().copied()) {
        FirstColumn::Names
    } else if are_sizes && beside_words && !are_distinct {
        FirstColumn::Sizes
    } else if stay_apart && (are_codes && beside_words || are_distinct && (are_codes || none_alone))
    {
        FirstColumn::Names
    } else if stay_apart || are_distinct && heads.len() >= FEWEST_TELLING_ROWS {
        FirstColumn::Unclear
    } else {
        FirstColumn::Items
    }
}

/// Whether a first row of names that occur nowhere else has any other sign of being a header.
pub(super) fn heads_baskets(rows: &[Row<'_>], left: usize, read_as: ReadAs<'_>) -> bool {
    let [first, second, ..] = *rows else { return false };
    let has_digit = |row: &Row<'_>| row.get(left).contains(|c: char| c.is_ascii_digit());
    let is_expected = |row: Row<'_>| read_as.count_expected([row.get(left)]) > 0;
    !is_expected(first)
        && (is_expected(second)
            || numbers_the_columns(first, second)
            || first.texts().any(is_heading)
            || !has_digit(&first) && rows[1..].iter().all(has_digit))
}

/// As `item 1,item 2` and `V1,V2` do, above items that are named otherwise.
pub(super) fn numbers_the_columns(row: Row<'_>, next: Row<'_>) -> bool {
    let mut from_the_end = row.cells().rev().map(|(_, text)| text);
    let (Some(last), Some(before)) = (from_the_end.next(), from_the_end.next()) else {
        return false;
    };
    let digits = [before, last].map(|text| text.chars().filter_map(digit).collect::<String>());
    stem(before) == stem(last)
        && count_up(digits.iter().map(String::as_str))
        && stem(next.get(next.last_column())) != stem(last)
}
