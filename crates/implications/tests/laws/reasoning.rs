use proptest::{collection::vec, prelude::*};
use triadica_dyadic::Attribute;
use triadica_implications::{
    Implication, ImplicationSet, modified_next_closure, next_closure, removal,
};
use triadica_oracle::{Mask, MaskTable, full, mask, random::*, set, subset, subsets};

use crate::{pairs, without_support};

const WIDTH: usize = 5;

/// Some implications, and the table whose rows are all sets that respect them (Proposition 1).
fn theory() -> impl Strategy<Value = (ImplicationSet, MaskTable)> {
    let side = || (0..=full(WIDTH), 0..=full(WIDTH)).prop_map(|(a, b)| a & b);
    vec((side(), side()), 0..8).prop_map(|arrows| {
        let respects = |&row: &Mask| arrows.iter().all(|&(a, b)| !subset(a, row) || subset(b, row));
        let models =
            MaskTable { rows: subsets(WIDTH).into_iter().filter(respects).collect(), width: WIDTH };
        (arrows.iter().map(|&(a, b)| Implication::new(set(a), set(b))).collect(), models)
    })
}

/// The stem base of the table without these columns, under the old numbering.
fn base_without(table: &MaskTable, deleted: Mask) -> Vec<(Mask, Mask)> {
    let mut base: Vec<(Mask, Mask)> = Vec::new();
    for premise in subsets(table.width).into_iter().filter(|premise| premise & deleted == 0) {
        let closure = table.closure(premise) & !deleted;
        if closure != premise
            && base.iter().all(|&(q, c)| !subset(q, premise) || subset(c, premise))
        {
            base.push((premise, closure));
        }
    }
    base
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn entailment_follows_definition_13((known, models) in theory(), r in 0..=full(WIDTH), s in 0..=full(WIDTH)) {
        let goal = Implication::new(set(r), set(s));
        prop_assert_eq!(known.closure(&set(r)), set(models.closure(r)));
        prop_assert_eq!(known.entails(&goal), subset(s, models.closure(r)));
        prop_assert_eq!(known.proof(&goal).is_some(), known.entails(&goal));
        if let Some(chain) = known.proof(&goal) {
            let mut reached = r;
            for (premise, closure) in chain.into_iter().map(|place| pairs(&known)[place]) {
                prop_assert!(subset(premise, reached) && !subset(closure, reached));
                reached |= closure;
            }
            prop_assert!(subset(s, reached));
        }
    }

    #[test]
    fn the_canonical_form_is_the_stem_base_and_non_redundant((known, models) in theory()) {
        let mut canonical = known.canonical();
        prop_assert_eq!(pairs(&canonical), without_support(models.stem_base()));
        prop_assert!(canonical.is_non_redundant());
        canonical.push(Implication::new(set(1), known.closure(&set(1))));
        prop_assert!(!canonical.is_non_redundant());
    }

    #[test]
    fn lemma_8_substitutions_hold(table in table(8, 6), deleted in 0..6_usize) {
        let (_, base) = next_closure(&table.context());
        for (premise, closure) in pairs(&removal::substitutions(&base, Attribute::new(deleted))) {
            prop_assert!(closure >> deleted & 1 == 0 && subset(closure, table.closure(premise)));
        }
    }

    #[test]
    fn lemma_9_gives_part_of_the_base_and_elimination_all_of_it(table in table(8, 7), deleted: Mask) {
        let deleted = deleted & full(table.width);
        let ((_, base), expected) = (next_closure(&table.context()), base_without(&table, deleted));
        let survives = |rule: &&(Mask, Mask)| pairs(&base).iter().any(|old| old.0 == rule.0);
        let partial = pairs(&removal::partial_base_after_deleting(&base, &set(deleted)));
        prop_assert!(partial.iter().eq(expected.iter().filter(survives)));
        prop_assert_eq!(pairs(&removal::base_after_deleting(&base, &set(deleted))), expected);
    }

    #[test]
    fn lemma_10_gives_part_of_the_base_and_algorithm_6_the_rest(table in table(8, 7), emptied: Mask) {
        let (context, emptied) = (table.context(), set(emptied & full(table.width)));
        let after = table.emptied(mask(triadica_dyadic::AttributeSet::iter(&emptied)));
        let ((intents, base), expected) = (next_closure(&context), without_support(after.stem_base()));
        let partial = removal::partial_base_after_emptying(&base, table.width, context.has_full_row(), &emptied);
        prop_assert!(pairs(&partial).iter().all(|rule| expected.contains(rule)));
        let intents = triadica_dyadic::removal::intents_after_emptying(&intents, context.has_full_row(), &emptied);
        prop_assert_eq!(&pairs(&modified_next_closure(&after.context(), &intents, &partial)), &expected);
        prop_assert_eq!(pairs(&removal::base_after_emptying(&base, table.width, context.has_full_row(), &emptied)), expected);
    }
}
