//! From the flags to a model, or to a file of rules.

mod reading;

use std::{
    io,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail, ensure};
use triadica_analysis::{
    Changes, ErrorKind, Layout, Loader, Model, Padding, RuleFile, Side, Source,
};

use crate::{
    args::{ChangeArgs, ModelArgs, TableName, ViewArgs, with_names, with_value},
    watch::Watch,
};

/// What messages call the file `-`.
pub(crate) const STANDARD_INPUT: &str = "standard input";

pub(crate) fn model(args: &ModelArgs, watch: &Watch) -> Result<Model> {
    load(args, changes(&args.changes), watch)
}

/// As [`model`], or the one cross table of it that `view` chooses.
pub(crate) fn view(args: &ModelArgs, view: &ViewArgs, watch: &Watch) -> Result<Model> {
    let changes = with_names(changes(&args.changes), &view.given, Changes::given);
    load(args, with_value(changes, view.side, choose), watch)
}

/// As [`model`], or its one cross table `side`.
pub(crate) fn side(args: &ModelArgs, side: Option<TableName>, watch: &Watch) -> Result<Model> {
    view(args, &ViewArgs { given: Vec::new(), side }, watch)
}

/// Reads the rules. If `model` names one, its attributes must be theirs.
pub(crate) fn rules(path: &Path, model: Option<&ModelArgs>, watch: &Watch) -> Result<RuleFile> {
    watch.warn(&model.map(ModelArgs::idle_beside_rules).unwrap_or_default());
    let model = model.filter(|model| model.is_given());
    let model = model.map(|model| self::model(model, watch)).transpose()?;
    let rules = RuleFile::read_with(source(path)?, model.as_ref(), watch.progress())?;
    watch.warn(rules.warnings());
    Ok(rules)
}

pub(crate) fn layout(path: &Path) -> Result<Layout> {
    Ok(Layout::read(source(path)?)?)
}

/// The model that answers in an exploration, if `files` name one. It is read with the flags of `model`.
pub(crate) fn expert(files: &[PathBuf], model: &ModelArgs, watch: &Watch) -> Result<Option<Model>> {
    ensure!(files.len() <= 2, "give --expert once for one table, or twice for K1 and K2");
    let sources = files.iter().map(|path| source(path)).collect::<Result<Vec<_>, _>>()?;
    let Some((first, k2)) = sources.split_first() else { return Ok(None) };
    let loader =
        Loader::new().options(reading::options(&model.reading)?).progress(watch.progress());
    let read = |changes| match (loader.clone().changes(changes), k2.first()) {
        (loader, Some(k2)) => loader.read_tables(first.clone(), k2.clone()),
        (loader, None) => loader.read(first.clone()),
    };
    let expert = if model.is_given() {
        // What is done to the MODEL's attributes is done to the expert's, if it has them. Its objects stay.
        let ChangeArgs { drop, empty, pad, .. } = &model.changes;
        let robust = pad.iter().map(|&name| name.into()).filter(|&it| it == Padding::Robust);
        match read(robust.fold(Changes::new().drop(drop).empty(empty), Changes::pad)) {
            Err(error) if error.kind() == ErrorKind::UnknownName => read(Changes::new())?,
            outcome => outcome?,
        }
    } else {
        read(changes(&model.changes))?
    };
    watch.warn(expert.warnings());
    Ok(Some(expert))
}

pub(crate) fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

fn changes(args: &ChangeArgs) -> Changes {
    let changes = Changes::new()
        .drop_objects(&args.drop_objects)
        .empty(&args.empty)
        .drop(&args.drop)
        .clarify(args.clarify)
        .reduce(args.reduce);
    args.pad.iter().map(|&name| name.into()).fold(changes, Changes::pad)
}

fn choose(changes: Changes, table: TableName) -> Changes {
    match table {
        TableName::K1 => changes.side(Side::K1),
        TableName::K2 => changes.side(Side::K2),
        TableName::RolledUp => changes.rolled_up(),
    }
}

fn load(args: &ModelArgs, changes: Changes, watch: &Watch) -> Result<Model> {
    let loader = Loader::new().changes(changes).progress(watch.progress());
    if let Some(name) = &args.example {
        return Ok(loader.example(name)?);
    }
    let loader = loader.options(reading::options(&args.reading)?);
    let model = match args.files.as_slice() {
        [] => bail!("no model: give one or two files, or try --example dishes"),
        [file] => loader.read(source(file)?)?,
        [k1, k2] if is_standard_input(k1) && is_standard_input(k2) => {
            bail!("standard input can hold only one of K1 and K2; give the other as a file")
        }
        [k1, k2] => loader.read_tables(source(k1)?, source(k2)?)?,
        [_, _, extra, ..] => bail!(
            "a model is one file or two, and {} is a third; several names after a flag are \
             separated by commas, not spaces",
            extra.display()
        ),
    };
    ensure!(
        model.sources().len() == 2 || !reading::mentions_k2(&args.reading),
        "a reading flag is meant for K2, but only one table was read; give K2 as a second file"
    );
    watch.warn(model.warnings());
    watch.warn(&args.reading.idle_for(model.sources()));
    Ok(model)
}

pub(crate) fn source(path: &Path) -> Result<Source, triadica_analysis::Error> {
    Ok(match is_standard_input(path) {
        true => Source::reader(STANDARD_INPUT, io::stdin().lock())?,
        false => Source::path(path),
    })
}
