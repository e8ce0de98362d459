//! The productive rules of each class, of any confidence, down to the least support that fits.
//!
//! Cutting by support alone keeps the page's claim simple: from that support up, it has every rule.

use rayon::prelude::*;
use serde::Serialize;
use triadica_dyadic::Context;
use triadica_rules::{Miner, Ranking, Rule};
use triadica_triadic::Model;

use super::{
    builder::Report,
    classes::{Classes, Tier},
    packed::Packed,
};

/// The most rules of one class, and the fewest that a class gets room for, if it gets any.
const MOST_RULES: usize = 45_000;
const LEAST_RULES: usize = 100;
/// A class costs as much as this many rules, even if it has none.
const RULES_PER_CLASS: usize = 10;
/// How many classes are mined at once. The room that they leave goes to the later ones.
const BATCH: usize = 8;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Associations {
    /// Every rule with this support is here, and no other.
    min_support: usize,
    /// Each is its support, its number of exceptions, its conclusion, and then its premise.
    rules: Packed,
    /// The pairs of a conclusion and the number of objects that have it.
    conclusions: Packed,
    #[serde(skip)]
    count: usize,
}

/// How many rules the classes of a tier share.
fn room(tier: Tier, model: &Model) -> usize {
    match (tier, model) {
        (Tier::Table, _) => MOST_RULES,
        (Tier::Single, Model::Triadic(_)) => 80_000,
        (Tier::Single, _) => 40_000,
        (Tier::Combined, _) => 15_000,
    }
}

/// A class has none if there was no room, or if K1's rules hold all that it would have: in a
/// meta-model, the rules of a class are those of K1 within its attributes. `None` if stopped.
pub(super) fn of_classes(
    report: &Report,
    classes: &Classes,
    floors: &[usize],
) -> Option<Vec<Option<Associations>>> {
    let _span = tracing::info_span!("mining the classes").entered();
    let mut found: Vec<Option<Associations>> = Vec::new();
    for tier in Tier::ALL {
        let (end, mut left) = (classes.places(tier).end, room(tier, report.model));
        let of_k1 = found.first().and_then(Option::as_ref);
        let of_k1 = of_k1.filter(|_| matches!(report.model, Model::Meta(_)));
        let to_beat = of_k1.map_or(usize::MAX, |k1| k1.min_support);
        while found.len() < end && left > 0 {
            let most = (left / (end - found.len())).clamp(LEAST_RULES, MOST_RULES);
            let mined = |place: usize| {
                if floors[place].max(1) >= to_beat {
                    return Some(None);
                }
                let context = report.model.conditional_context(&classes.sets[place]);
                let own = Associations::new(report, context, floors[place], most)?;
                Some((own.min_support < to_beat).then_some(own))
            };
            let batch = (found.len()..end.min(found.len() + BATCH)).into_par_iter();
            for own in batch.map(mined).collect::<Option<Vec<_>>>()? {
                left = left.saturating_sub(RULES_PER_CLASS + own.as_ref().map_or(0, |it| it.count));
                found.push(own);
            }
        }
        found.resize_with(end, || None);
    }
    Some(found)
}

impl Associations {
    fn new(report: &Report, context: Context, floor: usize, most: usize) -> Option<Self> {
        let miner = Miner::new().min_support(floor).progress(&report.progress);
        let mut rules = miner.best(&[context], Ranking::Support, most + 1).ok()?;
        // The first rule that does not fit takes those of equal support with it.
        let min_support = rules.get(most).map_or(floor.max(1), |rule| rule.counts().support() + 1);
        rules.retain(|rule| rule.counts().support() >= min_support);

        let conclusion = |rule: &Rule| rule.conclusion()[0].index();
        let mut conclusions: Vec<_> =
            rules.iter().map(|it| [conclusion(it), it.counts().conclusion_support()]).collect();
        conclusions.sort_unstable();
        conclusions.dedup();
        let numbers = rules.iter().map(|rule| {
            let (support, with_premise) =
                (rule.counts().support(), rule.counts().premise_support());
            let premise = rule.premise().iter().map(|attribute| attribute.index());
            [support, with_premise - support, conclusion(rule)].into_iter().chain(premise)
        });
        let (count, conclusions) = (rules.len(), Packed::lists(conclusions));
        Some(Self { min_support, rules: Packed::lists(numbers), conclusions, count })
    }
}
