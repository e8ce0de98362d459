//! Rules written by hand, one on each line: `cold, wet -> icy`.

use super::written::{Name, Written, WrittenBase, WrittenRule};
use crate::{
    error::{Error, Result},
    read::text::filled_lines,
    wording::quoted,
};

const ARROWS: [&str; 5] = ["-->", "==>", "->", "=>", "→"];

pub(super) fn parse(text: &str) -> Result<Written<'_>> {
    if filled_lines(text).next().is_none() {
        return Err(Error::malformed("the file is empty; expected rules such as a, b -> c"));
    }
    let lines = filled_lines(text).filter(|(_, line)| !line.starts_with('#'));
    let rules = lines.map(|(number, line)| rule(line).map_err(|error| error.on_line(number)));
    let base = WrittenBase { conditions: Vec::new(), implications: rules.collect::<Result<_>>()? };
    Ok(Written { bases: vec![base], ..Written::default() })
}

fn rule(line: &str) -> Result<WrittenRule<'_>> {
    let (premise, rest) = side(line)?;
    let Some(rest) = ARROWS.iter().find_map(|arrow| rest.strip_prefix(arrow)) else {
        return Err(Error::malformed(
            "expected a rule such as a, b -> c, or a result saved with --format json",
        ));
    };
    if rest.trim() == "(everything)" {
        return Ok(WrittenRule { premise, conclusion: None, support: None });
    }
    let (conclusion, rest) = side(rest)?;
    if !rest.is_empty() {
        let message = format!("expected the end of the rule, found {}", quoted(rest));
        return Err(Error::malformed(message));
    }
    Ok(WrittenRule { premise, conclusion: Some(conclusion), support: None })
}

/// The names at the start of `text`, perhaps within braces, and what follows them.
fn side(text: &str) -> Result<(Vec<Name<'_>>, &str)> {
    let text = text.trim_start();
    let mut rest = text.strip_prefix(['{', '∅']).unwrap_or(text);
    let mut names = Vec::new();
    loop {
        rest = rest.trim_start();
        if let Some(inner) = rest.strip_prefix('"') {
            let end = closing_quote(inner)
                .ok_or_else(|| Error::malformed("a quotation mark is not closed"))?;
            names.push(Name(inner[..end].replace("\"\"", "\"").into()));
            rest = inner[end + 1..].trim_start();
        } else {
            let (name, after) = rest.split_at(end_of_name(rest));
            names.extend((!name.is_empty()).then(|| Name(name.trim_end().into())));
            rest = after;
        }
        match rest.strip_prefix(',') {
            Some(after) => rest = after,
            None => return Ok((names, rest.strip_prefix('}').unwrap_or(rest).trim_start())),
        }
    }
}

/// Where a name without quotes ends: at a comma, a closing brace or an arrow.
fn end_of_name(text: &str) -> usize {
    let is_end = |rest: &str| ARROWS.iter().chain(&[",", "}"]).any(|mark| rest.starts_with(mark));
    text.char_indices().map(|(at, _)| at).find(|&at| is_end(&text[at..])).unwrap_or(text.len())
}

/// The first quotation mark that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut quotes = text.match_indices('"').map(|(at, _)| at).peekable();
    loop {
        let at = quotes.next()?;
        if quotes.next_if_eq(&(at + 1)).is_none() {
            return Some(at);
        }
    }
}
