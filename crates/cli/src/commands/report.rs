use std::io::{self, IsTerminal};

use anyhow::{Result, ensure};
use triadica_diagram::{Labels, report::Report};

use crate::{
    args::{ModelArgs, ReportArgs},
    load,
    output::Output,
    watch::{Phase, Watch},
};

pub(super) fn run(args: &ReportArgs, watch: &Watch) -> Result<()> {
    ensure!(
        args.output.is_some() || !io::stdout().is_terminal(),
        "the report is a web page; name its file, as in -o report.html"
    );
    if let Some(path) = &args.output
        && let Some(extension) = path.extension()
    {
        ensure!(
            ["html", "htm"].iter().any(|known| extension.eq_ignore_ascii_case(known)),
            "the report is a web page, so {} is the wrong name for it; give -o {}",
            path.display(),
            path.with_extension("html").display()
        );
    }
    let mut out = Output::open_apart(args.output.as_deref(), &args.model.files, watch)?;
    let model = load::model(&args.model, watch)?;
    let (min_support, _) = load::sizes(&args.sizes, model)?;
    let progress = watch.enter(Phase {
        activity: "making the report",
        unit: Some("closed set"),
        bases: None,
        advice: "--min-support, --drop or --drop-objects",
    });
    let names = model.names();
    Report::new(
        model.model(),
        Labels::new(names.objects(), names.attributes(), names.conditions()),
    )
    .title(args.title.clone().unwrap_or_else(|| default_title(&args.model)))
    .min_support(min_support)
    .min_attributes(args.sizes.min_attributes.unwrap_or(0))
    .min_conditions(args.sizes.min_conditions.unwrap_or(0))
    .progress(&progress)
    .write_html(&mut out)?;
    out.finish()
}

/// The names of the files without their folders, which a reader of the page need not see.
fn default_title(model: &ModelArgs) -> String {
    let files = model.files.iter().filter(|path| !load::is_standard_input(path));
    let names = files.filter_map(|path| path.file_name()?.to_str()).chain(model.example.as_deref());
    match names.collect::<Vec<_>>().as_slice() {
        [] => "triadica report".to_owned(),
        names => names.join(" and "),
    }
}
