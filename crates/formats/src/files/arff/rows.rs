//! The rows below `@data`.

use std::borrow::Cow;

use super::{
    header::{Column, Kind},
    tokens::{Token, tokens},
};
use crate::diagnostics::{Error, Result, counted, quoted};

pub(super) struct Row<'a> {
    /// The values that are listed, each with its column, ascending. `None` is a missing one.
    pub(super) values: Vec<(usize, Option<Cow<'a, str>>)>,
    pub(super) is_sparse: bool,
    pub(super) has_weight: bool,
}

pub(super) fn parse<'a>(text: &'a str, columns: &[Column<'_>]) -> Result<Row<'a>> {
    let mut words = tokens(text)?;
    let has_weight = matches!(words[..], [_, .., Token::Open, Token::Word(_), Token::Close]);
    words.truncate(words.len() - if has_weight { 3 } else { 0 });
    let is_sparse = matches!(words[..], [Token::Open, .., Token::Close]);
    let mut values = Vec::with_capacity(words.len());
    if is_sparse {
        for entry in words[1..words.len() - 1].chunks(2) {
            let least = values.last().map_or(0, |(previous, _)| previous + 1);
            let index = match &entry[0] {
                Token::Word(index) => index.parse().ok(),
                _ => None,
            };
            let index = index.filter(|index| (least..columns.len()).contains(index));
            let (Some(index), Some(word)) = (index, entry.get(1)) else {
                let count = columns.len();
                let message = format!("expected rising indices below {count}, each with its value");
                return Err(Error::malformed(message));
            };
            values.push((index, value(word.clone(), &columns[index])?));
        }
    } else if words.len() == columns.len() {
        for (index, word) in words.into_iter().enumerate() {
            values.push((index, value(word, &columns[index])?));
        }
    } else {
        let message =
            format!("expected {}, found {}", counted(columns.len(), "value"), words.len());
        return Err(Error::malformed(message)
            .with_advice("a value with spaces needs quotes, and a missing one is a ?"));
    }
    Ok(Row { values, is_sparse, has_weight })
}

fn value<'a>(word: Token<'a>, column: &Column<'_>) -> Result<Option<Cow<'a, str>>> {
    match (word, &column.kind) {
        (Token::Missing, _) => Ok(None),
        (Token::Word(word), Kind::Nominal { values, .. }) if !values.contains(&*word) => {
            let (word, name) = (quoted(&word), quoted(&column.name));
            Err(Error::malformed(format!("{word} is not among the declared values of {name}")))
        }
        (Token::Word(word), _) => Ok(Some(word)),
        _ => Err(Error::malformed("expected a value, found a brace")),
    }
}
