//! Rows of cells, from delimited text or a workbook, read in the layout that is given or found.

use super::{
    choice, doubts,
    layout::{LAYOUTS, Layout},
    long_table,
    prepare::{Copies, prepare},
    read_as::ReadAs,
    recognisers::Clues,
    refusal,
};
use crate::{
    diagnostics::Result,
    input::{Grid, Notes},
    model::NamedModel,
    options::ReadOptions,
};

pub(crate) fn read_grid(
    grid: &Grid,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let (mut copies, earlier_warnings) = (Copies::default(), notes.warnings.len());
    let sheet = prepare(grid, options, read_as, &mut copies, notes)?;
    if !options.columns.is_empty() {
        return long_table::read(&sheet.frame, options, read_as, notes);
    }
    let read = |layout: &Layout, notes: &mut Notes| {
        notes.watch.go_on()?;
        if !layout.has_columns {
            // What was skipped in preparing is read after all.
            notes.warnings.truncate(earlier_warnings);
        }
        notes.description.format = layout.format;
        (layout.read)(&sheet, notes)
    };
    if let Some(given) = LAYOUTS.iter().find(|layout| Some(layout.format) == options.format) {
        return read(given, notes);
    }

    let ranking = choice::candidates(&Clues::of(&sheet));
    let outcome = choice::choose(&ranking, notes).and_then(|winner| {
        let winner = winner.ok_or_else(|| refusal::no_layout(&sheet.frame))?;
        tracing::debug!(layout = winner.layout.noun, sign = winner.evidence.sign);
        doubts::of_table(read(winner.layout, notes), &ranking, &sheet, notes)
    });
    doubts::of_columns(outcome, &ranking, notes)
}
