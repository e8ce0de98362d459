use anyhow::Result;

use crate::{
    args::{Detail, MergeArgs},
    print::Printer,
    share::Shares,
    watch::{Phase, Watch},
};

pub(super) fn run(args: &MergeArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.shares, watch)?;
    watch.enter(Phase { activity: "checking the shares", ..Phase::default() });
    let shares = Shares::open(&args.shares)?;
    let (now, then) = (args.detail, shares.job.detail);
    if now.summary || then.summary {
        return printer.counts(shares.counts());
    }
    let detail = Detail { all: now.all || then.all, expand: now.expand || then.expand, ..now };
    let total = usize::try_from(shares.counts().bases).ok();
    let phase = Phase { activity: "merging", bases: total, advice: "--summary", unit: None };
    let progress = watch.enter(phase);
    let bases = shares.bases().inspect(|_| progress.finish_base());
    printer.bases(&shares.job.heading, Box::new(bases), detail)
}
