//! Names as they are shown: printable, not too long, and apart from each other in a list.

/// Longer names end in an ellipsis.
const LONGEST_NAME: usize = 60;
/// The comma, and those of other scripts that look or work like it.
const COMMAS: [char; 5] = [',', '，', '、', '،', '‚'];

/// The names as a set on one line, such as `{a, b, … 3 more}`.
pub(crate) fn braced(names: &[&str], most: usize) -> String {
    format!("{{{}}}", shortened(names, most).join(", "))
}

/// The items of a list: at most `most` names, and then the number left out.
pub(super) fn shortened(names: &[&str], most: usize) -> Vec<String> {
    let count = names.len();
    let mut items: Vec<String> =
        names.iter().take(most).map(|name| set_apart(printable(name))).collect();
    if most == 0 && count > 0 {
        items.push(format!("… {count}"));
    } else if count > most {
        items.push(format!("… {} more", count - most));
    }
    items
}

/// Replaces what no format can show, and what would reorder the text around it.
pub(super) fn printable(name: &str) -> String {
    let visible = |character: char| match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    };
    let mut shown: String = name.chars().take(LONGEST_NAME).map(visible).collect();
    if name.chars().nth(LONGEST_NAME).is_some() {
        shown.push('…');
    }
    shown
}

/// Quotes a name that could be taken for two names, for none, or for the count that ends a list.
/// As in CSV, a closing quote within is doubled, so that a list can be read in one way only.
fn set_apart(name: String) -> String {
    let trimmed = name.trim();
    if trimmed.is_empty() || trimmed.contains(COMMAS) || trimmed.starts_with(['“', '…']) {
        format!("“{}”", trimmed.replace('”', "””"))
    } else {
        name
    }
}
