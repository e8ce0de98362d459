//! Signs that a name without quotes is really part of another notation for rules.

use crate::{
    diagnostics::{Message, Setting},
    message,
};

/// Why `name` cannot be taken as it stands, if it cannot.
pub(super) fn objection(name: &str) -> Option<Message> {
    let after_number = name.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_numbered = after_number.len() < name.len();
    let follows_number =
        |marks: &[&str]| is_numbered && marks.iter().any(|mark| after_number.starts_with(mark));
    let mut words = name.split_whitespace();
    if has_count_in_angles(name) {
        Some(message![
            "looks like a rule of ConExp; delete its numbers, and put commas between its names"
        ])
    } else if follows_number(&["  ", "\t"]) || name.starts_with('…') {
        Some(message![
            "looks like the text that `implications` prints; save that with ",
            Setting::Format.set("json")
        ])
    } else if follows_number(&[". ", ") ", ": "])
        || name.starts_with("- ")
        || name.starts_with("* ")
    {
        Some(message!["starts like an item of a list; delete the number or the bullet"])
    } else if words.clone().any(|word| word.starts_with('#')) {
        Some(message!["may hold a comment; put a space after the #"])
    } else if name.ends_with(';') || name.contains("; ") {
        Some(message!["has a semicolon; put commas between names, and each rule on its own line"])
    } else if name.starts_with("> ")
        || name.contains('←')
        || words.clone().any(|word| word == "<-")
        || words.next_back().is_some_and(|last| last != name && matches!(last, "-" | "=" | "<"))
    {
        Some(message!["holds part of an arrow; write -> or <->"])
    } else {
        None
    }
}

/// As in `< 3 >`.
fn has_count_in_angles(name: &str) -> bool {
    let mut insides = name.split('<').skip(1).filter_map(|rest| rest.split_once('>'));
    insides.any(|(inside, _)| inside.trim().parse::<u64>().is_ok())
}
