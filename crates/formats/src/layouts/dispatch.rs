//! Rows of cells, from delimited text or a workbook, read in the layout that is given or found.

use super::{
    baskets::{self, Likeness, Survey},
    choice::{self, Choice},
    frame::Frame,
    layout::{LAYOUTS, Layout},
    list_cells, long_table, merged,
    read_as::ReadAs,
    recognisers::{Clues, Strength},
    refusal, repeated_header, row_numbers, sheet_table, upper_headings,
};
use crate::{
    diagnostics::{Result, Setting, WarningKind},
    input::{Grid, Notes},
    message,
    model::NamedModel,
    options::{Format, ReadOptions},
    text::is_number,
};

pub(crate) fn read_grid(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    if given_layout(options.format).is_some() || !options.columns.is_empty() {
        return read_columns(grid, options, read_as, notes);
    }
    let frame = Frame::of_baskets(grid)?;
    let survey = Survey::of(&frame, options, read_as);
    // A merged cell stands for several, so its rows only seem short.
    let is_certain = survey.likeness == Likeness::Certain && !merged::has_tall_ranges(grid);
    if is_certain || options.format == Some(Format::Baskets) {
        return baskets::read(&frame, &survey, options, notes);
    }
    let outcome = read_columns(grid, options, read_as, notes);
    let is_doubtful = outcome.as_ref().is_ok_and(|model| match survey.likeness {
        Likeness::Conceivable => model.model().cross_count() == 0,
        likeness => likeness == Likeness::Likely,
    });
    if is_doubtful {
        let format = notes.description.format;
        let noun = given_layout(Some(format)).map_or(format.name(), |layout| layout.noun);
        notes.warn(WarningKind::GuessedLayout, message!["read as ", noun, "; ", survey.advice()]);
    }
    outcome.map_err(|error| refusal::or_baskets(error, &survey))
}

/// Reads the layouts in which each column has a meaning of its own.
fn read_columns(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let frame = Frame::find(grid, notes)?;
    let may_be_table = given_layout(options.format).is_none_or(|it| it.format == Format::Table)
        && options.columns.is_empty();
    let upper = match may_be_table && options.header != Some(false) {
        true => upper_headings::find(&frame, options, notes)?,
        false => None,
    };
    let frame = upper.as_ref().map_or(frame, |upper| Frame::from_row(&upper.grid, upper.header));
    let filled = merged::filled(&frame, options, notes)?;
    let frame = frame.on(filled.as_ref());
    let without_copies = repeated_header::removed(&frame, options, read_as, notes)?;
    let frame = frame.on(without_copies.as_ref());
    notes.watch.go_on()?;
    if !options.columns.is_empty() {
        return long_table::read(&frame, options, read_as, notes);
    }
    if let Some(upper) = &upper {
        return sheet_table::read_under(&frame, Some(upper), options, read_as, notes);
    }
    if options.header != Some(false)
        && options.names_column.is_none()
        && may_have_further_names(&frame, options)
        && row_numbers::come_first(&frame)
    {
        let grid = row_numbers::removed(&frame)?;
        let rest = Frame::from_row(&grid, frame.first);
        let with_header = options.clone().header(true);
        if needs_no_numbers(&frame, &rest, &with_header, read_as) {
            let mut message = message!["skipped the first column, which numbers the rows"];
            if options.format.is_none() {
                message = message![message, "; if it names them, give ", Setting::Names.set(1)];
            }
            notes.warn(WarningKind::Skipped, message);
            return read_frame(&rest, &with_header, read_as, notes);
        }
    }
    read_frame(&frame, options, read_as, notes)
}

/// A quick look that spares a large table with numbered objects from being copied.
fn may_have_further_names(frame: &Frame<'_>, options: &ReadOptions) -> bool {
    let mut cells = frame.body().take(100).flat_map(|row| row.texts().skip(1));
    frame.columns.len() <= 4 || cells.any(|text| !options.can_be_mark(text) && !is_number(text))
}

/// Whether the `rest` of a frame that starts with row numbers has names of its own.
fn needs_no_numbers(
    frame: &Frame<'_>,
    rest: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
) -> bool {
    if rest.columns.len() < 2 || rest.first_row().number() != frame.first_row().number() {
        return false;
    }
    match options.format {
        Some(Format::Pairs) => rest.columns.len() == 2,
        Some(Format::Triples) => rest.columns.len() == 3,
        _ if matches!(read_as, ReadAs::K2(_)) => row_numbers::precede_keys(frame, read_as),
        _ => Clues::new(rest, options, read_as).has_own_names(options.format.is_none()),
    }
}

fn read_frame(
    frame: &Frame<'_>,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let read = |layout: &Layout, notes: &mut Notes| {
        notes.watch.go_on()?;
        notes.description.format = layout.format;
        (layout.read)(frame, options, read_as, notes)
    };
    let has_lists_to_split = frame.columns.len() == 2
        && frame.is_scaled_by(options)
        && list_cells::are_in(frame, frame.columns[1]);
    let starts_with_key = || read_as.count_expected([frame.first_row().get(frame.columns[0])]) > 0;
    if has_lists_to_split && options.header.is_none() && starts_with_key() {
        return read_frame(frame, &options.clone().header(false), read_as, notes);
    }
    // Of these layouts, only a table has columns of names or labels to choose, or lists to split.
    let has_labels = options.label_column.is_some() && matches!(read_as, ReadAs::K2(_));
    let implied = (options.names_column.is_some() || has_labels || has_lists_to_split)
        .then_some(Format::Table);
    if let Some(layout) = given_layout(options.format).or(given_layout(implied)) {
        return read(layout, notes);
    }

    let candidates = choice::candidates(&Clues::new(frame, options, read_as));
    let Choice { winner, second } =
        choice::choose(candidates, notes)?.ok_or_else(|| refusal::no_layout(frame))?;
    tracing::debug!(layout = winner.layout.noun, sign = winner.evidence.sign);
    let outcome = read(winner.layout, notes);
    if winner.layout.format != Format::Table {
        return outcome;
    }
    // A table that has won on so little may well be none.
    let is_weak = winner.evidence.strength == Strength::Weak;
    if outcome.is_ok() && is_weak {
        refusal::warn_of_long_table(frame, options, notes);
    }
    outcome.map_err(|error| {
        let error = match second.filter(|_| is_weak) {
            Some(second) => refusal::table_or(second.layout, error, frame, options),
            None => error,
        };
        refusal::or_long_table(error, frame, options)
    })
}

fn given_layout(format: Option<Format>) -> Option<&'static Layout> {
    LAYOUTS.iter().find(|layout| Some(layout.format) == format)
}
