//! Names as TeX that prints them.

use std::fmt::{self, Display, Formatter, Write};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::portable::portable;

/// Defines `\fcatext{0416}{Жук}`, which sets its text if the font has the character with that code.
/// Otherwise it warns, and sets the code in a box. It must come before any name that
/// [is foreign](is_foreign).
pub const FOREIGN_MACRO: &str = r#"% Some names need LuaLaTeX or XeLaTeX, and a font that has their script.
\providecommand{\fcatext}{\afterassignment\fcaset\def\fcacode}%
\def\fcaset{\let\fcanext\fcalack \ifdefined\Umathchar
  \iffontchar\font\string"\fcacode\relax \let\fcanext\empty \fi\fi \fcanext}%
\def\fcalack{\PackageWarning{triadica}{The font lacks U+\fcacode}%
  {\fboxsep=0.5pt\fbox{\tiny\fcacode}}\csname @gobble\endcsname}%
"#;

/// Displays as TeX that prints the text.
#[derive(Clone, Copy, Debug)]
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        // pdfLaTeX can set é, but not an e and an accent.
        let mut characters = self.0.nfc().peekable();
        while let Some(first) = characters.next() {
            if let Some(tex) = portable(first) {
                out.write_str(&tex)?;
                continue;
            }
            // XeTeX joins letters only if no command stands between them.
            write!(out, r"\fcatext{{{:04X}}}{{{first}", u32::from(first))?;
            while let Some(next) = characters.next_if(|&next| goes_with(first, next)) {
                out.write_char(next)?;
            }
            out.write_char('}')?;
        }
        Ok(())
    }
}

/// Whether the text has characters that need a Unicode engine and a font for them.
///
/// ```
/// assert!(triadica_tex::is_foreign("Жук") && !triadica_tex::is_foreign("größe α"));
/// ```
pub fn is_foreign(text: &str) -> bool {
    !text.is_ascii() && text.nfc().any(|character| portable(character).is_none())
}

/// Whether a font that has the `first` character most likely has the `next` one too.
fn goes_with(first: char, next: char) -> bool {
    // The scripts of East Asia fill many blocks.
    let block = |character| match character {
        '\u{2e80}'..='\u{d7ff}' => u32::MAX,
        _ => u32::from(character) >> 8,
    };
    let is_joiner = matches!(next, '\u{200c}' | '\u{200d}');
    portable(next).is_none()
        && (block(first) == block(next) || is_joiner || is_combining_mark(next))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_character_brings_what_an_engine_or_a_frame_refuses() {
        for character in ('\0'..='\u{3000}').chain('\u{fff0}'..='\u{10010}') {
            let tex = Escaped(&format!("Ж{character}")).to_string().replace(r"\#", "");
            assert!(!tex.contains(|c: char| c.is_control() || "#\u{fffd}".contains(c)), "{tex}");
        }
        assert!(!FOREIGN_MACRO.contains('#'));
    }

    #[test]
    fn every_plain_greek_letter_is_portable() {
        let letters = ('Α'..='Ω').chain('α'..='ω').filter(|letter| letter.is_alphabetic());
        assert!(!is_foreign(&letters.collect::<String>()) && is_foreign("ή"));
        assert_eq!(Escaped("Κο").to_string(), r"$\mathrm{K}$$o$");
    }

    #[test]
    fn a_word_in_one_script_stays_whole() {
        assert_eq!(
            Escaped("Жук日本 e\u{301}").to_string(),
            r"\fcatext{0416}{Жук}\fcatext{65E5}{日本} é"
        );
    }
}
