//! `implications` and `merge`.

use std::{
    io::{self, Read},
    path::PathBuf,
};

use anyhow::{Context, Result, ensure};
use triadica_analysis::{ImplicationsQuestion, Merge, ResultFormat, Shard, Style};

use crate::{
    args::{ImplicationsArgs, MergeArgs, OutputArgs, idle, with_names},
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
    let mut out = open_share(&args.output, &args.model.files, watch)?;
    // Without --summary, they are noted in the share for a merge into text.
    watch.warn(&args.detail.idle_in(ResultFormat::Text));
    let share = question(args, watch)?.share(shard).summary(args.detail.summary);
    share.merged_as(args.detail.of(Style::new(ResultFormat::Json))).write(&mut out)?;
    out.finish()
}

pub(super) fn open_share(args: &OutputArgs, inputs: &[PathBuf], watch: &Watch) -> Result<Output> {
    ensure!(
        !matches!(chosen_format(args)?, Some(ResultFormat::Text | ResultFormat::Csv)),
        "a share is always JSON; name it share.json, and give the format to `triadica merge`"
    );
    Output::open_apart(args.path.as_deref(), inputs, watch)
}

fn question(args: &ImplicationsArgs, watch: &Watch) -> Result<ImplicationsQuestion> {
    let question = load::side(&args.model, args.side, watch)?
        .implications()
        .kind(args.kind.into())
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
    match (shares.rule_counts(), args.detail.summary) {
        (Some(counts), true) => printer.print(counts),
        (None, true) => printer.print(shares.counts()),
        (of_rules, false) => {
            let is_idle = args.detail.expand && of_rules.is_some();
            watch.warn(&idle([("--expand", is_idle)], "on rules with a confidence"));
            printer.print_and_warn(shares, watch)
        }
    }
}
