//! `implications` and `merge`.

use std::io::{self, Read};

use anyhow::{Context, Result, ensure};
use triadica_analysis::{ImplicationsQuestion, Merge, ResultFormat, Shard, Style};

use crate::{
    args::{ImplicationsArgs, MergeArgs, with_names},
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
    if args.detail.summary { printer.print(shares.counts()) } else { printer.print(shares) }
}
