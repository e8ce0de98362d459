//! Clojure data, one level at a time, so that no depth of nesting needs recursion.

use crate::{
    diagnostics::{Error, Result, limits, quoted},
    text::trim,
};

/// The forms in a text, each as it is written.
pub(super) fn forms(text: &str) -> Result<Vec<&str>> {
    let ends_word = |c: char| c.is_whitespace() || ",()[]{}\";".contains(c);
    let (mut forms, mut depth, mut start, mut at) = (Vec::new(), 0, 0, 0);
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        start = if depth == 0 { at } else { start };
        at += match character {
            _ if character == ',' || character.is_whitespace() => {
                at += character.len_utf8();
                continue;
            }
            ';' => {
                at += rest.find('\n').unwrap_or(rest.len());
                continue;
            }
            '(' | '[' | '{' | '#' if character != '#' || rest.starts_with("#{") => {
                depth += 1;
                limits::check(depth, limits::DEPTH, "levels of nesting")?;
                1 + usize::from(character == '#')
            }
            ')' | ']' | '}' => {
                depth = depth.checked_sub(1).ok_or_else(|| unbalanced(rest))?;
                1
            }
            '"' => string_length(rest).ok_or_else(|| unbalanced(rest))?,
            // A character, such as `\(`, may be anything.
            _ => {
                let mut characters = rest.char_indices().skip(1 + usize::from(character == '\\'));
                characters.find(|&(_, c)| ends_word(c)).map_or(rest.len(), |(end, _)| end)
            }
        };
        if depth == 0 {
            forms.push(&text[start..at]);
        }
    }
    if depth == 0 { Ok(forms) } else { Err(unbalanced(&text[start..])) }
}

/// The forms in a set, vector, list or map.
pub(super) fn members(form: &str) -> Result<Vec<&str>> {
    let inner = form.strip_prefix('#').unwrap_or(form).strip_prefix(['(', '[', '{']);
    match inner.and_then(|inner| inner.strip_suffix([')', ']', '}'])) {
        Some(inner) => forms(inner),
        None => Err(Error::malformed(format!("expected a collection, found {}", quoted(form)))),
    }
}

/// A string without its quotes, a keyword without its colon, and anything else as it is written.
pub(super) fn name(form: &str) -> String {
    let Some(string) = form.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) else {
        return trim(form.strip_prefix([':', '\\']).unwrap_or(form)).to_owned();
    };
    let (mut name, mut characters) = (String::new(), string.chars());
    while let Some(character) = characters.next() {
        name.extend(match character {
            '\\' => characters.next().map(|escaped| match escaped {
                'n' | 'r' => '\n',
                't' => '\t',
                other => other,
            }),
            _ => Some(character),
        });
    }
    trim(&name).to_owned()
}

fn string_length(text: &str) -> Option<usize> {
    let mut bytes = text.bytes().enumerate().skip(1);
    loop {
        match bytes.next()? {
            (at, b'"') => return Some(at + 1),
            (_, b'\\') => _ = bytes.next(),
            _ => {}
        }
    }
}

fn unbalanced(text: &str) -> Error {
    Error::malformed(format!("the bracket or quote at {} has no partner", quoted(text)))
}
