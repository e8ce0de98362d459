//! The Luxenburger base: a rule along each edge of the line diagram, from the upper intent down.

use rayon::prelude::*;
use triadica_dyadic::{Context, Lattice};

use crate::{counts::Counts, miner::Miner, rule::Rule};

/// The rules of one table that have `min_support` and pass the miner's other tests, in the order of the
/// covering pairs. They are incomplete if it was stopped.
pub(crate) fn rules(
    miner: &Miner,
    context: &Context,
    table: usize,
    min_support: usize,
) -> Vec<Rule> {
    // The iceberg holds every intent above a frequent one, so its covering pairs are the lattice's.
    let Some(lattice) = Lattice::watched(context, min_support, &miner.progress) else {
        return Vec::new();
    };
    let intents = lattice.intents();
    let go_on = || !miner.progress.is_stopped();
    let support = |attributes: &_| if go_on() { context.support(attributes) as u32 } else { 0 };
    let supports: Vec<_> = intents.par_iter().map(support).collect();
    let rule = |(lower, upper): (usize, usize)| {
        let (premise, conclusion) = (&intents[upper], intents[lower].difference(&intents[upper]));
        let is_wanted = premise.len() <= miner.max_premise
            && miner.required.is_subset(premise)
            && conclusion.iter().all(|attribute| miner.may_conclude(attribute));
        let counts = is_wanted.then(|| Counts {
            both: supports[lower],
            premise: supports[upper],
            conclusion: support(&conclusion),
            objects: context.object_count() as u32,
        });
        let counts = counts.filter(|&counts| go_on() && miner.is_strong(counts))?;
        Some(Rule::new(
            premise.iter().chain(conclusion.iter()).collect(),
            premise.len(),
            table,
            counts,
        ))
    };
    lattice.covers().collect::<Vec<_>>().into_par_iter().filter_map(rule).collect()
}
