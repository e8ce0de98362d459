//! The signs of text formats that would pass for delimited text.

use super::numbers::{holds_whole_numbers, is_matrix, is_whole_number};
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind},
    files::{bit_rows, lists, spmf},
    input::Notes,
    message,
    model::repetition,
    options::Format,
};

/// How the first line that is no comment starts, in formats that are not read.
const UNREAD: [(&str, &str); 12] = [
    ("<Galicia_Document", "Galicia's XML"),
    ("<graphml", "GraphML"),
    ("<html", "HTML"),
    ("<table", "HTML"),
    ("<!doctype html", "HTML"),
    ("\\begin{", "LaTeX"),
    ("\\documentclass", "LaTeX"),
    ("{| class", "a MediaWiki table"),
    ("FORMAL_CONTEXT", "ConScript (.csc)"),
    ("[Relational Context]", "Galicia's family of contexts (.rcf)"),
    ("FormalContext ", "a family of contexts (.rcft)"),
    ("{'", "a Python literal"),
];

/// Names the formats that are known and not read.
pub(super) fn refuse_unread(lines: &[&str]) -> Result<()> {
    let data = || lines.iter().copied().filter(|line| !line.starts_with(['%', '#']));
    let first = data().next().unwrap_or_default();
    let opens_with =
        |start: &str| first.get(..start.len()).is_some_and(|s| s.eq_ignore_ascii_case(start));
    let has_indexed_values = |line: &str| {
        let is_entry = |word: &str| word.split_once(':').is_some_and(|(at, _)| is_whole_number(at));
        let (label, entries) = line.split_once(' ').unwrap_or((line, ""));
        label.parse::<f64>().is_ok() && entries.split_ascii_whitespace().all(is_entry)
    };
    let name = if lines.first().is_some_and(|line| line.starts_with("%%MatrixMarket")) {
        "Matrix Market"
    } else if let Some((_, name)) = UNREAD.iter().find(|(start, _)| opens_with(start)) {
        name
    } else if data().all(has_indexed_values)
        && data().any(|line| line.split(' ').filter(|word| word.contains(':')).count() > 1)
        && !is_spmf(lines)
    {
        "LIBSVM's format"
    } else {
        return Ok(());
    };
    Err(Error::unsupported(format!("this is {name}, which is not read"))
        .with_advice("save the table as CSV or .cxt"))
}

pub(super) fn is_arff(lines: &[&str]) -> bool {
    let first = lines.iter().find(|line| !line.starts_with('%')).unwrap_or(&"");
    let keyword = first.split_whitespace().next().unwrap_or_default();
    ["@relation", "@attribute"].iter().any(|known| known.eq_ignore_ascii_case(keyword))
}

/// Ids with comments, or one of the other forms of SPMF.
pub(super) fn is_spmf(lines: &[&str]) -> bool {
    let data: Vec<&str> = lines.iter().copied().filter(|line| !spmf::is_comment(line)).collect();
    let has_comments = data.len() < lines.len();
    // A single column of times has the shape of utilities.
    let has_lists = data.iter().any(|line| line.contains(' '));
    has_lists && data.iter().all(|line| spmf::other_form(line).is_some())
        || has_lists
            && has_comments
            && data.iter().all(|line| holds_whole_numbers(line) && !line.contains('\t'))
            && !is_matrix(&data, None)
            && !lines.iter().any(|line| heads_columns(line, &data))
}

/// As numpy's `# a b c` does.
fn heads_columns(comment: &str, data: &[&str]) -> bool {
    let width = |line: &str| line.split_ascii_whitespace().count();
    let columns = comment.strip_prefix("# ").map(width);
    columns.is_some_and(|columns| data.iter().all(|line| width(line) == columns))
}

/// Lines of a name, a colon and a list.
pub(super) fn format_of_lists(lines: &[&str], notes: &mut Notes) -> Option<Format> {
    let lines = lines.iter().filter(|line| !lists::is_colibri_comment(line));
    let entries: Vec<_> = lines.map(|line| line.split_once(':')).collect::<Option<_>>()?;
    let names: Vec<&str> = entries.iter().map(|&(name, _)| name).collect();
    let lists = || entries.iter().map(|&(_, list)| list);
    let is_name = |name: &&str| !name.is_empty() && !name.contains([',', ';', '\t', '|', '"']);
    // Times and prefixed names, as in `12:30` and `ex:duck`, have colons too.
    let is_time = |&(name, list): &(&str, &str)| {
        name.ends_with(|c: char| c.is_ascii_digit())
            && list.get(..2).is_some_and(is_whole_number)
            && name.len() > 1
    };
    if entries.is_empty()
        || !names.iter().all(is_name)
        || lists().any(|l| l.starts_with([':', '/']))
    {
        return None;
    }
    let is_spaced = lists().all(|list| list.trim_start() != list || matches!(list, "" | ";"));
    let is_ended = |list: &str| list.strip_suffix(';').is_some_and(|list| !list.contains(';'));
    if is_spaced && lists().all(is_ended) {
        return Some(Format::Colibri);
    }
    if repetition(&names).is_some() || !is_spaced && entries.iter().all(is_time) {
        return None;
    }
    let has = |mark: char| lists().any(|list| list.contains(mark));
    let format = match (has(';'), has(',')) {
        _ if lists().all(is_ended) => Format::Colibri,
        _ if has('\t') && !is_spaced => return None,
        (true, _) | (_, true) => Format::ObjectLists,
        (false, false) => Format::Colibri,
    };
    notes.warn(
        WarningKind::GuessedLayout,
        message![
            "each line was read as an object, a colon and its attributes; if the colons belong to names, give ",
            Setting::InputFormat.set(Format::Csv)
        ],
    );
    Some(format)
}

/// Lines such as `0110` or `X..X`, which may follow a name.
pub(super) fn are_bit_rows(lines: &[&str], extension: Option<Format>, notes: &mut Notes) -> bool {
    let (names, rows): (Vec<_>, Vec<_>) = lines.iter().map(|l| bit_rows::name_and_row(l)).unzip();
    let are_of = |cells: &str| rows.iter().all(|row| row.chars().all(|cell| cells.contains(cell)));
    let width = rows.first().map_or(0, |row| row.len());
    if width < 2 || !are_of("01") && !are_of("xX.") {
        return false;
    }
    // No id starts with a zero or is that long.
    let are_no_ids = width > 20 || rows.iter().any(|row| row.len() > 1 && !row.starts_with('1'));
    let has_names = names.iter().any(Option::is_some);
    if are_no_ids && !has_names {
        return true;
    }
    let is_one_word =
        |name: &Option<&str>| name.is_some_and(|name| !name.contains([' ', '\t', ',', ';']));
    let (other, advice) = match has_names {
        _ if rows.iter().any(|row| row.len() != width) => return false,
        true if are_no_ids
            && names.iter().all(is_one_word)
            && repetition(&names.iter().flatten().collect::<Vec<_>>()).is_none() =>
        {
            ("pairs", Format::Pairs)
        }
        true => return false,
        false if extension == Some(Format::Fimi) => {
            let advice = Setting::InputFormat.set(Format::BitRows);
            let message = message!["read as FIMI's ids; if each digit is a cell, give ", advice];
            notes.warn(WarningKind::GuessedLayout, message);
            return false;
        }
        false => ("ids", Format::Fimi),
    };
    let cause = format!("each character was read as a cell; if the lines are {other}, give ");
    notes.warn(WarningKind::GuessedLayout, message![cause, Setting::InputFormat.set(advice)]);
    true
}
