//! The reading flags, sorted out for K1 and K2.

use std::{io, path::Path};

use anyhow::{Context, Result, bail, ensure};
use triadica_formats::{Description, Example, NamedModel, ReadOptions, Source};

use super::is_standard_input;
use crate::{
    args::{ModelArgs, ReadingArgs, Sides},
    watch::{Phase, Watch},
};

pub(super) fn read(args: &ModelArgs, watch: &Watch) -> Result<(NamedModel, Vec<Description>)> {
    watch.enter(Phase { activity: "reading the model", ..Phase::default() });
    if let Some(name) = &args.example {
        return Ok((Example::find(name)?.model(), Vec::new()));
    }
    let options = options_for(Sides::K1, &args.reading)?.k2(options_for(Sides::K2, &args.reading)?);
    // What will be dropped need not be crosses, and must not shape the scales.
    let options = args.changes.drop.iter().fold(options, ReadOptions::ignore_columns);
    let options = args.changes.drop_objects.iter().fold(options, ReadOptions::ignore_objects);
    let reading = match args.files.as_slice() {
        [] => bail!("no model: give one or two files, or try --example dishes"),
        [file] => options.read(source(file)?)?,
        [k1, k2] if is_standard_input(k1) && is_standard_input(k2) => {
            bail!("standard input can hold only one of K1 and K2; give the other as a file")
        }
        [k1, k2] => options.read_meta_model(source(k1)?, source(k2)?)?,
        [_, _, extra, ..] => bail!(
            "a model is one file or two, and {} is a third; several names after a flag are \
             separated by commas, not spaces",
            extra.display()
        ),
    };
    let descriptions = reading.descriptions().to_vec();
    ensure!(
        descriptions.len() == 2 || !mentions_k2(&args.reading),
        "a reading flag is meant for K2, but only one table was read; give K2 as a second file"
    );
    reading.warnings().iter().for_each(|warning| watch.warn(warning));
    Ok((reading.into_model(), descriptions))
}

pub(super) fn source(path: &Path) -> Result<Source> {
    Ok(match is_standard_input(path) {
        true => Source::reader("standard input", io::stdin().lock())?,
        false => Source::path(path),
    })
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
    Ok(args.scale.iter().cloned().fold(options, ReadOptions::scale))
}

fn value_for<'a, T>(side: Sides, values: &'a [T], flag: &str) -> Result<Option<&'a T>> {
    ensure!(values.len() <= 2, "give {flag} once for both tables, or twice for K1 and K2");
    Ok(if side == Sides::K1 { values.first() } else { values.last() })
}

fn mentions_k2(args: &ReadingArgs) -> bool {
    [&args.header, &args.no_header, &args.transpose].iter().any(|sides| sides.contains(&Sides::K2))
        || [args.input_format.len(), args.separator.len(), args.encoding.len(), args.names.len()]
            .contains(&2)
}
