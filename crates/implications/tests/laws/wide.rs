//! Stem bases on every size of set, up to those on the heap.

use proptest::prelude::*;
use triadica_implications::Solver;
use triadica_oracle::{MaskTable, random::*, wide::BlockDiagonal};

fn assert_base(table: &BlockDiagonal, min_support: usize) {
    let base = Solver::new().min_support(min_support).stem_base(&table.context()).unwrap();
    let expected = table.stem_base(min_support);
    assert_eq!(base.len(), expected.len());
    for (rule, expected) in base.rules().zip(expected) {
        let closure = rule.premise().union(rule.conclusion());
        assert_eq!((rule.premise().clone(), closure, rule.support()), expected);
    }
}

/// Copies each column until the non-empty ones, which are all that the engine sees, fill the width.
/// So the generators lie in words all over the set.
fn stretched(table: &MaskTable, width: usize) -> BlockDiagonal {
    let columns = table.rows.iter().fold(0, |any, row| any | row).count_ones() as usize;
    BlockDiagonal { blocks: vec![table.clone()], copies: width / columns.max(1) }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_narrow_width_follows_definition_14(table in table_of_size(10, 7)) {
        WIDTHS[..4].iter().for_each(|&width| assert_base(&stretched(&table, width), 0));
    }
}

#[test]
fn every_width_follows_definition_14() {
    let table = sample(block_diagonal(1, 1)).blocks.remove(0);
    assert!(table.stem_base().iter().any(|rule| rule.0.count_ones() > 2));
    WIDTHS.iter().for_each(|&width| assert_base(&stretched(&table, width), 0));
}

/// Rare columns are dropped before the size of set is chosen, so over 2,048 must be frequent.
fn assert_bases_on_the_heap(table: &BlockDiagonal) {
    let context = table.context();
    for min_support in 1..=3 {
        let frequent = context.attributes().filter(|&m| context.column(m).len() >= min_support);
        assert!(frequent.count() > 2048);
        assert_base(table, min_support);
    }
}

/// Of equal columns only the first has a subtree to walk, which keeps this quick.
#[test]
fn a_block_diagonal_table_has_the_bases_of_its_blocks() {
    assert_bases_on_the_heap(&sample(block_diagonal(35, 10)));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "millions of pairs of columns are slow in a debug build")]
fn a_block_diagonal_table_without_copies_has_the_bases_of_its_blocks() {
    assert_bases_on_the_heap(&sample(block_diagonal(350, 1)));
}
