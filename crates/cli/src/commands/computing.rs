//! The commands that enumerate.

use std::io::{self, Read};

use anyhow::{Context, Result, ensure};
use triadica_analysis::{
    ConceptsQuestion, ImplicationsQuestion, Merge, ResultFormat, Shard, Style,
};

use crate::{
    args::{ConceptsArgs, ImplicationsArgs, InfoArgs, MergeArgs, idle, with_names, with_value},
    load,
    output::{Output, Printer, chosen_format},
    watch::Watch,
};

pub(super) fn implications(args: &ImplicationsArgs, watch: &Watch) -> Result<()> {
    if let Some(shard) = args.shard {
        return share(args, shard, watch);
    }
    let printer = Printer::open(&args.output, &args.model.files, watch)?.detail(args.detail, watch);
    let bases = question(args, watch)?.bases()?;
    if args.detail.summary { printer.print(bases.counts()?) } else { printer.print(bases) }
}

fn share(args: &ImplicationsArgs, shard: Shard, watch: &Watch) -> Result<()> {
    ensure!(
        !matches!(chosen_format(&args.output)?, Some(ResultFormat::Text | ResultFormat::Csv)),
        "a share is always JSON; name it share.json, and give the format to `triadica merge`"
    );
    let mut out = Output::open_apart(args.output.path.as_deref(), &args.model.files, watch)?;
    // Without --summary, they are noted in the share for a merge into text.
    watch.warn(&args.detail.idle_in(ResultFormat::Text));
    let share = question(args, watch)?.share(shard).summary(args.detail.summary);
    share.merged_as(args.detail.of(Style::new(ResultFormat::Json))).write(&mut out)?;
    out.finish()
}

fn question(args: &ImplicationsArgs, watch: &Watch) -> Result<ImplicationsQuestion> {
    let question = load::model(&args.model, watch)?
        .implications()
        .min_support(args.min_support)
        .algorithm(args.algorithm.into())
        .progress(watch.progress());
    let question = with_names(question, &args.given, ImplicationsQuestion::given);
    let question = with_names(question, &args.under_each, ImplicationsQuestion::under_each);
    Ok(if args.each_condition { question.each_condition() } else { question })
}

pub(super) fn merge(args: &MergeArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.shares, watch)?.detail(args.detail, watch);
    let mut merge = Merge::new().progress(watch.progress());
    for path in &args.shares {
        merge = if load::is_standard_input(path) {
            let mut bytes = Vec::new();
            io::stdin().read_to_end(&mut bytes).context(load::STANDARD_INPUT)?;
            merge.bytes(load::STANDARD_INPUT, bytes)
        } else {
            merge.file(path)
        };
    }
    let shares = merge.open()?;
    if args.detail.summary { printer.print(shares.counts()) } else { printer.print(shares) }
}

pub(super) fn concepts(args: &ConceptsArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.model.files, watch)?;
    let is_pad_idle = args.recover.is_some() && !args.model.changes.pad.is_empty();
    watch.warn(&idle([("--pad", is_pad_idle)], "with --recover, which pads the model itself"));
    let question = load::view(&args.model, &args.view, watch)?
        .concepts()
        .min_support(args.sizes.min_support)
        .order(args.order)
        .progress(watch.progress());
    let question =
        with_value(question, args.sizes.min_attributes, ConceptsQuestion::min_attributes);
    let question =
        with_value(question, args.sizes.min_conditions, ConceptsQuestion::min_conditions);
    let question = with_value(question, args.recover.map(Into::into), ConceptsQuestion::recover);
    if args.summary { printer.print(question.count()?) } else { printer.print(question.list()?) }
}

pub(super) fn info(args: &InfoArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.model.files, watch)?.all(args.all);
    let model = load::model(&args.model, watch)?;
    printer.print(model.info().all(args.all).progress(watch.progress()).compute()?)
}
