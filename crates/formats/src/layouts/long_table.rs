//! Long tables: a pair or a triple in each row, and further columns beside it.

use super::{
    frame::Frame,
    header::{self, FirstRow},
    list_cells,
    read_as::ReadAs,
    tuples,
};
use crate::{
    diagnostics::{
        Error, ErrorKind, Result, Setting, WarningKind, counted, folded, listed, quoted, suggestion,
    },
    input::{Notes, Row},
    message,
    model::{NamedModel, repetition},
    options::{Format, ReadOptions},
    text::{Mark, mark},
};

/// Reads the columns that the options name, and no others.
pub(super) fn read(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let headings: Vec<_> = frame.headings().collect();
    let (columns, by_heading) = chosen(frame, &headings, options)?;
    notes.description.format = format_of(&columns, options)?;
    let has_header = options.header.unwrap_or_else(|| {
        by_heading || frame.has_empty_corner() || frame.lacks_corner() || {
            let guess = header::judge(frame, read_as);
            header::warn_of_guess(frame.first_row(), guess, notes);
            guess == FirstRow::Header
        }
    });
    notes.description.header = Some(has_header);

    let rows = frame.rows().skip(usize::from(has_header));
    let gap_in = |row: Row<'_>| columns.iter().copied().find(|&at| row.get(at).is_empty());
    let mut gaps = rows.clone().filter_map(|row| Some((row, gap_in(row)?)));
    if let Some((row, column)) = gaps.next() {
        let (place, all) = (row.place(column), counted(1 + gaps.count(), "such row"));
        let message = format!("{place}: skipped a row that has no name here ({all})");
        notes.warn(WarningKind::Skipped, message);
    }
    if let Some(&column) = columns[1..].iter().find(|&&at| list_cells::are_in(frame, at)) {
        let place = frame.first_row().place(column);
        let message = message![
            format!(
                "{place}: the cells of this column seem to list values, and each was read as one name; "
            ),
            Setting::Scale,
            " splits them in a table, but not with ",
            Setting::Columns
        ];
        notes.warn(WarningKind::GuessedLayout, message);
    }
    warn_of_denials(frame, rows.clone(), &columns, notes);
    tuples::model_of(rows.filter(|&row| gap_in(row).is_none()), &columns, notes)
}

/// The columns in the order given, and whether any was given by its heading.
fn chosen(
    frame: &Frame<'_>,
    headings: &[(usize, &str)],
    options: &ReadOptions,
) -> Result<(Vec<usize>, bool)> {
    let heading = |wanted: &str| {
        let (wanted, spelling) = (wanted.trim(), folded(wanted.trim()));
        let exact = headings.iter().find(|(_, text)| *text == wanted);
        exact.or_else(|| headings.iter().find(|(_, text)| folded(text) == spelling)).map(|h| h.0)
    };
    let position = |wanted: &str| {
        frame.columns.get(wanted.trim().parse::<usize>().ok()?.checked_sub(1)?).copied()
    };
    let (mut columns, mut by_heading) = (Vec::new(), false);
    for mut rest in options.columns.iter().map(String::as_str) {
        while !rest.trim().is_empty() {
            // A heading may have commas in it, so the longest run that is one wins.
            let mut ends = rest.match_indices(',').map(|(end, _)| end).chain([rest.len()]);
            let short = ends.next().unwrap_or(rest.len());
            let end = ends.rfind(|&end| heading(&rest[..end]).is_some()).unwrap_or(short);
            let wanted = &rest[..end];
            // A number is a position first, since a first row of data may hold any number.
            let column =
                position(wanted).or_else(|| heading(wanted).inspect(|_| by_heading = true));
            columns.push(column.ok_or_else(|| unknown(wanted.trim(), headings))?);
            rest = rest.get(end + 1..).unwrap_or("");
        }
    }
    Ok((columns, by_heading))
}

fn unknown(wanted: &str, headings: &[(usize, &str)]) -> Error {
    let texts = || headings.iter().map(|&(_, text)| text);
    let (all, near) = (listed(texts()), suggestion(wanted, texts()));
    let finding = format!(" {} is no column; the columns are {all}{near}", quoted(wanted));
    Error::new(ErrorKind::UnknownName, message![Setting::Columns, finding])
}

fn format_of(columns: &[usize], options: &ReadOptions) -> Result<Format> {
    let refusal = |fault: String| Error::invalid_option(message![Setting::Columns, fault]);
    let format = match columns.len() {
        2 => Format::Pairs,
        3 => Format::Triples,
        count => return Err(refusal(format!(" takes two or three columns, not {count}"))),
    };
    if repetition(&columns.iter().map(usize::to_string).collect::<Vec<_>>()).is_some() {
        return Err(refusal(" names one column twice".to_owned()));
    }
    match options.format {
        Some(other @ (Format::Table | Format::Baskets | Format::Pairs | Format::Triples))
            if other != format =>
        {
            let fault = format!(" chooses {format}, and contradicts ");
            let message =
                message![Setting::Columns, fault, Setting::InputFormat, format!(" {other}")];
            Err(Error::invalid_option(message))
        }
        _ => Ok(format),
    }
}

/// A melted cross table has a row for every cell, and a last column that says which are crosses.
fn warn_of_denials<'a>(
    frame: &Frame<'a>,
    rows: impl Iterator<Item = Row<'a>>,
    columns: &[usize],
    notes: &mut Notes,
) {
    let numbering = usize::from(frame.has_empty_corner() || frame.lacks_corner());
    let mut others = frame.columns.iter().skip(numbering).filter(|at| !columns.contains(at));
    let (Some(&column), None) = (others.next(), others.next()) else { return };
    let denies = |text: &str| !text.is_empty() && mark(text) == Some(Mark::Blank);
    let mut denials = rows.filter(|row| denies(row.get(column)));
    if let Some(row) = denials.next() {
        let (place, text) = (row.place(column), quoted(row.get(column)));
        let all = counted(1 + denials.count(), "such row");
        let message = format!(
            "{place}: this row gives a cross in spite of its {text} ({all}); \
             if it should give none, delete it"
        );
        notes.warn(WarningKind::GuessedLayout, message);
    }
}
