//! `concepts`.

use anyhow::Result;
use triadica_analysis::ConceptsQuestion;

use crate::{
    args::{ConceptsArgs, idle, with_value},
    load,
    output::Printer,
    watch::Watch,
};

pub(super) fn concepts(args: &ConceptsArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.model.files, watch)?;
    let is_pad_idle = args.recover.is_some() && !args.model.changes.pad.is_empty();
    watch.warn(&idle([("--pad", is_pad_idle)], "with --recover, which pads the model itself"));
    watch.warn(&idle([("--stability", args.stability && args.summary)], "with --summary"));
    let question = load::view(&args.model, &args.view, watch)?
        .concepts()
        .min_support(args.sizes.min_support)
        .order(args.order)
        .stability(args.stability)
        .progress(watch.progress());
    let question =
        with_value(question, args.sizes.min_attributes, ConceptsQuestion::min_attributes);
    let question =
        with_value(question, args.sizes.min_conditions, ConceptsQuestion::min_conditions);
    let question = with_value(question, args.recover.map(Into::into), ConceptsQuestion::recover);
    let question = with_value(question, args.top, ConceptsQuestion::top);
    if args.summary { printer.print(question.count()?) } else { printer.print(question.list()?) }
}
