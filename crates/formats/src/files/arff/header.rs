//! The declarations above `@data`.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::tokens::{Token, tokens};
use crate::{
    diagnostics::{Error, Result, quoted},
    input::Watch,
    text::trim,
};

pub(super) struct Column<'a> {
    pub(super) name: Cow<'a, str>,
    pub(super) kind: Kind<'a>,
}

pub(super) enum Kind<'a> {
    Number,
    Text,
    Date,
    Nominal { first: Cow<'a, str>, values: FxHashSet<Cow<'a, str>> },
}

/// The columns, and the line of `@data`.
pub(super) fn read<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    watch: &Watch,
) -> Result<(Vec<Column<'a>>, usize)> {
    let mut columns = Vec::new();
    while let Some((line, text)) = lines.next() {
        watch.go_on()?;
        let keyword = text.split(|c: char| c.is_whitespace() || c == '%').next().unwrap_or(text);
        match keyword.to_ascii_lowercase().as_str() {
            // The dialect of KEEL names its inputs and outputs.
            "" | "@relation" | "@inputs" | "@input" | "@outputs" | "@output" => {}
            "@data" if !columns.is_empty() => return Ok((columns, line)),
            "@attribute" => {
                let mut words = tokens(text).map_err(|error| error.on_line(line))?;
                let is_open = words.contains(&Token::Open);
                while is_open && words.last() != Some(&Token::Close) {
                    let Some((line, more)) = lines.next() else { break };
                    words.extend(tokens(more).map_err(|error| error.on_line(line))?);
                }
                columns.push(column(&words).map_err(|error| error.on_line(line))?);
            }
            _ => {
                let message = format!("expected @attribute, found {}", quoted(text));
                return Err(Error::malformed(message).on_line(line));
            }
        }
    }
    Err(Error::malformed("expected ARFF's line @data, found the end of the file"))
}

fn column<'a>(words: &[Token<'a>]) -> Result<Column<'a>> {
    let (name, kind) = match words {
        [_, Token::Word(name), Token::Open, values @ .., Token::Close] => (name, nominal(values)?),
        [_, Token::Word(name), Token::Word(kind), ..] => (name, named_kind(kind)?),
        _ => return Err(Error::malformed("expected a name and a type after @attribute")),
    };
    if trim(name).is_empty() {
        return Err(Error::malformed("this attribute has no name"));
    }
    Ok(Column { name: name.clone(), kind })
}

fn named_kind(name: &str) -> Result<Kind<'static>> {
    // A range may follow, as in `real[0,1]`.
    match name.split('[').next().unwrap_or(name).to_ascii_lowercase().as_str() {
        "numeric" | "real" | "integer" => Ok(Kind::Number),
        "string" => Ok(Kind::Text),
        "date" => Ok(Kind::Date),
        "relational" => {
            Err(Error::unsupported("a relational attribute holds a table in each cell")
                .with_advice("flatten it in Weka first"))
        }
        _ => Err(Error::malformed(format!("{} is no type of ARFF", quoted(name)))
            .with_advice("a name with spaces needs quotes")),
    }
}

fn nominal<'a>(listed: &[Token<'a>]) -> Result<Kind<'a>> {
    let value = |token: &Token<'a>| match token {
        Token::Word(word) => Ok(word.clone()),
        Token::Missing => Ok(Cow::Borrowed("?")),
        Token::Open | Token::Close => Err(Error::malformed("expected a value, found a brace")),
    };
    let first = listed.first().map(value).transpose()?.unwrap_or_default();
    Ok(Kind::Nominal { first, values: listed.iter().map(value).collect::<Result<_>>()? })
}
