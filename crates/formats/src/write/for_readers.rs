//! The formats that are meant for people: cross tables in LaTeX and Markdown.

use std::io::Write;

use triadica_triadic::Model;

use crate::{
    diagnostics::{Error, ErrorKind, Result, Setting, Warning, WarningKind, counted},
    files::{cross_table::CrossTable, latex, markdown},
    message,
    model::Names,
    options::Format,
};

/// The most rows, columns and cells. TeX knows no length beyond 5.7 m, and holds a table in memory.
const LATEX_LIMITS: [usize; 3] = [1_000, 500, 30_000];
const MARKDOWN_LIMITS: [usize; 3] = [usize::MAX, usize::MAX, 20_000_000];

pub(super) fn is_for_readers(format: Format) -> bool {
    matches!(format, Format::Latex | Format::Markdown)
}

pub(super) fn write(
    model: &Model,
    names: &Names,
    format: Format,
    with_arrows: bool,
    out: &mut impl Write,
) -> Result<Vec<Warning>> {
    let is_triadic = model.as_triadic().is_some();
    let layers = if is_triadic { model.condition_count() } else { 1 };
    let columns = model.attribute_count().saturating_mul(layers);
    check_size(model.object_count(), columns, format, is_triadic)?;
    let table = CrossTable::new(model, names, with_arrows);
    let mut warnings = match format {
        Format::Latex => latex::write(&table, out)?,
        _ => markdown::write(&table, out).map(|()| Vec::new())?,
    };
    if is_triadic && columns == 0 && model.attribute_count() + layers > 0 {
        let message = "a triadic table needs both attributes and conditions to show either";
        warnings.push(Warning::new(WarningKind::Lost, message));
    }
    Ok(warnings)
}

fn check_size(rows: usize, columns: usize, format: Format, is_triadic: bool) -> Result<()> {
    let limits = if format == Format::Latex { LATEX_LIMITS } else { MARKDOWN_LIMITS };
    let sizes = [rows, columns, rows.saturating_mul(columns)];
    let mut checks = sizes.into_iter().zip(limits).zip(["rows", "columns", "cells"]);
    let Some(((_, limit), what)) = checks.find(|((size, limit), _)| size > limit) else {
        return Ok(());
    };
    let (rows, columns) = (counted(rows, "row"), counted(columns, "column"));
    let cause = format!("a table of {rows} and {columns} is past the {limit} {what} of {format}");
    let smaller = if is_triadic { Setting::Given } else { Setting::Reduce };
    Err(Error::new(ErrorKind::Limit, cause).with_advice(message![
        "cut it down with ",
        smaller.advised(),
        ", ",
        Setting::Drop.advised(),
        " or ",
        Setting::DropObjects.advised()
    ]))
}
