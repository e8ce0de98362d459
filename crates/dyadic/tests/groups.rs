//! A least support in each of several groups of objects.

use proptest::{collection::vec, prelude::*};
use triadica_dyadic::{Attribute, Concept, ContextBuilder};

proptest! {
    #[test]
    fn pruning_by_groups_is_filtering_afterwards(
        groups in vec((vec(0..64_u32, 0..6), prop_oneof![9 => 0..3_usize, 1 => Just(usize::MAX)]), 1..5),
    ) {
        let (mut builder, mut ranges) = (ContextBuilder::new(6), Vec::new());
        for (rows, least) in &groups {
            let start = ranges.last().map_or(0, |&(_, end, _)| end);
            ranges.push((start, start + rows.len(), *least));
            for row in rows {
                builder.push_row((0..6).filter(|m| row >> m & 1 == 1).map(Attribute::new));
            }
        }
        let context = builder.build();
        let has_enough = |concept: &Concept| ranges.iter().all(|&(start, end, least)| {
            concept.extent().iter().filter(|g| (start..end).contains(&g.index())).count() >= least
        });
        let expected: Vec<_> = context.concepts().filter(has_enough).collect();

        let sizes: Vec<_> = groups.iter().map(|(rows, least)| (rows.len(), *least)).collect();
        let search = context.search().min_support_in_groups(&sizes);
        prop_assert_eq!(search.clone().count(), expected.len() as u64);
        prop_assert_eq!(search.concepts().collect::<Vec<_>>(), expected);
    }
}
