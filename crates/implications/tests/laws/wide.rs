//! Stem bases on every size of set, up to those on the heap.

use proptest::prelude::*;
use triadica_dyadic::{Attribute, AttributeSet, Context, ContextBuilder};
use triadica_implications::{Solver, StemBase};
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

/// Rare columns are dropped before the search, so over 2,048 must be frequent.
fn assert_wide_bases(table: &BlockDiagonal) {
    let context = table.context();
    for min_support in 1..=3 {
        let frequent = context.attributes().filter(|&m| context.column(m).len() >= min_support);
        assert!(frequent.count() > 2048);
        assert_base(table, min_support);
    }
}

/// These are sparse, and are searched in narrow parts.
#[test]
fn a_block_diagonal_table_has_the_bases_of_its_blocks() {
    assert_wide_bases(&sample(block_diagonal(35, 10)));
    assert_wide_bases(&sample(block_diagonal(350, 1)));
}

/// This is too dense to be taken in parts, so its sets are on the heap.
#[test]
fn a_wide_table_of_two_blocks_has_their_bases() {
    let table = sample(block_diagonal(2, 300));
    let context = table.context();
    let pairs: usize = context.objects().map(|g| context.row(g).len().pow(2)).sum();
    assert!(pairs / 3 > context.attribute_count().pow(2) / 4);
    assert_wide_bases(&table);
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Unlike blocks, these parts overlap: some columns are common, and some always come together.
    #[test]
    fn a_sparse_table_has_the_frequent_part_of_its_whole_base(
        baskets in prop::collection::vec(prop::collection::vec((0..1000_usize, 0..200_usize), 0..4), 700),
        has_universal in any::<bool>(),
    ) {
        let mut rows = ContextBuilder::new(700);
        for basket in baskets {
            let items = basket.into_iter().flat_map(|(skew, even)| {
                [skew.pow(4) / 5_000_000_000, 200 + even, 400 + even / 2, 500 + skew / 5 % 7]
            });
            let items: AttributeSet = items.chain(has_universal.then_some(699)).map(Attribute::new).collect();
            rows.push_row(items.iter());
        }
        let context = rows.build();
        // With no minimum support, the table is searched as a whole.
        let whole = StemBase::new(&context);
        for min_support in 1..=3 {
            let base = Solver::new().min_support(min_support).stem_base(&context).unwrap();
            prop_assert!(base.rules().eq(whole.supported_rules().filter(|it| it.support() >= min_support)));
        }
    }
}

/// The engine alone would never finish among its 2⁵⁰ intents.
#[test]
fn a_small_base_is_found_among_very_many_intents() {
    // Beside a contranominal scale, column 50 is what columns 0 and 1 share.
    let cell = |g, m| if m == g || m == 50 && g < 2 { '.' } else { 'x' };
    let rows: Vec<String> = (0..50).map(|g| (0..51).map(|m| cell(g, m)).collect()).collect();
    // With 900 more columns of one cross each, the table is wide and sparse.
    let padded = rows.iter().map(|row| format!("{row:.<951}"));
    let lone = (51..951).map(|m| format!("{:.<951}", ".".repeat(m) + "x"));
    let wide: Vec<_> = padded.chain(lone).collect();
    for (rows, min_support) in [(&rows, 0), (&wide, 1)] {
        let context = Context::from_rows(rows).unwrap();
        assert_eq!(context.is_wide_and_sparse(min_support), min_support == 1);
        let base = Solver::new().min_support(min_support).stem_base(&context).unwrap();
        let indices = |set: &AttributeSet| set.iter().map(|m| m.index()).collect::<Vec<_>>();
        let rules: Vec<_> = base
            .rules()
            .map(|it| (indices(it.premise()), indices(it.conclusion()), it.support()))
            .collect();
        assert_eq!(rules, [(vec![50], vec![0, 1], 48), (vec![0, 1], vec![50], 48)]);
    }
}

#[test]
fn fewer_long_rows_than_the_support_leave_a_table_sparse() {
    let mut rows = ContextBuilder::new(1000);
    (0..1000).for_each(|g| rows.push_row([g, (g + 1) % 1000].map(Attribute::new)));
    rows.push_row((0..1000).map(Attribute::new));
    let context = rows.build();
    assert!(context.is_wide_and_sparse(2) && !context.is_wide_and_sparse(1));
    // Only neighbours are frequent together, and each such pair is closed.
    assert!(Solver::new().min_support(2).stem_base(&context).unwrap().is_empty());
}
