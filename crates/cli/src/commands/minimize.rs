use std::slice;

use anyhow::Result;
use rustc_hash::FxHashMap;
use triadica_implications::Implication;

use crate::{
    args::MinimizeArgs,
    print::Printer,
    result::{Base, ListedRule, Rules},
    saved::{Saved, SavedBase},
    watch::{Phase, Watch},
};

pub(super) fn run(args: &MinimizeArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, slice::from_ref(&args.base), watch)?;
    let saved = Saved::read(&args.base, None, watch)?;
    let total = Some(saved.bases.len());
    let progress = watch.enter(Phase { activity: "minimising", bases: total, ..Phase::default() });
    let bases = saved.bases.iter().map(|base| {
        let rules = Rules::Listed(canonical(base, saved.heading.attributes.len()));
        progress.finish_base();
        Ok(Base { conditions: base.conditions.clone(), kept: None, rules })
    });
    printer.bases(&saved.heading, Box::new(bases), args.detail)
}

/// The stem base. A rule takes the support of an old one that spans the same attributes, as the
/// same objects have them.
fn canonical(base: &SavedBase, attribute_count: usize) -> Vec<ListedRule> {
    let known =
        base.rules.iter().filter_map(|rule| Some((rule.implication.attributes(), rule.support?)));
    // Printers take a support of 0 to mean that everything follows.
    let supports: FxHashMap<_, _> =
        known.filter(|(set, support)| *support > 0 || set.len() == attribute_count).collect();
    let with_support = |implication: &Implication| ListedRule {
        support: supports.get(&implication.attributes()).copied(),
        implication: implication.clone(),
    };
    base.implications().canonical().implications().iter().map(with_support).collect()
}
