//! The values that one cell lists.

use std::borrow::Cow;

use super::lines::trim;

/// The values in a cell: those of a list in brackets, or else those between the separators.
pub(crate) fn list_items(cell: &str, separator: Option<char>) -> Vec<Cow<'_, str>> {
    let mut items = bracketed(cell, separator).unwrap_or_else(|| match separator {
        Some(separator) => split(cell, separator).map(Cow::Borrowed).collect(),
        None => vec![cell.into()],
    });
    items.retain(|item| !item.is_empty());
    items
}

/// A comma in parentheses, as in `fruit (fresh, dried), tea`, belongs to its value.
pub(super) fn split(cell: &str, separator: char) -> impl Iterator<Item = &str> {
    let is_balanced = cell.matches('(').count() == cell.matches(')').count();
    let mut depth = 0_usize;
    let separates = move |character: char| {
        match character {
            '(' if is_balanced && separator != '|' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == separator && depth == 0
    };
    cell.split(separates).map(trim)
}

/// The items of a list as JSON, Python, NumPy, R or PostgreSQL prints it.
pub(super) fn bracketed(cell: &str, separator: Option<char>) -> Option<Vec<Cow<'_, str>>> {
    if matches!(cell, "set()" | "frozenset()" | "()" | "character(0)") {
        return Some(Vec::new());
    }
    let between = |open: &str, close: &str| cell.strip_prefix(open)?.strip_suffix(close);
    let mut rest = [("[", "]"), ("{", "}"), ("c(", ")"), ("frozenset({", "})")]
        .iter()
        .find_map(|(open, close)| between(open, close))
        // Plain parentheses are a tuple only around quotes, and otherwise a remark.
        .or_else(|| between("(", ")").filter(|inner| inner.starts_with(['\'', '"'])))?;
    let separator = separator.filter(|&given| rest.contains(given)).unwrap_or(',');
    let mut items = Vec::new();
    loop {
        rest = rest.trim_start_matches(|c: char| c == separator || c == ',' || c.is_whitespace());
        let Some(first) = rest.chars().next() else { return Some(items) };
        if first == '\'' || first == '"' {
            let (item, after) = in_quotes(&rest[1..], first)?;
            items.push(item);
            rest = after;
            continue;
        }
        let (item, after) = rest.split_once(separator).unwrap_or((rest, ""));
        if item.starts_with(':') || item.contains(['[', ']', '{', '}']) {
            return None;
        }
        if !matches!(trim(item), "None" | "null" | "NULL" | "nan" | "NA") {
            items.push(trim(item).into());
        }
        rest = after;
    }
}

/// The text up to the closing `quote`, with its escapes undone, and what follows it.
fn in_quotes(text: &str, quote: char) -> Option<(Cow<'_, str>, &str)> {
    let mut is_escaped = false;
    let end = text.find(|character| {
        let closes = character == quote && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        closes
    })?;
    let (inner, after) = (&text[..end], &text[end + 1..]);
    if !inner.contains('\\') {
        return Some((trim(inner).into(), after));
    }
    let plain = serde_json::from_str::<String>(&format!("\"{inner}\""))
        .unwrap_or_else(|_| inner.replace("\\'", "'").replace("\\\\", "\\"));
    Some((trim(&plain).to_owned().into(), after))
}
