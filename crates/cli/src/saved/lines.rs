//! Rules written by hand, one on each line: `cold, wet -> icy`.

use anyhow::{Context, Result, bail, ensure};

use super::{
    Written,
    numbering::{Name, WrittenRule},
};

const ARROWS: [&str; 5] = ["-->", "==>", "->", "=>", "→"];

pub(super) fn parse(text: &str) -> Result<Written<'_>> {
    let mut rules = Vec::new();
    let lines = text.lines().flat_map(|line| line.split('\r')).map(str::trim);
    for (line, number) in lines.zip(1..) {
        if !line.is_empty() && !line.starts_with('#') {
            rules.push(rule(line).with_context(|| format!("line {number}"))?);
        }
    }
    ensure!(!text.trim().is_empty(), "the file is empty; expected rules such as a, b -> c");
    Ok(Written { bases: vec![(Vec::new(), rules)], ..Written::default() })
}

fn rule(line: &str) -> Result<WrittenRule<'_>> {
    let (premise, rest) = side(line)?;
    let Some(rest) = ARROWS.iter().find_map(|arrow| rest.strip_prefix(arrow)) else {
        bail!("expected a rule such as a, b -> c, or a result saved with --format json");
    };
    if rest.trim() == "(everything)" {
        return Ok(WrittenRule { premise, conclusion: None, support: None });
    }
    let (conclusion, rest) = side(rest)?;
    ensure!(rest.is_empty(), "expected the end of the rule, found {rest}");
    Ok(WrittenRule { premise, conclusion: Some(conclusion), support: None })
}

/// The names at the start of `text`, perhaps within braces, and what follows them.
fn side(text: &str) -> Result<(Vec<Name<'_>>, &str)> {
    let text = text.trim_start();
    let mut rest = text.strip_prefix(['{', '∅']).unwrap_or(text);
    let mut names = Vec::new();
    loop {
        rest = rest.trim_start();
        if let Some(quoted) = rest.strip_prefix('"') {
            let end = closing_quote(quoted).context("a quotation mark is not closed")?;
            names.push(Name(quoted[..end].replace("\"\"", "\"").into()));
            rest = quoted[end + 1..].trim_start();
        } else {
            let ends = ARROWS.iter().chain(&[",", "}"]).filter_map(|mark| rest.find(mark));
            let (name, after) = rest.split_at(ends.min().unwrap_or(rest.len()));
            names.extend((!name.is_empty()).then(|| Name(name.trim_end().into())));
            rest = after;
        }
        match rest.strip_prefix(',') {
            Some(after) => rest = after,
            None => return Ok((names, rest.strip_prefix('}').unwrap_or(rest).trim_start())),
        }
    }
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
