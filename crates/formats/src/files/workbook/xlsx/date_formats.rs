//! Which styles show a number as a date or a time, the only sign that it is one.

use rustc_hash::FxHashMap;

use crate::{
    diagnostics::Result,
    files::xml::{self, Node, attribute},
    input::Watch,
};

#[derive(Clone, Copy)]
pub(super) struct DateFormat {
    pub(super) shows: Shows,
    /// Whether it shows parts of a second.
    pub(super) has_fraction: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shows {
    Date,
    DateAndTime,
    Time,
    Duration,
}

/// The format of each style that cells can have, if it is one for dates or times.
pub(super) fn date_formats(styles: &str, watch: &Watch) -> Result<Vec<Option<DateFormat>>> {
    let (mut custom, mut ids) = (FxHashMap::default(), Vec::new());
    xml::walk(styles, watch, |path, node, _| {
        let Node::Start(element) = node else { return Ok(()) };
        let id = || attribute(element, "numFmtId").map(|id| id?.parse::<u32>().ok());
        match path {
            [_, "numFmts", "numFmt"] => {
                let code = attribute(element, "formatCode")?.unwrap_or_default();
                custom.extend(id()?.map(|id| (id, of_code(&code))));
            }
            [_, "cellXfs", .., "xf"] => ids.push(id()?.unwrap_or(0)),
            _ => {}
        }
        Ok(())
    })?;
    Ok(ids.iter().map(|id| custom.get(id).copied().unwrap_or_else(|| built_in(*id))).collect())
}

fn built_in(id: u32) -> Option<DateFormat> {
    let shows = match id {
        14..=17 => Shows::Date,
        18..=21 | 45 | 47 => Shows::Time,
        46 | 79 => Shows::Duration,
        // Past 22 are the East Asian and Thai formats, which vary with the locale.
        22 | 27..=36 | 50..=58 | 71..=81 => Shows::DateAndTime,
        _ => return None,
    };
    Some(DateFormat { shows, has_fraction: id == 47 })
}

fn of_code(code: &str) -> Option<DateFormat> {
    let (symbols, is_elapsed) = symbols(code);
    let symbols = ["general", "e+", "e-"].iter().fold(symbols, |all, not| all.replace(not, ""));
    let has_time = symbols.contains(['h', 's']);
    // `m` is the minute beside hours or seconds, and else the month. `b`, `e` and `g` count eras.
    let has_date = symbols.contains(['y', 'd', 'b', 'e', 'g'])
        || symbols.contains("aaa")
        || symbols.contains('m') && !has_time;
    let shows = match (has_date, has_time) {
        _ if is_elapsed => Shows::Duration,
        (true, true) => Shows::DateAndTime,
        (true, false) => Shows::Date,
        (false, true) => Shows::Time,
        (false, false) => return None,
    };
    Some(DateFormat { shows, has_fraction: symbols.contains(".0") })
}

/// The code for positive numbers without its literal text, colour and locale, and whether it has
/// an elapsed time such as `[h]`.
fn symbols(code: &str) -> (String, bool) {
    let (mut symbols, mut is_elapsed) = (String::new(), false);
    let mut characters = code.chars().map(|character| character.to_ascii_lowercase());
    while let Some(character) = characters.next() {
        match character {
            ';' => break,
            '\\' | '_' | '*' => drop(characters.next()),
            '"' => drop(characters.find(|&next| next == '"')),
            '[' => {
                let inside: String = characters.by_ref().take_while(|&next| next != ']').collect();
                is_elapsed |= !inside.is_empty() && inside.chars().all(|c| "hms".contains(c));
            }
            _ => symbols.push(character),
        }
    }
    (symbols, is_elapsed)
}
