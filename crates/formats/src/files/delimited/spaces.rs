//! Text with spaces between its fields, as R's `write.table` and numpy's `savetxt` write it.

use crate::{
    diagnostics::{Error, Result, Setting, WarningKind},
    input::{Grid, Notes},
    layouts::LONE_CORNER,
    message,
    text::{filled_lines, is_number, mark},
};

const SAMPLE_LINES: usize = 1000;

/// Spaces also stand inside names, so they separate only where nothing else does.
pub(super) fn separate_the_fields(text: &str, is_named_as_delimited: bool) -> bool {
    let sample = filled_lines(text).map(|(_, line)| line).take(SAMPLE_LINES);
    let lines: Vec<String> =
        sample.skip_while(|line| is_comment(line)).map(without_quoted_text).collect();
    let Some((first, body)) = lines.split_first() else { return false };
    if first == LONE_CORNER || text.contains('\t') {
        return false;
    }
    if first.contains(' ') && words(first).all(|word| word == "\"") {
        return true;
    }
    let has_other = |line: &String| line.contains([',', ';', '|']);
    let ends_in_two_values = |line: &String| {
        let is_value = |word: &&str| *word == "\"" || is_number(word) || mark(word).is_some();
        words(line).rev().take_while(is_value).nth(1).is_some()
    };
    if is_named_as_delimited || lines.iter().any(has_other) {
        return !has_other(first) && !body.is_empty() && body.iter().all(ends_in_two_values);
    }
    // One line with spaces may be the title of a single column.
    lines.iter().filter(|line| line.contains(' ')).count() >= lines.len().min(2)
}

/// A comma in one name does not make a file of words comma-separated.
pub(super) fn warn_if_they_may_separate(grid: &Grid, notes: &mut Notes) {
    let rows = || grid.rows_from(0).take(SAMPLE_LINES);
    let unsplit = rows().filter(|row| row.field_count() == 1);
    let with_spaces = unsplit.clone().filter(|row| row.get(0).contains(' ')).count();
    let is_written = rows().next().is_some_and(|row| row.get(0) == LONE_CORNER);
    if unsplit.count() * 5 >= rows().count() * 4 && with_spaces * 2 > rows().count() && !is_written
    {
        let cause = "most lines were read as one name with spaces in it; to split them, give ";
        notes.warn(WarningKind::GuessedLayout, message![cause, Setting::Separator.set("space")]);
    }
}

/// Takes the comments off the top, each as a row of one cell, which is then skipped as a title.
/// A last one with a word for each column is numpy's header. Gives the rest and its first line.
pub(super) fn take_comments<'a>(
    mut text: &'a str,
    mut line: usize,
    grid: &mut Grid,
) -> Result<(&'a str, usize)> {
    while let Some((comment, rest)) = text.split_once('\n').filter(|(first, _)| is_comment(first)) {
        let next = rest.lines().next().unwrap_or_default();
        let (headings, width) = (words(comment).count() - 1, words(next).count());
        if !is_comment(next) && headings == width && words(next).all(is_number) {
            return Ok((&text[1..], line));
        } else if !is_comment(next) && headings + 1 == width && words(next).skip(1).all(is_number) {
            // The sign heads the column of names.
            break;
        }
        grid.push_cell(0, comment)?;
        grid.end_row(line, 1);
        (text, line) = (rest, line + 1);
    }
    Ok((text, line))
}

/// An empty cell leaves no trace among spaces, so the crosses after it would move to the left.
pub(super) fn check_for_gaps(grid: &Grid) -> Result<()> {
    let rows = || grid.rows_from(0).skip_while(|row| is_comment(row.get(0)));
    let (Some(header), body) = (rows().next(), rows().skip(1)) else { return Ok(()) };
    let is_word = |text: &str| !is_number(text) && mark(text).is_none();
    let are_marks = body.clone().all(|row| row.texts().skip(1).all(|text| mark(text).is_some()));
    let widest = body.clone().map(|row| row.field_count()).max().unwrap_or(0);
    let width = widest.max(header.field_count());
    let short = body.clone().find(|row| row.field_count() < width);
    let Some(short) = short.filter(|_| are_marks && widest > 1 && header.texts().any(is_word))
    else {
        return Ok(());
    };
    Err(Error::ambiguous("this row is short, and spaces do not show which of its cells are empty")
        .with_advice(message![
            "put a dot in each, or give ",
            Setting::Separator.set("space"),
            " if they are the last ones"
        ])
        .on_line(short.number()))
}

fn is_comment(line: &str) -> bool {
    line.starts_with("# ")
}

fn words(line: &str) -> impl DoubleEndedIterator<Item = &str> {
    line.split(' ').filter(|word| !word.is_empty())
}

/// The line with a lone quote in place of each quoted text.
fn without_quoted_text(line: &str) -> String {
    line.replace("\\\"", "").split('"').step_by(2).collect::<Vec<_>>().join("\"")
}
