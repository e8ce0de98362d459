use std::slice;

use anyhow::Result;

use crate::{
    args::MinimizeArgs,
    load,
    print::Printer,
    result::{Base, Heading, ListedRule, Rules},
    watch::{Phase, Watch},
};

pub(super) fn run(args: &MinimizeArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, slice::from_ref(&args.base), watch)?;
    let saved = load::rules::read(&args.base, None, watch)?;
    let heading = Heading {
        kind: saved.kind(),
        scope: saved.scope(),
        min_support: saved.min_support(),
        object_count: saved.object_count(),
        attributes: saved.names().attributes().to_vec(),
        conditions: saved.names().conditions().to_vec(),
    };
    let total = Some(saved.bases().len());
    let progress = watch.enter(Phase { activity: "minimising", bases: total, ..Phase::default() });
    let bases = saved.bases().iter().map(|base| {
        let base = base.canonical();
        let implications = base.implications().implications().iter().cloned().enumerate();
        let rules = implications
            .map(|(place, implication)| ListedRule { implication, support: base.support(place) });
        let rules = Rules::Listed(rules.collect());
        progress.finish_base();
        Ok(Base { conditions: base.conditions().clone(), kept: None, rules })
    });
    printer.bases(&heading, Box::new(bases), args.detail)
}
