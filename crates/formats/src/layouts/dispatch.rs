//! Rows of cells, from delimited text or a workbook, read in the layout that is given or found.

use super::{
    choice::{self, Choice},
    frame::Frame,
    layout::{LAYOUTS, Layout},
    merged,
    read_as::ReadAs,
    recognisers::{Clues, Strength},
    refusal, repeated_header,
};
use crate::{
    diagnostics::Result,
    input::{Grid, Notes},
    model::NamedModel,
    options::{Format, ReadOptions},
};

pub(crate) fn read_grid(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let frame = Frame::find(grid, notes)?;
    let filled = merged::filled(&frame, options, notes)?;
    let frame = frame.on(filled.as_ref());
    let without_copies = repeated_header::removed(&frame, options, read_as, notes)?;
    let frame = frame.on(without_copies.as_ref());
    let read = |layout: &Layout, notes: &mut Notes| {
        notes.watch.go_on()?;
        notes.description.format = layout.format;
        (layout.read)(&frame, options, read_as, notes)
    };
    if let Some(layout) = given_layout(options) {
        return read(layout, notes);
    }

    notes.watch.go_on()?;
    let candidates = choice::candidates(&Clues::new(&frame, options, read_as));
    let Choice { winner, second } =
        choice::choose(candidates, notes)?.ok_or_else(|| refusal::no_layout(&frame))?;
    tracing::debug!(layout = winner.layout.noun, sign = winner.evidence.sign);
    read(winner.layout, notes).map_err(|error| match second {
        // A table that has won on so little, and cannot be read, may well be none.
        Some(second)
            if winner.layout.format == Format::Table
                && winner.evidence.strength == Strength::Weak =>
        {
            refusal::table_or(second.layout, error, &frame, options)
        }
        _ => error,
    })
}

fn given_layout(options: &ReadOptions) -> Option<&'static Layout> {
    let of = |format| LAYOUTS.iter().find(|layout| layout.format == format);
    // Only a table has a column of names to choose.
    options.format.and_then(of).or_else(|| options.names_column.as_ref().and(of(Format::Table)))
}
