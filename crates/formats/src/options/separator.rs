//! The character between fields.

use std::str::FromStr;

use crate::diagnostics::{Error, Result, quoted};

/// The character between the fields of delimited text.
///
/// It parses from one ASCII punctuation mark, or from `tab`, `\t`, `space`, `comma`, `semicolon`
/// or `pipe`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Separator(pub(crate) u8);

impl Separator {
    /// `,`
    pub const COMMA: Self = Self(b',');
    /// `;`
    pub const SEMICOLON: Self = Self(b';');
    /// The tab character.
    pub const TAB: Self = Self(b'\t');
    /// `|`
    pub const PIPE: Self = Self(b'|');
}

impl FromStr for Separator {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.to_ascii_lowercase().as_bytes() {
            b"tab" | b"\\t" | b"\t" => Ok(Self::TAB),
            b"space" | b" " => Ok(Self(b' ')),
            b"comma" => Ok(Self::COMMA),
            b"semicolon" => Ok(Self::SEMICOLON),
            b"pipe" => Ok(Self::PIPE),
            &[mark] if mark.is_ascii_punctuation() && mark != b'"' => Ok(Self(mark)),
            _ => Err(Error::invalid_option(format!(
                "{} is no separator; give one punctuation mark, tab or space",
                quoted(text)
            ))),
        }
    }
}
