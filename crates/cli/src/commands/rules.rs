//! `rules`.

use anyhow::Result;
use triadica_analysis::RulesQuestion;

use super::implications::open_share;
use crate::{
    args::{RulesArgs, idle, with_names, with_value},
    load,
    output::Printer,
    watch::Watch,
};

pub(super) fn rules(args: &RulesArgs, watch: &Watch) -> Result<()> {
    if let Some(shard) = args.shard {
        let mut out = open_share(&args.output, &args.model.files, watch)?;
        question(args, watch)?.share(shard).summary(args.summary).write(&mut out)?;
        return out.finish();
    }
    let printer = Printer::open(&args.output, &args.model.files, watch)?;
    let question = question(args, watch)?;
    if args.summary {
        printer.print(question.count()?)
    } else {
        printer.print_and_warn(question.list()?, watch)
    }
}

fn question(args: &RulesArgs, watch: &Watch) -> Result<RulesQuestion> {
    let counts_all = args.summary && args.min_support.is_some() && args.top.is_none();
    watch.warn(&idle(
        [("--sort", counts_all && args.sort.is_some())],
        "with --summary and no --top",
    ));

    let model = load::side(&args.model, args.side, watch)?;
    let question = model.rules().kind(args.kind.into()).premise(&args.premise);
    let question = with_value(question, args.top, RulesQuestion::top);
    let question = with_value(question, args.sort.map(Into::into), RulesQuestion::sort);
    let question = with_value(question, args.min_support, RulesQuestion::min_support);
    let question = with_value(question, args.min_confidence, RulesQuestion::min_confidence);
    let question = with_value(question, args.min_lift, RulesQuestion::min_lift);
    let question = with_value(question, args.max_premise, RulesQuestion::max_premise);
    let question = with_names(question, &args.conclusion, RulesQuestion::conclusion);
    Ok(with_names(question, &args.given, RulesQuestion::given).progress(watch.progress()))
}
