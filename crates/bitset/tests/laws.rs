//! The sets behave as `BTreeSet` does.

use std::collections::BTreeSet;

use proptest::{collection::btree_set, prelude::*, test_runner::RngSeed};
use triadica_bitset::{DenseSet, SparseSet};

fn elements() -> impl Strategy<Value = BTreeSet<usize>> {
    btree_set(prop_oneof![0..4_usize, 62..66_usize, 126..130_usize], 0..8)
}

macro_rules! agrees_with_btree_set {
    ($Set:ident, $a:expr, $b:expr) => {{
        let of = |set: &BTreeSet<usize>| set.iter().rev().copied().collect::<$Set<usize>>();
        let (a, b) = (&$a, &$b);
        prop_assert!(of(a).iter().eq(a.iter().copied()));
        prop_assert_eq!(of(a).len(), a.len());
        prop_assert_eq!(of(a).union(&of(b)), of(&(a | b)));
        prop_assert_eq!(of(a).intersection(&of(b)), of(&(a & b)));
        prop_assert_eq!(of(a).difference(&of(b)), of(&(a - b)));
        prop_assert_eq!(of(a).is_subset(&of(b)), a.is_subset(b));
        let mut rest = of(a);
        b.iter().for_each(|&element| rest.remove(element));
        prop_assert_eq!(rest, of(&(a - b)));
    }};
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1982), failure_persistence: None, ..ProptestConfig::with_cases(1000)
    })]

    #[test]
    fn dense_sets_are_sets(a in elements(), b in elements()) {
        agrees_with_btree_set!(DenseSet, a, b);
    }

    #[test]
    fn sparse_sets_are_sets(a in elements(), b in elements()) {
        agrees_with_btree_set!(SparseSet, a, b);
    }

    #[test]
    fn the_smallest_difference_decides_the_lectic_order(a in elements(), b in elements()) {
        let is_smaller = a.symmetric_difference(&b).next().is_some_and(|first| b.contains(first));
        prop_assert_eq!(DenseSet::from_iter(a) < DenseSet::from_iter(b), is_smaller);
    }

    #[test]
    fn a_full_set_has_the_first_indices(count in 0..200_usize) {
        prop_assert_eq!(DenseSet::full(count), (0..count).collect());
        prop_assert_eq!(SparseSet::full(count), (0..count).collect());
    }

    #[test]
    fn below_is_an_initial_segment(a in elements(), bound in 0..200_usize) {
        let below = DenseSet::from_iter(a.clone()).below(bound);
        prop_assert_eq!(below.last(), a.range(..bound).next_back().copied());
        prop_assert_eq!(below, a.range(..bound).copied().collect());
    }
}
