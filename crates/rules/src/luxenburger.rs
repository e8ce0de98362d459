//! The Luxenburger base: a rule along each edge of the line diagram, from the upper intent down.

use rayon::prelude::*;
use triadica_dyadic::{Attribute, Context, Lattice};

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
    let (go_on, sizes) = (|| !miner.progress.is_stopped(), context.column_sizes());
    let support = |attributes: &[Attribute]| match attributes {
        _ if !go_on() => 0,
        [only] => sizes[only.index()] as u32,
        _ => context.extent_of(attributes.iter().copied()).len() as u32,
    };
    let concepts = (0..lattice.len()).into_par_iter();
    let supports: Vec<_> = concepts.map(|number| support(&lattice.intent_list(number))).collect();
    let required: Vec<_> = miner.required.iter().collect();
    let rule = |(lower, upper): (usize, usize)| {
        if !miner.is_confident(supports[lower], supports[upper]) {
            return None;
        }
        let premise = lattice.intent_list(upper);
        let mut conclusion = lattice.intent_list(lower).into_owned();
        conclusion.retain(|attribute| premise.binary_search(attribute).is_err());
        let is_wanted = premise.len() <= miner.max_premise
            && required.iter().all(|attribute| premise.binary_search(attribute).is_ok())
            && conclusion.iter().all(|&attribute| miner.may_conclude(attribute));
        let counts = is_wanted.then(|| Counts {
            both: supports[lower],
            premise: supports[upper],
            conclusion: support(&conclusion),
            objects: context.object_count() as u32,
        });
        let counts = counts.filter(|&counts| go_on() && miner.is_strong(counts))?;
        Some(Rule::new([&premise[..], &conclusion].concat().into(), premise.len(), table, counts))
    };
    lattice.covers().collect::<Vec<_>>().into_par_iter().filter_map(rule).collect()
}
