//! Pairs such as `J` and `N`, which are marks only in a table that holds nothing else.

use super::value_table::{Cell, ValueTable};
use crate::{
    diagnostics::{Setting, WarningKind, quoted},
    input::Notes,
    message,
    options::ReadOptions,
    text::{Signs, is_same_mark},
};

/// Each yes with its no.
#[rustfmt::skip]
const PAIRS: [(&str, &str); 13] = [
    ("j", "n"), ("o", "n"), ("s", "n"), ("d", "n"), ("t", "n"), ("д", "н"), ("v", "f"), ("w", "f"),
    ("checked", "unchecked"), ("selected", "not selected"),
    ("🟢", "🔴"), ("🟩", "🟥"), ("👍", "👎"),
];

/// The options with the table's pair as its marks, if the columns that `is_free` picks hold just one.
pub(super) fn as_marks(
    table: &ValueTable<'_>,
    is_free: impl Fn(usize) -> bool,
    options: &ReadOptions,
    notes: &mut Notes,
) -> Option<ReadOptions> {
    if !options.crosses.is_empty() || options.scaling.iter().any(|all| all.general().is_some()) {
        return None;
    }
    let silent = Signs::DASH | Signs::MISSING | Signs::GIVEN_BLANK;
    let (mut seen, mut is_one_column) = (Vec::<Cell<'_>>::new(), true);
    for cell in (table.cells)().filter(|it| is_free(it.column)) {
        let sign = options.sign(cell.text);
        if sign.meets(silent) {
            continue;
        }
        if !seen.iter().any(|known| is_same_mark(known.text, cell.text)) {
            if seen.len() == 2 || !sign.meets(Signs::VALUE | Signs::N | Signs::T | Signs::F) {
                return None;
            }
            seen.push(cell);
        }
        is_one_column &= cell.column == seen[0].column;
    }
    let [one, other] = seen[..] else { return None };
    let (yes, no) = [(one.text, other.text), (other.text, one.text)]
        .into_iter()
        .find(|&(yes, no)| is_known_pair(yes, no))?;
    // Then the first row is data, and the refusal leads on from there.
    if table.columns.iter().all(|name| is_same_mark(name, yes) || is_same_mark(name, no)) {
        return None;
    }
    // In a single column, `S` and `N` may well be south and north.
    if is_one_column && yes.chars().all(char::is_alphabetic) && yes.chars().count() == 1 {
        let heading = &table.columns[one.column];
        let [under, yes, no] = [heading, yes, no].map(quoted);
        let message = message![
            format!("under {under}, {yes} was read as yes and {no} as no; "),
            "if they are values, give ",
            Setting::Scale.set("nominal").for_column(heading)
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    Some(options.clone().cross(yes).blank(no))
}

/// The two texts with the likelier yes first.
pub(super) fn yes_first<'a>(one: &'a str, other: &'a str) -> (&'a str, &'a str) {
    let is_likely = |yes: &str, no: &str| {
        let (yes_word, no_word) = (yes.to_lowercase(), no.to_lowercase());
        let negation = no_word.strip_suffix(&yes_word).map(|it| it.trim_end_matches([' ', '-']));
        is_known_pair(yes, no)
            || Signs::of(yes).meets(Signs::Y | Signs::T)
            || Signs::of(no).meets(Signs::N | Signs::F)
            || matches!(&*no_word, "off" | "absent" | "disabled" | "fail" | "negative")
            || matches!(negation, Some("un" | "in" | "non" | "no" | "not" | "nicht"))
    };
    if is_likely(other, one) && !is_likely(one, other) { (other, one) } else { (one, other) }
}

fn is_known_pair(yes: &str, no: &str) -> bool {
    PAIRS.iter().any(|pair| is_same_mark(pair.0, yes) && is_same_mark(pair.1, no))
}
