//! How wide a line of text is, without a font to ask: a picture must not depend on the machine.

use super::FONT_SIZE;

/// The width in Helvetica and the fonts that share its metrics; a generous guess beyond ASCII.
pub(crate) fn width(line: &str) -> f64 {
    in_pixels(line.chars().map(thousandths).sum())
}

/// The width in DejaVu Sans or Verdana, the widest of the fonts that stand in for Helvetica.
pub(super) fn widest(line: &str) -> f64 {
    let surplus = |character: char| match character {
        '#' | '^' | '{' | '}' | '…' => 300,
        '*' | '/' | '"' | 'I' | 'f' | 'm' | 't' | '[' | ']' | '|' | '\\' | ':' | ';' => 180,
        _ if character.is_ascii() => 110,
        _ => 300,
    };
    in_pixels(line.chars().map(|character| thousandths(character) + surplus(character)).sum())
}

fn in_pixels(thousandths: u32) -> f64 {
    f64::from(thousandths) * FONT_SIZE / 1000.0
}

/// The advance of a character, in thousandths of the font size.
fn thousandths(character: char) -> u32 {
    match character {
        'i' | 'j' | 'l' | '\'' => 222,
        ' ' | '!' | ',' | '.' | '/' | ':' | ';' | 'I' | '[' | '\\' | ']' | 'f' | 't' | '|' => 278,
        '(' | ')' | '-' | '`' | 'r' | '{' | '}' | '"' | '*' | '“' | '”' | '‘' | '’' => 340,
        'J' | 'c' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' => 500,
        'F' | 'T' | 'Z' => 611,
        '&' | 'A' | 'B' | 'E' | 'K' | 'P' | 'S' | 'V' | 'X' | 'Y' => 667,
        // TeX takes the signs from its mathematical fonts, where they are wider.
        '+' | '<' | '=' | '>' | '~' => 730,
        'C' | 'D' | 'H' | 'N' | 'R' | 'U' | 'w' => 722,
        'G' | 'O' | 'Q' => 778,
        'M' | 'm' => 833,
        '%' | '@' | 'W' => 950,
        _ if character.is_ascii() => 556,
        // Accents, joiners and variation selectors.
        '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}' => 0,
        // Ligatures of whole phrases, and dashes of several ems.
        '\u{fdfa}'..='\u{fdfd}' | '\u{2e3a}' | '\u{2e3b}' => 3000,
        // Emoji and cuneiform.
        '\u{1f000}'..='\u{1faff}' | '\u{12000}'..='\u{1254f}' => 1300,
        // The round scripts from Tamil to Sinhala, then Myanmar, Hangul, symbols and East Asia.
        '\u{b80}'..='\u{dff}'
        | '\u{1000}'..='\u{109f}'
        | '\u{1100}'..='\u{11ff}'
        | '\u{2000}'.. => 1000,
        _ if character.is_uppercase() => 850,
        _ => 660,
    }
}
