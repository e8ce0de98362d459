//! The reading flags, sorted out for K1 and K2.

use anyhow::{Context, Result, bail, ensure};
use triadica_analysis::ReadOptions;

use crate::args::{ReadingArgs, Sides};

pub(super) fn options(args: &ReadingArgs) -> Result<ReadOptions> {
    Ok(options_for(Sides::K1, args)?.k2(options_for(Sides::K2, args)?))
}

fn options_for(side: Sides, args: &ReadingArgs) -> Result<ReadOptions> {
    let is_among = |sides: &[Sides]| sides.contains(&side) || sides.contains(&Sides::Both);
    let mut options = ReadOptions::new().transpose(is_among(&args.transpose));
    match (is_among(&args.header), is_among(&args.no_header)) {
        (true, true) => {
            bail!("--header contradicts --no-header; say which table, as in --header k1")
        }
        (false, false) => {}
        (header, _) => options = options.header(header),
    }
    if let Some(format) = value_for(side, &args.input_format, "--input-format")?
        && format != "auto"
    {
        options = options.format(format.parse().context("--input-format")?);
    }
    if let Some(&separator) = value_for(side, &args.separator, "--separator")? {
        options = options.separator(separator);
    }
    if let Some(encoding) = value_for(side, &args.encoding, "--encoding")? {
        options = options.encoding(encoding);
    }
    // One sheet is never both tables.
    if let Some(sheet) = value_for(side, &args.sheet, "--sheet")?
        && (side == Sides::K1 || args.sheet.len() == 2)
    {
        options = options.sheet(sheet);
    }
    if let Some(column) = value_for(side, &args.names, "--names")?
        && (side == Sides::K1 || args.names.len() == 2)
        && column != "auto"
    {
        options = options.names_column(column);
    }
    if let Some(columns) = value_for(side, &args.columns, "--columns")?
        && (side == Sides::K1 || args.columns.len() == 2)
        && columns != "auto"
    {
        options = options.columns(columns);
    }
    let options = args.label_by.iter().fold(options, ReadOptions::label_by);
    let options = args.cross.iter().fold(options, ReadOptions::cross);
    let options = args.blank.iter().fold(options, ReadOptions::blank);
    Ok(args.scale.iter().cloned().fold(options, ReadOptions::scale))
}

fn value_for<'a, T>(side: Sides, values: &'a [T], flag: &str) -> Result<Option<&'a T>> {
    ensure!(values.len() <= 2, "give {flag} once for both tables, or twice for K1 and K2");
    Ok(if side == Sides::K1 { values.first() } else { values.last() })
}

pub(super) fn mentions_k2(args: &ReadingArgs) -> bool {
    [&args.header, &args.no_header, &args.transpose].iter().any(|sides| sides.contains(&Sides::K2))
        || [args.input_format.len(), args.separator.len(), args.encoding.len(), args.names.len()]
            .contains(&2)
        || args.columns.len() == 2
        || args.label_by.is_some()
}
