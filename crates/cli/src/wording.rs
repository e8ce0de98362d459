//! Numbers and names as people read them.

use std::borrow::Cow;

use triadica_formats::SavedRules;

/// `1,234,567`.
pub(crate) fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 class`, `2 classes`.
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') || noun.ends_with('x') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(count))
}

/// `a, b, c, … 12 more`.
pub(crate) fn abridged(items: impl Iterator<Item = impl AsRef<str>>, most: usize) -> String {
    let mut items = items.fuse();
    let mut shown: Vec<_> =
        items.by_ref().take(most).map(|item| item.as_ref().to_owned()).collect();
    match items.count() {
        0 => {}
        rest => shown.push(format!("… {} more", grouped(rest as u64))),
    }
    shown.join(", ")
}

/// A name for a list in a terminal: in quotes if it could be taken for punctuation.
pub(crate) fn shown(name: &str) -> String {
    let is_plain = !SavedRules::needs_quotes(name);
    let name = harmless(name);
    if is_plain { name.into_owned() } else { format!("\"{}\"", name.replace('"', "\"\"")) }
}

/// Spells out the characters that would steer a terminal, break the line or reverse the text.
pub(crate) fn harmless(text: &str) -> Cow<'_, str> {
    if !text.contains(steers) {
        return Cow::Borrowed(text);
    }
    let spelt = |c: char| if steers(c) { c.escape_default().to_string() } else { c.to_string() };
    Cow::Owned(text.chars().map(spelt).collect())
}

/// Whether the character acts on a terminal instead of being shown.
pub(crate) fn steers(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
