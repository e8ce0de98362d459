//! Rules written by hand, one on each line: `cold, wet -> icy`.

use super::{
    foreign,
    written::{Name, Written, WrittenBase, WrittenRule},
};
use crate::{
    diagnostics::{Error, Result, Setting, quoted},
    message,
    text::filled_lines,
};

const ARROWS: [&str; 6] = ["-->", "==>", "->", "=>", "→", "⇒"];
const DOUBLE_ARROWS: [&str; 6] = ["<-->", "<==>", "<->", "<=>", "↔", "⇔"];
const EVERYTHING: &str = "(everything)";

pub(super) fn parse(text: &str) -> Result<Written<'_>> {
    if filled_lines(text).next().is_none() {
        return Err(Error::malformed("the file is empty; expected rules such as a, b -> c"));
    }
    let lines = filled_lines(text).filter(|(_, line)| !line.starts_with('#'));
    let mut implications = Vec::new();
    for (number, line) in lines {
        implications.extend(rules(line).map_err(|error| error.on_line(number))?);
    }
    let base = WrittenBase { implications, ..WrittenBase::default() };
    Ok(Written { bases: vec![base], ..Written::default() })
}

pub(super) fn needs_quotes(name: &str) -> bool {
    name.is_empty()
        || name.trim() != name
        || name.starts_with(['"', '∅'])
        || name.contains('{')
        || name == EVERYTHING
        || end_of_name(name) < name.len()
        || foreign::objection(name).is_some()
}

/// The rule on a line, and its converse if the arrow points both ways.
fn rules(line: &str) -> Result<Vec<WrittenRule<'_>>> {
    let rule = |premise, conclusion| WrittenRule { premise, conclusion, support: None };
    let (premise, rest) = side(line)?;
    let after = |arrows: &[&str]| arrows.iter().find_map(|arrow| rest.strip_prefix(arrow));
    let is_equivalence = after(&DOUBLE_ARROWS).is_some();
    let Some(rest) = after(&DOUBLE_ARROWS).or_else(|| after(&ARROWS)) else {
        return Err(Error::malformed(message![
            "expected a rule such as a, b -> c, or a result saved with ",
            Setting::Format.set("json"),
        ]));
    };
    let is_over = |rest: &str| rest.is_empty() || is_comment(rest);
    if rest.trim().strip_prefix(EVERYTHING).is_some_and(|rest| is_over(rest.trim_start())) {
        return Ok(vec![rule(premise, None)]);
    }
    let (conclusion, rest) = side(rest)?;
    if !is_over(rest) {
        let message = format!("expected the end of the rule, found {}", quoted(rest));
        return Err(Error::malformed(message));
    }
    let converse = is_equivalence.then(|| rule(conclusion.clone(), Some(premise.clone())));
    Ok([rule(premise, Some(conclusion))].into_iter().chain(converse).collect())
}

fn is_comment(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| rest.chars().next().is_none_or(char::is_whitespace))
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
            if let Some(objection) = foreign::objection(name.trim_end()) {
                return Err(Error::ambiguous(message![quoted(name.trim_end()), " ", objection])
                    .with_advice("if it is a name, put it in double quotes"));
            }
            names.extend((!name.is_empty()).then(|| Name(name.trim_end().into())));
            rest = after;
        }
        match rest.strip_prefix(',') {
            Some(after) => rest = after,
            None => return Ok((names, rest.strip_prefix('}').unwrap_or(rest).trim_start())),
        }
    }
}

/// Where a name without quotes ends: at a comma, a closing brace, an arrow or a comment.
fn end_of_name(text: &str) -> usize {
    let is_end = |at: usize| {
        let (before, rest) = text.split_at(at);
        let mut marks = ARROWS.iter().chain(&DOUBLE_ARROWS).chain(&[",", "}"]);
        marks.any(|mark| rest.starts_with(mark))
            || is_comment(rest) && before.chars().next_back().is_none_or(char::is_whitespace)
    };
    text.char_indices().map(|(at, _)| at).find(|&at| is_end(at)).unwrap_or(text.len())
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
