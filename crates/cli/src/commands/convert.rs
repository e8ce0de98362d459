use std::path::Path;

use anyhow::{Context, Result};
use triadica_formats::{Format, NamedModel, Names, WriteOptions};
use triadica_implications::ImplicationContext;
use triadica_triadic::Model;

use crate::{
    args::ConvertArgs,
    load,
    output::Output,
    print::{extension, text::arrow},
    watch::{Phase, Watch},
};

pub(super) fn run(args: &ConvertArgs, watch: &Watch) -> Result<()> {
    let path = args.output.as_deref();
    let options = write_options(args.format, path)?;
    let out = Output::open(path, watch)?;
    let model = load::view(&args.model, &args.view, watch)?;
    if args.implication_context {
        return write(&implication_context(model, watch)?, options, out, watch);
    }
    write(model, options, out, watch)
}

pub(super) fn write(
    model: &NamedModel,
    options: WriteOptions,
    mut out: Output,
    watch: &Watch,
) -> Result<()> {
    watch.enter(Phase { activity: "writing the context", ..Phase::default() });
    options.write(model, &mut out)?.iter().for_each(|warning| watch.warn(warning));
    out.finish()
}

fn write_options(format: Option<Format>, path: Option<&Path>) -> Result<WriteOptions> {
    let format = match (format, path.and_then(extension)) {
        (Some(format), _) => format,
        (None, None) => Format::Csv,
        (None, Some(extension)) => Format::from_extension(&extension).with_context(|| {
            format!(
                "no format has the extension .{extension}; use .cxt, .csv, .tsv, .json, .cex, .dat \
                 or .data, or give --format"
            )
        })?,
    };
    Ok(path.into_iter().fold(WriteOptions::new(format), WriteOptions::separator_for))
}

fn implication_context(model: &NamedModel, watch: &Watch) -> Result<NamedModel> {
    let relation = load::triadic(model, "--implication-context")?;
    let activity = "computing the implication context";
    watch.enter(Phase { activity, advice: "--drop or --drop-objects", ..Phase::default() });
    let computed = ImplicationContext::new(relation);
    let rules = computed.implications().iter().map(|rule| arrow(model.names().attributes(), rule));
    let names = Names::new(rules, model.names().conditions());
    Ok(NamedModel::new(Model::Dyadic(computed.context().clone()), names)?)
}
