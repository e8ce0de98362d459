//! The words of one line. Commas and spaces both separate them, and `%` starts a comment.

use std::borrow::Cow;

use crate::diagnostics::{Error, Result, quoted};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Open,
    Close,
    /// A `?` without quotes.
    Missing,
    Word(Cow<'a, str>),
}

pub(super) fn tokens(mut rest: &str) -> Result<Vec<Token<'_>>> {
    let separates = |c: char| c == ',' || c.is_ascii_whitespace();
    let mut tokens = Vec::new();
    loop {
        rest = rest.trim_start_matches(separates);
        let (token, length) = match rest.chars().next() {
            None | Some('%') => return Ok(tokens),
            Some('{') => (Token::Open, 1),
            Some('}') => (Token::Close, 1),
            Some(quote @ ('\'' | '"')) => quoted_word(rest, quote)?,
            Some(_) => {
                let end = rest.find(|c| separates(c) || c == '{' || c == '}').unwrap_or(rest.len());
                let word = &rest[..end];
                (if word == "?" { Token::Missing } else { Token::Word(word.into()) }, end)
            }
        };
        tokens.push(token);
        rest = &rest[length..];
    }
}

fn quoted_word(text: &str, quote: char) -> Result<(Token<'_>, usize)> {
    let (mut word, mut characters) = (String::new(), text.char_indices().skip(1));
    while let Some((at, character)) = characters.next() {
        match character {
            _ if character == quote => return Ok((Token::Word(word.into()), at + 1)),
            '\\' => word.extend(characters.next().map(|(_, escaped)| match escaped {
                'n' | 'r' => '\n',
                't' => '\t',
                other => other,
            })),
            _ => word.push(character),
        }
    }
    Err(Error::malformed(format!("the quote before {} is not closed", quoted(&text[1..]))))
}
