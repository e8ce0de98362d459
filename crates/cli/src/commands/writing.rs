//! The commands that write files of their own kind.

use std::{
    io::{self, IsTerminal},
    path::Path,
};

use anyhow::{Result, ensure};
use triadica_analysis::{DrawQuestion, Model, PictureFormat, ReportQuestion, WriteOptions};

use crate::{
    args::{ConvertArgs, DrawArgs, ModelArgs, ReportArgs, with_value},
    load,
    output::Output,
    watch::Watch,
};

pub(super) fn convert(args: &ConvertArgs, watch: &Watch) -> Result<()> {
    let path = args.output.as_deref();
    let options = Model::write_options(path.unwrap_or(Path::new("-")), args.format)?;
    let out = Output::open(path, watch)?;
    let mut model = load::view(&args.model, &args.view, watch)?;
    if args.implication_context {
        model = model.implication_context(watch.progress())?;
    }
    write_model(&model, options.arrows(args.arrows), out, watch)
}

pub(super) fn write_model(
    model: &Model,
    options: WriteOptions,
    mut out: Output,
    watch: &Watch,
) -> Result<()> {
    watch.warn(&model.write(options, &mut out, watch.progress())?);
    out.finish()
}

pub(super) fn draw(args: &DrawArgs, watch: &Watch) -> Result<()> {
    let format = match (args.format, &args.output) {
        (None, Some(path)) => PictureFormat::from_path(path)?,
        (format, _) => format.map(Into::into),
    };
    let inputs = [&args.model.files[..], args.layout.as_slice()].concat();
    let mut out = Output::open_apart(args.output.as_deref(), &inputs, watch)?;
    ensure!(
        !(format.is_some_and(PictureFormat::is_binary) && out.is_terminal()),
        "PDF and PNG would garble a terminal; name a file, as in -o figure.pdf"
    );
    let layout = args.layout.as_deref().map(load::layout).transpose()?;
    let question = load::view(&args.model, &args.view, watch)?
        .draw()
        .min_support(args.sizes.min_support)
        .progress(watch.progress());
    let question = with_value(question, args.sizes.min_attributes, DrawQuestion::min_attributes);
    let question = with_value(question, args.sizes.min_conditions, DrawQuestion::min_conditions);
    let question = with_value(question, args.labels.map(Into::into), DrawQuestion::labels);
    let question = with_value(question, args.max_names, DrawQuestion::max_names);
    let question = with_value(question, args.top, DrawQuestion::top);
    let question = with_value(question, layout.as_ref(), DrawQuestion::layout);
    let picture = question.picture(format.unwrap_or_default())?;
    watch.warn(picture.warnings());
    picture.write(&mut out)?;
    out.finish()
}

pub(super) fn report(args: &ReportArgs, watch: &Watch) -> Result<()> {
    check_is_for_a_page(args.output.as_deref())?;
    let mut out = Output::open_apart(args.output.as_deref(), &args.model.files, watch)?;
    let question = load::model(&args.model, watch)?
        .report()
        .min_support(args.sizes.min_support)
        .progress(watch.progress());
    let title = args.title.clone().or_else(|| named_in(&args.model));
    let question = with_value(question, title, ReportQuestion::title);
    let question = with_value(question, args.sizes.min_attributes, ReportQuestion::min_attributes);
    let question = with_value(question, args.sizes.min_conditions, ReportQuestion::min_conditions);
    question.write(&mut out)?;
    out.finish()
}

fn check_is_for_a_page(path: Option<&Path>) -> Result<()> {
    ensure!(
        path.is_some() || !io::stdout().is_terminal(),
        "the report is a web page; name its file, as in -o report.html"
    );
    if let Some(path) = path
        && let Some(extension) = path.extension()
    {
        ensure!(
            ["html", "htm"].iter().any(|known| extension.eq_ignore_ascii_case(known)),
            "the report is a web page, so {} is the wrong name for it; give -o {}",
            path.display(),
            path.with_extension("html").display()
        );
    }
    Ok(())
}

/// The names of the files without their folders, which a reader of the page need not see.
fn named_in(model: &ModelArgs) -> Option<String> {
    let files = model.files.iter().filter(|path| !load::is_standard_input(path));
    let names = files.filter_map(|path| path.file_name()?.to_str()).chain(model.example.as_deref());
    Some(names.collect::<Vec<_>>().join(" and ")).filter(|title| !title.is_empty())
}
