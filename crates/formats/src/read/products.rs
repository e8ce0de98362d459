//! Lines of three words: Data-Peeler's products, or else delimited text with spaces in it.

use crate::{
    diagnostics::{Error, Result, Setting, WarningKind},
    input::Notes,
    message,
    options::Format,
    text::mark,
};

/// So many lines do not all have three words by chance.
const BEYOND_CHANCE: usize = 20;

pub(super) fn has_three_lists(line: &str) -> bool {
    let is_list = |field: &str| !field.starts_with(',') && !field.ends_with(',');
    line.split_ascii_whitespace().count() == 3 && line.split_ascii_whitespace().all(is_list)
}

/// Whether lines of three words show the sets that only Data-Peeler has.
pub(super) fn show_sets(lines: &[&str]) -> Result<bool> {
    let in_every_line = |mark| lines.iter().all(|line| line.contains(mark));
    let commas = |line: &str| line.matches(',').count();
    if [';', '\t', '|', '"'].into_iter().any(in_every_line) || lines.iter().all(|l| commas(l) == 0)
    {
        return Ok(false);
    }
    let is_set =
        |line: &str, field| line.split_whitespace().nth(field).is_some_and(|f| f.contains(','));
    let (other, is_clear) = if lines.windows(2).any(|pair| commas(pair[0]) != commas(pair[1])) {
        // `rye bread,green tea` has its commas in the middle word.
        let has_letters = lines.iter().any(|line| line.contains(char::is_alphabetic));
        let may_be_baskets = has_letters && lines.iter().all(|line| is_set(line, 1));
        (Format::Baskets, !may_be_baskets || lines.len() >= BEYOND_CHANCE)
    } else if lines.iter().any(|line| is_set(line, 0) || is_set(line, 1)) {
        return Ok(false);
    } else {
        (Format::Csv, false)
    };
    if is_clear {
        return Ok(true);
    }
    Err(Error::ambiguous("the fields may be separated by spaces or by commas").with_advice(
        message![
            "choose with ",
            Setting::InputFormat.set(Format::DataPeeler),
            " or ",
            Setting::InputFormat.set(other)
        ],
    ))
}

/// Tables are called `.data` too, and one with three columns has three words in each line.
pub(super) fn warn_if_table(lines: &[&str], notes: &mut Notes) {
    let [first, body @ ..] = lines else { return };
    let ends_in_marks =
        |line: &&str| line.split_whitespace().skip(1).all(|word| mark(word).is_some());
    let is_quoted = first.starts_with('"') && first.contains("\" ");
    if is_quoted || !body.is_empty() && body.iter().all(ends_in_marks) {
        let advice = Setting::Separator.set("space");
        let message = message!["read as Data-Peeler's triples; if this is a table, give ", advice];
        notes.warn(WarningKind::GuessedLayout, message);
    }
}
