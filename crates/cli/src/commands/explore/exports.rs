//! The files that `--save-examples` and `--save-rules` write beside the result.

use std::{
    io::{self, Write},
    path::{self, Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use triadica_analysis::{
    Answer, Exploration, Model, ModelKind, ResultFormat, Side, Warning, WriteOptions,
};

use crate::{
    args::ExploreArgs,
    output::{self, Output, Target},
    watch::Watch,
};

pub(super) struct Exports<'a> {
    examples: Option<(&'a Path, WriteOptions)>,
    rules: Option<&'a Path>,
    watch: &'a Watch,
}

impl<'a> Exports<'a> {
    /// Tries the destinations at once, since afterwards an answer has been given.
    pub(super) fn new(args: &'a ExploreArgs, inputs: &[PathBuf], watch: &'a Watch) -> Result<Self> {
        let exports =
            [("--save-examples", &args.save_examples), ("--save-rules", &args.save_rules)];
        check_apart(&[[("--state", &args.state), ("-o", &args.output.path)], exports].concat())?;
        for (flag, path) in exports {
            let Some(path) = path else { continue };
            if let Some(input) = Output::replaced_input(path, inputs) {
                bail!("{flag} would replace the input {}; give it another name", input.display());
            }
            if !matches!(Target::of(path), Ok(Target::Stream)) {
                Output::open(Some(path), watch)?;
            }
        }
        if args.save_rules.as_deref().and_then(format_of) == Some(ResultFormat::Csv) {
            bail!("--save-rules writes JSON; for a table of the rules, use -o");
        }
        let with_options = |path| Model::write_options(path, None).map(|options| (path, options));
        let examples = args.save_examples.as_deref().map(with_options).transpose()?;
        Ok(Self { examples, rules: args.save_rules.as_deref(), watch })
    }

    /// Whether the format of the examples can hold this kind of model.
    pub(super) fn check(&self, exploration: &Exploration) -> Result<()> {
        let Some((_, options)) = self.examples else { return Ok(()) };
        self.write_table(exploration.start(), options, io::sink()).map(drop)
    }

    pub(super) fn write(&self, exploration: &mut Exploration) -> Result<()> {
        if let Some((path, options)) = self.examples {
            let mut bytes = Vec::new();
            self.watch.warn(&self.write_table(&exploration.examples()?, options, &mut bytes)?);
            self.watch.warn(exploration.caveat().as_slice());
            self.put(path, &bytes)?;
        }
        if let Some(path) = self.rules {
            let lines = format_of(path).filter(|&it| it == ResultFormat::JsonLines);
            let format = lines.unwrap_or(ResultFormat::Json);
            self.put(path, exploration.bases()?.to_text(format)?.as_bytes())?;
        }
        Ok(())
    }

    /// Of a meta-model only K1 has grown, and it goes with the old K2.
    fn write_table(
        &self,
        model: &Model,
        options: WriteOptions,
        out: impl Write,
    ) -> Result<Vec<Warning>> {
        let table = if model.kind() == ModelKind::MetaModel {
            model.side(Side::K1)?
        } else {
            model.clone()
        };
        Ok(table.write(options, out, self.watch.progress())?)
    }

    fn put(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        match Target::of(path) {
            Ok(Target::File(real)) => output::replace_whole(&real, bytes, self.watch)
                .with_context(|| format!("cannot write {}", path.display())),
            _ => Ok(Output::open(Some(path), self.watch)?.write_all(bytes)?),
        }
    }
}

fn format_of(path: &Path) -> Option<ResultFormat> {
    ResultFormat::from_path(path).ok().flatten()
}

/// No two of the files that are written may be one, whether it exists yet or not.
fn check_apart(flags: &[(&str, &Option<PathBuf>)]) -> Result<()> {
    let place = |path: &Path| {
        let Ok(Target::File(real)) = Target::of(path) else { return None };
        let real = path::absolute(real).ok()?;
        Some(real.parent()?.canonicalize().ok()?.join(real.file_name()?))
    };
    let places: Vec<_> =
        flags.iter().filter_map(|(flag, path)| Some((flag, place(path.as_ref()?)?))).collect();
    for (position, (flag, place)) in places.iter().enumerate() {
        if let Some((other, _)) = places[..position].iter().find(|other| other.1 == *place) {
            bail!("{other} and {flag} name the same file; give {flag} another name");
        }
    }
    Ok(())
}
