//! Reading by position, for the formats that state their sizes and then list their names.

use crate::{
    diagnostics::{Error, Place, Result, limits, quoted},
    input::Notes,
    model::Role,
    text::trim,
};

/// Numbered lines, with errors that say what should have come next.
#[derive(Clone)]
pub(crate) struct Lines<'a> {
    rest: &'a str,
    last_line: usize,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { rest: text, last_line: 0 }
    }

    pub(crate) fn last_line(&self) -> usize {
        self.last_line.max(1)
    }

    pub(crate) fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    pub(crate) fn next_untrimmed(&mut self) -> Option<(usize, &'a str)> {
        if self.rest.is_empty() {
            return None;
        }
        let end = memchr::memchr(b'\n', self.rest.as_bytes()).unwrap_or(self.rest.len());
        let text = &self.rest[..end];
        self.rest = self.rest.get(end + 1..).unwrap_or("");
        self.last_line += 1;
        Some((self.last_line, text))
    }

    fn try_next_filled(&mut self) -> Option<(usize, &'a str)> {
        std::iter::from_fn(|| self.advance()).find(|(_, text)| !text.is_empty())
    }

    pub(crate) fn next_filled(&mut self, expected: &str) -> Result<(usize, &'a str)> {
        self.try_next_filled().ok_or_else(|| self.ended(expected))
    }

    pub(crate) fn skip_one(&mut self) {
        self.advance();
    }

    pub(crate) fn skip_one_blank(&mut self) {
        if self.clone().advance().is_some_and(|(_, text)| text.is_empty()) {
            self.advance();
        }
    }

    pub(crate) fn expect_end(&mut self, declared: &str) -> Result<()> {
        let Some((line, text)) = self.try_next_filled() else { return Ok(()) };
        let message = format!("expected the end after {declared}, found {}", quoted(text));
        Err(Error::malformed(message).with_advice("check the sizes at the top").on_line(line))
    }

    fn advance(&mut self) -> Option<(usize, &'a str)> {
        self.next_untrimmed().map(|(line, text)| (line, trim(text)))
    }

    fn ended(&self, expected: &str) -> Error {
        Error::malformed(format!("expected {expected}, found the end of the file"))
            .on_line(self.last_line())
    }
}

pub(crate) fn read_size(lines: &mut Lines<'_>, what: &str) -> Result<usize> {
    let expected = format!("the number of {what}");
    let (line, text) = lines.next_filled(&expected)?;
    if !text.bytes().all(|byte| byte.is_ascii_digit()) {
        let message = format!("expected {expected}, found {}", quoted(text));
        return Err(Error::malformed(message).on_line(line));
    }
    let size = text.parse().unwrap_or(usize::MAX);
    limits::check(size, limits::NAMES, what).map_err(|error| error.on_line(line))?;
    Ok(size)
}

/// Reads `count` names. Memory grows with the lines found, never with the count declared.
pub(crate) fn read_names(
    lines: &mut Lines<'_>,
    role: Role,
    count: usize,
    blank_names: bool,
    notes: &mut Notes,
) -> Result<Vec<String>> {
    let (mut names, mut places) = (Vec::new(), Vec::new());
    for position in 1..=count {
        notes.watch.go_on()?;
        let next = if blank_names { lines.advance() } else { lines.try_next_filled() };
        let (line, name) =
            next.ok_or_else(|| lines.ended(&format!("the name of {role} {position} of {count}")))?;
        names.push(name.to_owned());
        places.push(line);
    }
    notes.checked_names(role, names, |index| Place::Line(places[index]))
}
