//! From any complete list of implications to the stem base.
//!
//! A. Day, "The lattice theory of functional dependencies and normal decompositions", *International
//! Journal of Algebra and Computation* 2 (1992), 409–431.
//!
//! Let a premise grow by the implications whose closures are smaller than its own. Unless it reaches
//! its closure, it is then *quasi-closed*. The pseudo-intents are the quasi-closed sets that are minimal
//! among those with the same closure, and each arises from some premise in this way.
//!
//! [`ImplicationSet::canonical`](crate::ImplicationSet::canonical) is the plain way. Here sets are short
//! lists, so the cost does not grow with the width, and no premise has to wait for another.

mod index;

use rayon::prelude::*;
use triadica_dyadic::Progress;

use self::index::{Entry, PremiseIndex};
use crate::base::RuleList;

/// The stem base of a context with `width` attributes, from `rules` that hold in it with their
/// supports. Every rule with the minimum support must follow from them. `None` if stopped.
pub(crate) fn stem_base(rules: &RuleList, width: usize, progress: &Progress) -> Option<RuleList> {
    let given = PremiseIndex::new(rules.iter().map(|rule| {
        Entry::new(rule.premise, rule.premise.iter().chain(rule.conclusion), rule.support)
    }));
    // An impossible premise implies everything, which is not written out.
    let closure_size = |entry: &Entry| if entry.support == 0 { width } else { entry.closure.len() };

    let closed = with_whole_closures(given, progress)?;

    // Within a closure, a smaller closure is simply a shorter one.
    let saturate = |entry: &Entry| {
        progress.go_on()?;
        let size = closure_size(entry);
        let premise = closed.grown(&entry.premise, |other| closure_size(other) < size);
        Some((premise.len() < size).then(|| Entry { premise, ..entry.clone() }))
    };
    let saturated = closed.entries().par_iter().map(saturate).collect::<Option<Vec<_>>>()?;
    drop(closed);
    let quasi_closed = PremiseIndex::new(saturated.into_iter().flatten());

    let is_minimal = |entry: &Entry| {
        let mut has_smaller = false;
        quasi_closed.for_each_within(&entry.premise, |other| {
            has_smaller |= other.premise.len() < entry.premise.len()
                && closure_size(other) == closure_size(entry);
        });
        progress.go_on().map(|()| !has_smaller)
    };
    let entries = quasi_closed.entries();
    let verdicts = entries.par_iter().map(is_minimal).collect::<Option<Vec<_>>>()?;
    let mut base = RuleList::default();
    for (Entry { premise, closure, support }, _) in entries.iter().zip(verdicts).filter(|it| it.1) {
        let conclusion = closure.iter().filter(|m| premise.binary_search(m).is_err());
        base.push(premise.iter().map(|&m| m as usize), conclusion.map(|&m| m as usize), *support);
    }
    Some(base)
}

/// The rare attributes of one long row all imply that row, so equal closures are grown only once.
fn with_whole_closures(given: PremiseIndex, progress: &Progress) -> Option<PremiseIndex> {
    let mut entries: Vec<_> = given.entries().iter().collect();
    entries.par_sort_unstable_by_key(|entry| (&entry.closure, entry.support));
    let close = |alike: &[&Entry]| {
        progress.go_on()?;
        let (known, support) = (&alike[0].closure, alike[0].support);
        let closure = if support == 0 { Vec::new() } else { given.grown(known, |_| true) };
        let closed =
            |it: &&Entry| Entry { premise: it.premise.clone(), closure: closure.clone(), support };
        Some(alike.iter().map(closed).collect::<Vec<_>>())
    };
    let groups = entries.par_chunk_by(|a, b| (&a.closure, a.support) == (&b.closure, b.support));
    Some(PremiseIndex::new(groups.map(close).collect::<Option<Vec<_>>>()?.into_iter().flatten()))
}

#[cfg(test)]
mod tests {
    use triadica_dyadic::Context;

    use super::*;
    use crate::{engine, proper_premises};

    fn sorted(rules: &RuleList) -> Vec<([Vec<u32>; 2], usize)> {
        let sides = |(premise, conclusion, support): (&[u32], &[u32], usize)| {
            let mut sides = [premise, conclusion].map(<[u32]>::to_vec);
            sides.iter_mut().for_each(|side| side.sort_unstable());
            (sides, support)
        };
        let mut rules: Vec<_> =
            rules.iter().map(|it| sides((it.premise, it.conclusion, it.support))).collect();
        rules.sort();
        rules
    }

    #[test]
    fn the_proper_premises_give_the_stem_base_of_the_engine() {
        let (mut random, progress) = (fastrand::Rng::with_seed(1), Progress::new());
        for _ in 0..600 {
            let (width, density, support) = (random.usize(1..11), random.f32(), random.usize(0..3));
            let height = random.usize(2..14);
            let mut row =
                || (0..width).map(|_| if random.f32() < density { 'x' } else { '.' }).collect();
            let context =
                Context::from_rows(&(0..height).map(|_| row()).collect::<Vec<String>>()).unwrap();
            let context = context.rarest_first(support.max(1)).0;
            let premises = proper_premises::find(&context, support, &progress).proper;
            let base = stem_base(&premises, context.attribute_count(), &progress).unwrap();
            assert_eq!(
                sorted(&base),
                sorted(&engine::stem_base(&context, support, &progress, &mut |_| None))
            );
        }
    }
}
