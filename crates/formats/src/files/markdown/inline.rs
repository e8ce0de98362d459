//! The text that a cell shows, without its markup.

use crate::text::trim;

const SPELLINGS: [(&str, &str); 12] = [
    ("<br>", " "),
    ("<br/>", " "),
    ("<br />", " "),
    ("&nbsp;", " "),
    ("&amp;", "&"),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&quot;", "\""),
    ("&#124;", "|"),
    ("&check;", "✓"),
    ("&cross;", "✗"),
    ("&times;", "×"),
];

pub(super) fn shown(cell: &str) -> String {
    let mut text = trim(cell);
    // Markup counts only around the whole cell, so `a*b*c` and `snake_case` stay as they are.
    for mark in ["***", "**", "__", "*", "_", "`"] {
        let inner = text.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark));
        match inner.filter(|inner| !inner.is_empty() && !inner.contains(mark)) {
            Some(code) if mark == "`" => return code.replace("\\|", "|"),
            Some(inner) => text = inner,
            None => {}
        }
    }
    let link = text.strip_prefix('[').filter(|_| text.ends_with(')'));
    match link.and_then(|rest| rest.split_once("](")).map_or(text, |(label, _)| label) {
        "[x]" | "[X]" => "x".into(),
        "[ ]" => String::new(),
        ":white_check_mark:" | ":heavy_check_mark:" => "✅".into(),
        ":x:" => "❌".into(),
        text => unescaped(text),
    }
}

fn unescaped(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    while let Some(at) = rest.find(['\\', '&', '<']) {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        let (length, shown) = match rest.as_bytes() {
            [b'\\', next, ..] if next.is_ascii_punctuation() => (2, &rest[1..2]),
            _ => (SPELLINGS.iter().find(|(spelling, _)| rest.starts_with(spelling)))
                .map_or((1, &rest[..1]), |&(spelling, shown)| (spelling.len(), shown)),
        };
        text.push_str(shown);
        rest = &rest[length..];
    }
    text + rest
}
