//! Signs that a name without quotes is really part of another notation for rules.

/// Why `name` cannot be taken as it stands, if it cannot.
pub(super) fn objection(name: &str) -> Option<&'static str> {
    let after_number = name.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_numbered = after_number.len() < name.len();
    let follows_number =
        |marks: &[&str]| is_numbered && marks.iter().any(|mark| after_number.starts_with(mark));
    let mut words = name.split_whitespace();
    if has_count_in_angles(name) {
        Some("looks like a rule of ConExp; delete its numbers, and put commas between its names")
    } else if follows_number(&["  ", "\t"]) || name.starts_with('…') {
        Some("looks like the text that `implications` prints; save that with --format json")
    } else if follows_number(&[". ", ") ", ": "])
        || name.starts_with("- ")
        || name.starts_with("* ")
    {
        Some("starts like an item of a list; delete the number or the bullet")
    } else if words.clone().any(|word| word.starts_with('#')) {
        Some("may hold a comment; put a space after the #")
    } else if name.ends_with(';') || name.contains("; ") {
        Some("has a semicolon; put commas between names, and each rule on its own line")
    } else if name.starts_with("> ")
        || name.contains('←')
        || words.clone().any(|word| word == "<-")
        || words.next_back().is_some_and(|last| last != name && matches!(last, "-" | "=" | "<"))
    {
        Some("holds part of an arrow; write -> or <->")
    } else {
        None
    }
}

/// As in `< 3 >`.
fn has_count_in_angles(name: &str) -> bool {
    let mut insides = name.split('<').skip(1).filter_map(|rest| rest.split_once('>'));
    insides.any(|(inside, _)| inside.trim().parse::<u64>().is_ok())
}
