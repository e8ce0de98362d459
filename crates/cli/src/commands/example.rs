//! The built-in examples, listed or written out.

use std::{fs, io::Write};

use anyhow::{Context, Result, ensure};
use triadica_analysis::{Example, Format, Model, Side, WriteOptions};

use super::writing::write_model;
use crate::{args::ExampleArgs, output::Output, watch::Watch};

pub(super) fn run(args: &ExampleArgs, watch: &Watch) -> Result<()> {
    let Some(name) = &args.name else { return list(watch) };
    let example = Example::find(name)?;
    let model = Model::from(example.model());
    let tables = [("k1", model.side(Side::K1)?), ("k2", model.side(Side::K2)?)];
    let format = args.format.unwrap_or(Format::Csv);
    let extension = match format {
        Format::Burmeister | Format::Csv | Format::Tsv | Format::Json | Format::ConExp => {
            Some(format.name())
        }
        _ => None,
    };
    let extension = extension.context("an example is written as cxt, csv, tsv, json or cex")?;

    let options = WriteOptions::new(format);
    let mut out = Output::open(None, watch)?;
    let Some(folder) = &args.output else {
        for (side, table) in &tables {
            out.write_all(if *side == "k1" { b"" } else { b"\n" })?;
            table.write(options, &mut out, watch.progress())?;
        }
        return out.finish();
    };
    ensure!(
        folder.is_dir() || Format::from_path(folder).is_none(),
        "an example is two tables, so -o takes a folder; for one file, use \
         `triadica convert --example {name} -o {}`",
        folder.display()
    );
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
    let path_of = |side: &str| folder.join(format!("{}.{side}.{extension}", example.name()));
    for (side, table) in &tables {
        let (path, mut content) = (path_of(side), Vec::new());
        table.write(options, &mut content, watch.progress())?;
        ensure!(
            !path.is_file() || fs::read(&path).is_ok_and(|old| old == content),
            "{} exists and differs from the example; move it away, or give -o another folder",
            path.display()
        );
    }
    for (side, table) in &tables {
        let path = path_of(side);
        write_model(table, options, Output::open(Some(&path), watch)?, watch)?;
        writeln!(out, "{}", path.display())?;
    }
    out.finish()
}

fn list(watch: &Watch) -> Result<()> {
    let mut out = Output::open(None, watch)?;
    for example in Example::ALL {
        writeln!(out, "{:<9}{}", example.name(), example.description())?;
    }
    out.finish()
}
