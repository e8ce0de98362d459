//! Splitting delimited text into cells.
//!
//! The `csv` crate would read an unclosed quote as one long field, and a quote after `, ` as part
//! of a name. Both are silent misreads, so the splitting is done here.

use std::borrow::Cow;

use super::{
    numpy,
    separator::{detect_separator, separator_line},
    spaces,
};
use crate::{
    diagnostics::{Error, Result, quoted},
    input::{Grid, Medium, Notes, Watch},
    options::{Format, ReadOptions, Separator},
    text::{line_at, spells_an_error, unguarded},
};

pub(crate) fn split_text(text: &str, options: &ReadOptions, notes: &mut Notes) -> Result<Grid> {
    let (declared, body) = separator_line(text);
    let by_format = (options.format == Some(Format::Tsv)).then_some(Separator::TAB);
    let given = options.separator.or(by_format).or(declared);
    let named = Format::of_input(&notes.description.file);
    let is_named_as_delimited = matches!(named, Some(Format::Csv | Format::Tsv));
    let separator = match given {
        Some(separator) => separator.0,
        None if spaces::separate_the_fields(body, is_named_as_delimited) => b' ',
        None => detect_separator(body, notes),
    };
    notes.description.separator = Some(char::from(separator));
    let body = numpy::without_comment_sign(body, char::from(separator));
    let line = 1 + usize::from(declared.is_some());
    let mut splitter = Splitter { separator, ..Splitter::default() };
    let mut grid = splitter.split(body, line, &notes.watch);
    // `\"` may also end a field, as in a Windows path, so it is R's only if CSV's own rule fails.
    if (grid.is_err() || splitter.met_stray_quote) && separator != b'\\' && body.contains("\\\"") {
        splitter.backslash_escapes = true;
        grid = splitter.split(body, line, &notes.watch);
    }
    let grid = grid?;
    if separator == b' ' && given.is_none() && options.format != Some(Format::Baskets) {
        spaces::check_for_gaps(&grid)?;
    } else if separator != b' ' && given.is_none() {
        spaces::warn_if_they_may_separate(&grid, notes);
    }
    Ok(grid)
}

#[derive(Default)]
struct Splitter {
    separator: u8,
    /// Whether `\"` is a quote inside a field, as R writes it.
    backslash_escapes: bool,
    met_stray_quote: bool,
    /// Of the quoted fields.
    last_ended_in_backslash: bool,
}

impl Splitter {
    fn split(&mut self, mut rest: &str, mut line: usize, watch: &Watch) -> Result<Grid> {
        let (mut grid, separator) = (Grid::new(Medium::Text), self.separator);
        if separator == b' ' {
            (rest, line) = spaces::take_comments(rest, line, &mut grid)?;
        }
        while !rest.is_empty() {
            watch.go_on()?;
            let (first_line, mut column) = (line, 0);
            loop {
                let (field, length) = self.next_field(rest).map_err(|error| error.on_line(line))?;
                // Text aligned with spaces has runs of them between its fields.
                if separator != b' ' || length > 0 {
                    // The guard of a name such as `#N/A` stays until the real errors are found.
                    let text = if spells_an_error(&field) { &field } else { unguarded(&field) };
                    grid.push_cell(column, text)?;
                    column += 1;
                }
                if field.len() != length {
                    line += line_at(rest.as_bytes(), length) - 1;
                }
                let ends_record = rest.as_bytes().get(length) != Some(&separator);
                rest = rest.get(length + 1..).unwrap_or("");
                if ends_record {
                    break;
                }
            }
            grid.end_row(first_line, column);
            line += 1;
        }
        Ok(grid)
    }

    /// The field at the start of `text`, and how many bytes it takes up.
    fn next_field<'a>(&mut self, text: &'a str) -> Result<(Cow<'a, str>, usize)> {
        let (bytes, separator) = (text.as_bytes(), self.separator);
        let ends_field = |byte: &u8| *byte == separator || *byte == b'\n';
        let after_spaces = |from: usize| {
            from + bytes[from..]
                .iter()
                .take_while(|&&byte| byte == b' ' && separator != b' ')
                .count()
        };
        let open = after_spaces(0);
        if bytes.get(open) == Some(&b'"') {
            // R leaves a backslash itself as it is, so its fields too may end in one.
            if self.backslash_escapes
                && let Some(close) = unescaped_quote(bytes, open + 1)
                && text[open..close].contains("\\\"")
                && bytes.get(after_spaces(close + 1)).is_none_or(ends_field)
            {
                let content = text[open + 1..close].replace("\\\"", "\"");
                return Ok((Cow::Owned(content), after_spaces(close + 1)));
            }
            let close = closing_quote(bytes, open + 1).ok_or_else(|| unclosed(&text[open..]))?;
            let (content, end) = (&text[open + 1..close], after_spaces(close + 1));
            if bytes.get(end).is_none_or(ends_field) {
                let unescaped = content.contains('"').then(|| content.replace("\"\"", "\""));
                self.last_ended_in_backslash = content.ends_with('\\');
                return Ok((unescaped.map_or(Cow::Borrowed(content), Cow::Owned), end));
            }
            if content.as_bytes().iter().any(ends_field) {
                return Err(unclosed(&text[open..]));
            }
            // Otherwise the quotes belong to the name, as in `"Heroes" (1977)`.
            self.met_stray_quote = true;
        }
        let end = bytes.iter().position(ends_field).unwrap_or(bytes.len());
        // `"12\" thin pie"` falls apart at its separators, and the last piece ends in a quote.
        self.met_stray_quote |= self.last_ended_in_backslash && text[..end].ends_with('"');
        Ok((Cow::Borrowed(&text[..end]), end))
    }
}

fn unescaped_quote(bytes: &[u8], from: usize) -> Option<usize> {
    memchr::memchr_iter(b'"', &bytes[from..]).map(|at| from + at).find(|&at| bytes[at - 1] != b'\\')
}

fn closing_quote(bytes: &[u8], mut from: usize) -> Option<usize> {
    loop {
        let quote = from + memchr::memchr(b'"', &bytes[from..])?;
        if bytes.get(quote + 1) != Some(&b'"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

fn unclosed(text: &str) -> Error {
    let start = quoted(text[1..].lines().next().unwrap_or_default());
    Error::malformed(format!("the quote before {start} is not closed at the end of its field"))
}
