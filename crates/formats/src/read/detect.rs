//! Telling text formats apart by content. The extension only breaks ties.

use super::{
    foreign,
    numbers::{format_of_numbers, holds_whole_numbers, is_whole_number, warn_if_tuples},
    products::{has_three_lists, show_sets, warn_if_table},
};
use crate::{
    diagnostics::{Error, Result, Setting},
    files::{bit_rows, markdown, simple, spmf},
    input::Notes,
    layouts::{LONE_CORNER, ROLES},
    message,
    options::Format,
    text::{filled_lines, trim},
};

const SAMPLE_LINES: usize = 1000;
const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

pub(crate) fn text_format(text: &str, notes: &mut Notes) -> Result<Format> {
    let extension = Format::of_input(&notes.description.file);
    let lines: Vec<&str> = filled_lines(text).map(|(_, line)| line).take(SAMPLE_LINES).collect();
    if lines.is_empty() {
        return Err(Error::malformed("the file is empty"));
    }
    // An empty corner cell shows a table, whatever its first name looks like.
    if text.starts_with('\t')
        && !matches!(extension, Some(Format::Json | Format::Fimi | Format::Arff))
    {
        return Ok(Format::Csv);
    }
    let are_products = lines.iter().all(|line| has_three_lists(line));
    if are_products && extension == Some(Format::DataPeeler) && !text.contains('\t') {
        warn_if_table(&lines, notes);
        return Ok(Format::DataPeeler);
    }
    if opens_as_written(text, lines[0]) {
        return Ok(Format::Csv);
    }
    let named_as_delimited = matches!(extension, Some(Format::Csv | Format::Tsv));
    let has_fields = lines.len() > 1 && splits_evenly(text);
    if extension != Some(Format::Markdown) && !(named_as_delimited && has_fields) {
        foreign::refuse_unread(&lines).map_err(|error| match has_fields {
            true => error.with_advice(message![
                "if it is delimited text, give ",
                Setting::InputFormat.set(Format::Csv)
            ]),
            false => error,
        })?;
    }
    if let Some(format) = format_by_opening(text, &lines, extension) {
        return Ok(format);
    }
    if let Some(format) = foreign_format(text, &lines, extension, notes) {
        return Ok(format);
    }
    if lines.iter().all(|line| holds_whole_numbers(line)) {
        let has_tabs = text.lines().take(SAMPLE_LINES).any(|line| line.contains('\t'));
        return Ok(format_of_numbers(&lines, has_tabs, extension, notes));
    }
    if are_products && !named_as_delimited && show_sets(&lines)? {
        return Ok(Format::DataPeeler);
    }
    // With nothing to split at, the reader that the extension names gives the better message.
    let count = |holds: fn(&str) -> bool| lines.iter().filter(|line| holds(line)).count();
    let splits = count(|line| line.contains(SEPARATORS)) * 2 >= lines.len();
    Ok(match extension {
        _ if splits => Format::Csv,
        Some(format @ (Format::Burmeister | Format::Galicia | Format::ConExp | Format::Json)) => {
            format
        }
        // All sorts of tables are called `.dat` and `.data`.
        Some(Format::Fimi) if holds_whole_numbers(lines[0]) && !text.contains(SEPARATORS) => {
            Format::Fimi
        }
        Some(Format::DataPeeler)
            if has_three_lists(lines[0]) && count(has_three_lists) * 2 > lines.len() =>
        {
            Format::DataPeeler
        }
        _ => Format::Csv,
    })
}

/// Whether one separator gives each line the same number of fields, and does not merely end them.
fn splits_evenly(text: &str) -> bool {
    let is_data = |line: &&str| !trim(line).is_empty() && !line.starts_with("# ");
    let lines = || text.lines().filter(is_data).take(SAMPLE_LINES);
    SEPARATORS.into_iter().any(|separator| {
        let outside_quotes = |line: &str| {
            line.split('"').step_by(2).flat_map(|part| part.matches(separator)).count()
        };
        let mut counts = lines().map(outside_quotes);
        counts.next().is_some_and(|first| {
            (first > 1 || first == 1 && !lines().all(|line| line.ends_with(separator)))
                && counts.all(|count| count == first)
        })
    })
}

/// Whatever the names in written CSV look like, it must read back as CSV.
fn opens_as_written(text: &str, first_line: &str) -> bool {
    let mut headings = first_line.split([',', ';', '\t']);
    let mut has_heading =
        |role: &&str| headings.next().is_some_and(|h| h.eq_ignore_ascii_case(role));
    text.starts_with(',') || first_line == LONE_CORNER || ROLES[..2].iter().all(&mut has_heading)
}

/// The formats whose lines would pass for delimited text.
fn foreign_format(
    text: &str,
    lines: &[&str],
    extension: Option<Format>,
    notes: &mut Notes,
) -> Option<Format> {
    use Format::*;
    match extension {
        _ if foreign::is_arff(lines) => Some(Arff),
        Some(ObjectLists | AttributeLists | Colibri) if text.contains(':') => extension,
        Some(Spmf | Markdown) => extension,
        _ if markdown::shows_a_table(text) => Some(Markdown),
        _ if spmf::declares_items(text) => Some(Spmf),
        _ if foreign::is_spmf(lines) => {
            let data = lines.iter().copied().filter(|line| !spmf::is_comment(line));
            warn_if_tuples(&data.collect::<Vec<_>>(), "SPMF", notes);
            Some(Spmf)
        }
        Some(Arff) if text.contains('@') => extension,
        _ if foreign::are_bit_rows(lines, extension, notes) => Some(BitRows),
        Some(Csv | Tsv) if splits_evenly(text) => None,
        _ => foreign::format_of_lists(lines, notes),
    }
}

/// The formats that announce themselves on their first line.
fn format_by_opening(text: &str, lines: &[&str], extension: Option<Format>) -> Option<Format> {
    let first = lines.first()?;
    let is_marker = |marker: &str| first.eq_ignore_ascii_case(marker);
    let sizes_follow = lines.iter().skip(1).take(2).any(|line| is_whole_number(line));
    let is_anonymous = *first == "A"
        && lines.get(1..3).is_some_and(|sizes| sizes.iter().all(|size| is_whole_number(size)));
    let is_named = (is_marker("B") || is_marker("T"))
        && (sizes_follow || extension == Some(Format::Burmeister));
    if is_named || is_anonymous {
        Some(Format::Burmeister)
    } else if *first == bit_rows::BINARY_CSV {
        Some(Format::BitRows)
    } else if *first == simple::MARKER {
        Some(Format::ConexpSimple)
    } else if is_marker("[Lattice]") {
        Some(Format::Galicia)
    } else if extension != Some(Format::Markdown)
        && ["<?xml", "<ConceptualSystem", "<!"].iter().any(|start| first.starts_with(start))
    {
        Some(Format::ConExp)
    } else {
        looks_like_json(text, extension).then_some(Format::Json)
    }
}

/// A name such as `{a}` or `[0, 1]` can open delimited text too.
fn looks_like_json(text: &str, extension: Option<Format>) -> bool {
    let mut marks = trim(text).chars().filter(|character| !character.is_whitespace());
    match (marks.next(), marks.next()) {
        (Some('{'), Some('"')) | (Some('['), Some('{')) => true,
        (Some('{' | '['), _) => extension == Some(Format::Json),
        _ => false,
    }
}
