//! Numbers and names as people read them.

use std::borrow::Cow;

use triadica_dyadic::Index;
use triadica_formats::{Advice, Message, SavedRules, Setting};
use triadica_implications::Implication;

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

/// `75%`. It is 0% only for none, and 100% only for all. `whole` is above 0.
pub(crate) fn percentage(part: usize, whole: usize) -> String {
    let rounded = (100.0 * part as f64 / whole as f64).round();
    format!("{}%", if part == 0 || part == whole { rounded } else { rounded.clamp(1.0, 99.0) })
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

pub(crate) fn looked_up(names: &[String], members: impl Iterator<Item = impl Index>) -> Vec<&str> {
    members.map(|member| names[member.position()].as_str()).collect()
}

/// `a, b`, or `{}`.
pub(crate) fn listed(names: &[String], members: impl Iterator<Item = impl Index>) -> String {
    listed_up_to(names, members, usize::MAX)
}

/// `a, b, … 3 more`, or `{}`.
pub(crate) fn listed_up_to(
    names: &[String],
    members: impl Iterator<Item = impl Index>,
    most: usize,
) -> String {
    let list = abridged(members.map(|member| shown(&names[member.position()])), most);
    if list.is_empty() { "{}".to_owned() } else { list }
}

/// As [`listed`], for all of these names.
pub(crate) fn joined(names: &[String]) -> String {
    listed(names, 0..names.len())
}

/// `a, b and c`.
pub(crate) fn all_of(items: &[String]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// `a, b → c`.
pub(crate) fn arrow(attributes: &[String], implication: &Implication) -> String {
    let [premise, conclusion] = [implication.premise(), implication.conclusion()]
        .map(|side| listed(attributes, side.iter()));
    format!("{premise} → {conclusion}")
}

/// The advice to use each of these settings.
pub(crate) fn advised(settings: impl IntoIterator<Item = Setting>) -> Vec<Advice> {
    settings.into_iter().map(Setting::advised).collect()
}

/// `a, b or c`.
pub(crate) fn one_of(choices: &[Advice]) -> Message {
    choices.iter().enumerate().fold(Message::default(), |text, (position, choice)| {
        let before = match position {
            0 => "",
            _ if position + 1 == choices.len() => " or ",
            _ => ", ",
        };
        text.then(before).then(choice.clone())
    })
}

/// A name for a list in a terminal: in quotes if it could be taken for punctuation.
pub(crate) fn shown(name: &str) -> String {
    let is_plain = !SavedRules::needs_quotes(name);
    let name = harmless(name);
    if is_plain { name.into_owned() } else { format!("\"{}\"", name.replace('"', "\"\"")) }
}

/// Spells out the characters that would steer a terminal, break the line or reverse the text.
pub fn harmless(text: &str) -> Cow<'_, str> {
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
