//! The text that a cell shows, without its markup.

use crate::text::trim;

#[rustfmt::skip]
const SPELLINGS: [(&str, &str); 22] = [
    ("<br>", "\n"), ("<br/>", "\n"), ("<br />", "\n"),
    ("<b>", ""), ("</b>", ""), ("<i>", ""), ("</i>", ""), ("<em>", ""), ("</em>", ""),
    ("<strong>", ""), ("</strong>", ""), ("<code>", ""), ("</code>", ""),
    ("&nbsp;", " "), ("&amp;", "&"), ("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""),
    ("&#124;", "|"), ("&check;", "✓"), ("&cross;", "✗"), ("&times;", "×"),
];

const EMPHASES: [&str; 6] = ["*", "**", "***", "_", "__", "___"];

pub(super) fn shown(cell: &str) -> String {
    let (cell, mut at) = (trim(cell), 0);
    let mut text = Text::default();
    while at < cell.len() {
        at += text.take(&cell[..at], &cell[at..]);
    }
    text.pieces.concat()
}

/// A box of a task list as a mark.
pub(super) fn ticked(text: &str) -> &str {
    match trim(text) {
        "[x]" | "[X]" => "x",
        "[ ]" => "",
        _ => text,
    }
}

/// What is shown so far. Markup that opens a span is a piece of its own, emptied when the span closes.
#[derive(Default)]
struct Text<'a> {
    pieces: Vec<&'a str>,
    open_emphases: [Option<usize>; EMPHASES.len()],
    open_brackets: Vec<usize>,
    /// Searching to the end again for each link would take quadratic time.
    has_unclosed_address: bool,
}

impl<'a> Text<'a> {
    /// Takes in the start of `rest`, and gives its length.
    fn take(&mut self, before: &str, rest: &'a str) -> usize {
        let run = |mark: char| &rest[..rest.len() - rest.trim_start_matches(mark).len()];
        match rest.as_bytes() {
            [b'\\', next, ..] if next.is_ascii_punctuation() => self.show(&rest[1..2], 2),
            [b'`', ..] => self.code(run('`'), rest),
            [mark @ (b'*' | b'_'), ..] => self.emphasis(before, run(char::from(*mark)), rest),
            [b'[', ..] => self.open_bracket(&rest[..1]),
            [b'!', b'[', ..] => self.open_bracket(&rest[..2]),
            [b']', ..] => self.close_bracket(rest),
            [b'&' | b'<' | b'\\' | b'!', ..] => {
                let starts = |with: &str| {
                    rest.get(..with.len()).is_some_and(|it| it.eq_ignore_ascii_case(with))
                };
                match SPELLINGS.iter().find(|(spelling, _)| starts(spelling)) {
                    Some((spelling, shown)) => self.show(shown, spelling.len()),
                    None => self.show(&rest[..1], 1),
                }
            }
            _ => {
                let end = rest.find(|c| "\\`*_[]!&<".contains(c)).unwrap_or(rest.len());
                self.show(&rest[..end], end)
            }
        }
    }

    fn show(&mut self, piece: &'a str, length: usize) -> usize {
        self.pieces.push(piece);
        length
    }

    fn code(&mut self, ticks: &'a str, rest: &'a str) -> usize {
        let inner = Some(&rest[ticks.len()..]).filter(|_| ticks.len() <= 3);
        let Some((code, _)) = inner.and_then(|inner| inner.split_once(ticks)) else {
            return self.show(ticks, ticks.len());
        };
        // Of all escapes, only the table's own holds in code.
        let parts = trim(code).split("\\|").flat_map(|part| ["|", part]);
        self.pieces.extend(parts.skip(1));
        code.len() + 2 * ticks.len()
    }

    /// It counts only around whole words, so `a*b*c` and `snake_case` stay as they are.
    fn emphasis(&mut self, before: &str, marks: &'a str, rest: &str) -> usize {
        let (previous, next) = (before.chars().next_back(), rest[marks.len()..].chars().next());
        let is_edge = |inside: Option<char>, outside: Option<char>| {
            inside.is_some_and(|c| !c.is_whitespace())
                && !outside.is_some_and(char::is_alphanumeric)
        };
        if let Some(kind) = EMPHASES.iter().position(|&known| known == marks) {
            if let Some(open) = self.open_emphases[kind].take_if(|_| is_edge(previous, next)) {
                self.pieces[open] = "";
                return marks.len();
            } else if is_edge(next, previous) {
                self.open_emphases[kind] = Some(self.pieces.len());
            }
        }
        self.show(marks, marks.len())
    }

    fn open_bracket(&mut self, bracket: &'a str) -> usize {
        self.open_brackets.push(self.pieces.len());
        self.show(bracket, bracket.len())
    }

    fn close_bracket(&mut self, rest: &'a str) -> usize {
        let is_link = rest.starts_with("](") && !self.has_unclosed_address;
        let Some(open) = self.open_brackets.pop().filter(|_| is_link) else {
            return self.show("]", 1);
        };
        let mut depth = 0_isize;
        let Some(end) = rest.find(|c| {
            depth += isize::from(c == '(') - isize::from(c == ')');
            c == ')' && depth == 0
        }) else {
            self.has_unclosed_address = true;
            return self.show("]", 1);
        };
        // A picture with no text may be a mark, so its cell must not become empty.
        self.pieces[open] = if open + 1 == self.pieces.len() { &rest[2..end] } else { "" };
        end + 1
    }
}

#[cfg(test)]
mod tests {
    use super::shown;

    #[test]
    fn any_markup_shows_no_more_than_it_holds() {
        let signs: Vec<char> = "é *_`[]()!\\".chars().collect();
        for number in 0..signs.len().pow(5) {
            let sign = |place| signs[number / signs.len().pow(place) % signs.len()];
            let cell: String = (0..5).map(sign).collect();
            assert!(shown(&cell).len() <= cell.len(), "{cell}");
        }
    }
}
