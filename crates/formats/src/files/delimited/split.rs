//! Splitting delimited text into cells.
//!
//! The `csv` crate would read an unclosed quote as one long field, and a quote after `, ` as part
//! of a name. Both are silent misreads, so the splitting is done here.

use std::borrow::Cow;

use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, quoted},
    input::{Grid, Medium, Notes, Watch},
    message,
    options::{Format, ReadOptions, Separator},
    text::{line_at, unguarded},
};

/// In order of preference: the earlier ones are rarer inside names and numbers.
const SEPARATORS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_RECORDS: usize = 200;

pub(crate) fn split_text(text: &str, options: &ReadOptions, notes: &mut Notes) -> Result<Grid> {
    let (declared, body) = separator_line(text);
    let by_format = (options.format == Some(Format::Tsv)).then_some(Separator::TAB);
    let separator = match options.separator.or(by_format).or(declared) {
        Some(separator) => separator.0,
        None => detect_separator(body, notes),
    };
    notes.description.separator = Some(char::from(separator));
    split(body, separator, 1 + usize::from(declared.is_some()), &notes.watch)
}

/// Excel's `sep=;` line, and the text after it.
fn separator_line(text: &str) -> (Option<Separator>, &str) {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let value = first.trim_matches(['"', ' ']).split_at_checked("sep=".len());
    let value = value.filter(|(key, _)| key.eq_ignore_ascii_case("sep="));
    match value.and_then(|(_, value)| value.parse().ok()) {
        Some(separator) => (Some(separator), rest),
        None => (None, text),
    }
}

/// The separator that occurs in the most records, and most evenly.
fn detect_separator(text: &str, notes: &mut Notes) -> u8 {
    let records = count_separators(text.as_bytes());
    let scores = [0, 1, 2, 3].map(|which| {
        let mut counts: Vec<usize> = records.iter().map(|counts| counts[which]).collect();
        counts.retain(|&count| count > 0);
        counts.sort_unstable();
        counts.len() + counts.chunk_by(|a, b| a == b).map(<[usize]>::len).max().unwrap_or(0)
    });
    let best = scores.into_iter().max().unwrap_or(0);
    let tied: Vec<u8> = (0..4).filter(|&i| scores[i] == best).map(|i| SEPARATORS[i]).collect();
    match *tied.as_slice() {
        _ if best == 0 => b',',
        [separator] | [separator @ b'\t', ..] => separator,
        [first, second, ..] => {
            // An empty corner cell puts the separator first in the file.
            if let Some(&opening) = text.as_bytes().first().filter(|byte| tied.contains(byte)) {
                return opening;
            }
            let (chosen, other) = (char::from(first), char::from(second));
            notes.warn(
                WarningKind::GuessedLayout,
                message![
                    format!("split at {chosen:?}, though {other:?} fits too; "),
                    Setting::Separator.advised(),
                    " settles it"
                ],
            );
            first
        }
        [] => b',',
    }
}

/// How often each candidate occurs outside quotes, in each of the first records.
fn count_separators(bytes: &[u8]) -> Vec<[usize; 4]> {
    let (mut records, mut counts) = (Vec::new(), [0; 4]);
    let (mut in_quotes, mut quote_may_open) = (false, true);
    for &byte in bytes {
        if byte == b'"' && (in_quotes || quote_may_open) {
            (in_quotes, quote_may_open) = (!in_quotes, true);
        } else if in_quotes || byte == b' ' {
        } else if byte == b'\n' {
            records.push(std::mem::take(&mut counts));
            quote_may_open = true;
            if records.len() == SAMPLE_RECORDS {
                break;
            }
        } else {
            let which = SEPARATORS.iter().position(|&separator| separator == byte);
            which.into_iter().for_each(|which| counts[which] += 1);
            quote_may_open = which.is_some();
        }
    }
    records.push(counts);
    records
}

fn split(mut rest: &str, separator: u8, mut line: usize, watch: &Watch) -> Result<Grid> {
    let mut grid = Grid::new(Medium::Text);
    while !rest.is_empty() {
        watch.go_on()?;
        let (first_line, mut column) = (line, 0);
        loop {
            let (field, length) =
                next_field(rest, separator).map_err(|error| error.on_line(line))?;
            // Text aligned with spaces has runs of them between its fields.
            if separator != b' ' || length > 0 {
                grid.push_cell(column, unguarded(&field))?;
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
fn next_field(text: &str, separator: u8) -> Result<(Cow<'_, str>, usize)> {
    let bytes = text.as_bytes();
    let ends_field = |byte: &u8| *byte == separator || *byte == b'\n';
    let after_spaces = |from: usize| {
        from + bytes[from..].iter().take_while(|&&byte| byte == b' ' && separator != b' ').count()
    };
    let open = after_spaces(0);
    if bytes.get(open) == Some(&b'"') {
        let close = closing_quote(bytes, open + 1).ok_or_else(|| unclosed(&text[open..]))?;
        let (content, end) = (&text[open + 1..close], after_spaces(close + 1));
        if bytes.get(end).is_none_or(ends_field) {
            let unescaped = content.contains('"').then(|| content.replace("\"\"", "\""));
            return Ok((unescaped.map_or(Cow::Borrowed(content), Cow::Owned), end));
        }
        if content.as_bytes().iter().any(ends_field) {
            return Err(unclosed(&text[open..]));
        }
        // Otherwise the quotes belong to the name, as in `"Heroes" (1977)`.
    }
    let end = bytes.iter().position(ends_field).unwrap_or(bytes.len());
    Ok((Cow::Borrowed(&text[..end]), end))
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
