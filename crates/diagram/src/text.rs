//! Turns lists of names into blocks of text of known size.

use crate::geometry::Point;

pub(crate) const FONT_SIZE: f64 = 12.0;
pub(crate) const LINE_HEIGHT: f64 = 14.0;

/// A wider word is broken after its punctuation.
const WIDEST_WORD: f64 = 140.0;
/// Longer names end in an ellipsis.
const LONGEST_NAME: usize = 60;

/// Lines of printable characters.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    pub(crate) lines: Vec<String>,
}

impl Text {
    pub(crate) fn line(line: impl Into<String>) -> Self {
        Self { lines: vec![line.into()] }
    }

    /// At most `most` names, separated by commas, and then the number left out: once for each way
    /// of breaking that at one of the `line_widths`, and never for no names.
    pub(crate) fn shapes(names: &[&str], most: usize, line_widths: &[f64]) -> Vec<Self> {
        let items = shortened(names, most);
        let mut shapes: Vec<Self> =
            line_widths.iter().map(|&line_width| Self::list(&items, line_width)).collect();
        shapes.retain(|shape| !shape.lines.is_empty());
        shapes.dedup();
        shapes
    }

    fn list(items: &[String], line_width: f64) -> Self {
        let mut lines: Vec<String> = Vec::new();
        let mut is_line_open = false;
        for (index, item) in items.iter().enumerate() {
            let item = if index + 1 < items.len() { format!("{item},") } else { item.clone() };
            let pieces =
                if item.starts_with('…') { vec![item.clone()] } else { wrap(&item, line_width) };
            match lines.last_mut() {
                Some(line) if is_line_open && width(line) + width(&item) < line_width => {
                    line.push(' ');
                    line.push_str(&item);
                }
                _ => lines.extend_from_slice(&pieces),
            }
            is_line_open = pieces.len() == 1;
        }
        Self { lines }
    }

    pub(crate) fn size(&self) -> Point {
        let widest = self.lines.iter().map(|line| width(line)).fold(0.0, f64::max);
        Point::new(widest, LINE_HEIGHT * self.lines.len() as f64)
    }
}

/// The names as a set on one line, such as `{a, b, … 3 more}`.
pub(crate) fn braced(names: &[&str], most: usize) -> String {
    format!("{{{}}}", shortened(names, most).join(", "))
}

fn shortened(names: &[&str], most: usize) -> Vec<String> {
    let count = names.len();
    let mut items: Vec<String> = names.iter().take(most).copied().map(printable).collect();
    if most == 0 && count > 0 {
        items.push(format!("… {count}"));
    } else if count > most {
        items.push(format!("… {} more", count - most));
    }
    items
}

/// Replaces what no format can show, and what would reorder the text around it.
fn printable(name: &str) -> String {
    let visible = |character: char| match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    };
    let mut shown: String = name.chars().take(LONGEST_NAME).map(visible).collect();
    if name.chars().nth(LONGEST_NAME).is_some() {
        shown.push('…');
    }
    if shown.trim().is_empty() { "“”".to_owned() } else { shown }
}

/// Breaks at spaces and within very wide words, into lines of about equal width.
fn wrap(item: &str, line_width: f64) -> Vec<String> {
    let target = width(item) / (width(item) / (1.15 * line_width)).ceil().max(1.0);
    let mut lines: Vec<String> = Vec::new();
    for word in item.split(' ').filter(|word| !word.is_empty()) {
        let is_wide = width(word) > WIDEST_WORD;
        let parts = word.split_inclusive(|character| is_wide && "_-/.:=".contains(character));
        for (index, part) in parts.enumerate() {
            match lines.last_mut() {
                Some(line)
                    if width(line) + width(part) / 2.0 < target
                        || width(part) < 1.5 * FONT_SIZE =>
                {
                    line.push_str(if index == 0 { " " } else { "" });
                    line.push_str(part);
                }
                _ => lines.push(part.to_owned()),
            }
        }
    }
    lines
}

/// The width in Helvetica and the fonts that share its metrics; a generous guess beyond ASCII.
fn width(line: &str) -> f64 {
    let thousandths = |character: char| match character {
        'i' | 'j' | 'l' | '\'' => 222,
        ' ' | '!' | ',' | '.' | '/' | ':' | ';' | 'I' | '[' | '\\' | ']' | 'f' | 't' | '|' => 278,
        '(' | ')' | '-' | '`' | 'r' | '{' | '}' | '"' | '*' => 340,
        'J' | 'c' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' => 500,
        '+' | '<' | '=' | '>' | '~' | 'F' | 'T' | 'Z' => 611,
        '&' | 'A' | 'B' | 'E' | 'K' | 'P' | 'S' | 'V' | 'X' | 'Y' => 667,
        'C' | 'D' | 'H' | 'N' | 'R' | 'U' | 'w' => 722,
        'G' | 'O' | 'Q' => 778,
        'M' | 'm' => 833,
        '%' | '@' | 'W' => 950,
        '\u{300}'..='\u{36f}' => 0,
        '\u{1f000}'..='\u{1faff}' => 1300,
        '\u{1100}'..='\u{11ff}' | '\u{2000}'.. => 1000,
        _ if character.is_ascii() => 556,
        _ if character.is_uppercase() => 850,
        _ => 660,
    };
    f64::from(line.chars().map(thousandths).sum::<u32>()) * FONT_SIZE / 1000.0
}
