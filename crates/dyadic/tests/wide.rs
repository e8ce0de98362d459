//! Listing, counting and lattices on every size of set, up to those on the heap.

use triadica_dyadic::{Concept, Context, Lattice};
use triadica_oracle::{covers, mask, random::*, set, subsets, wide::BlockDiagonal};

/// The concepts (A″, A′) of all sets of objects. Next Closure is slow on this many columns.
fn concepts_by_brute_force(context: &Context) -> Vec<Concept> {
    let subsets = subsets(context.object_count()).into_iter();
    let mut intents: Vec<_> = subsets.map(|objects| context.intent(&set(objects))).collect();
    intents.sort();
    intents.dedup();
    intents.into_iter().map(|intent| Concept::new(context.extent(&intent), intent)).collect()
}

/// A search leaves out empty and universal columns before it chooses its size of set.
#[test]
fn every_width_agrees_with_brute_force() {
    for width in WIDTHS {
        let context = sample(context_of_real_columns(5, width));
        let expected = concepts_by_brute_force(&context);
        assert_eq!(context.search().count(), expected.len() as u64);
        let extents: Vec<_> = expected.iter().map(|c| mask(c.extent().iter())).collect();
        assert_eq!(Lattice::new(&context).covers().collect::<Vec<_>>(), covers(&extents));
        assert_eq!(context.concepts().collect::<Vec<_>>(), expected);
    }
}

fn assert_concepts(table: &BlockDiagonal, min_support: usize) {
    let context = table.context();
    let frequent = context.attributes().filter(|&m| context.column(m).len() >= min_support);
    assert!(frequent.count() > 2048);
    let (search, expected) =
        (context.search().min_support(min_support), table.concepts(min_support));
    assert_eq!(search.clone().count(), expected.len() as u64);
    let listed = search.concepts().map(|c| (c.extent().clone(), c.intent().clone()));
    assert_eq!(listed.collect::<Vec<_>>(), expected);
}

/// Short rows keep the top of the search on lists.
#[test]
fn many_small_blocks_have_the_concepts_of_each() {
    let table = sample(block_diagonal(350, 1));
    (1..=3).for_each(|min_support| assert_concepts(&table, min_support));
}

/// Its intents are stored as lists, which must keep the order of the sets.
#[test]
fn the_lattice_of_a_sparse_table_numbers_and_finds_its_concepts() {
    let table = sample(block_diagonal(120, 1));
    for min_support in 1..=2 {
        assert!(table.context().rarest_first(min_support).0.is_wide_and_sparse(min_support));
        let lattice = Lattice::iceberg(&table.context(), min_support);
        let expected = table.concepts(min_support);
        for (number, (extent, intent)) in expected.iter().enumerate() {
            assert_eq!(lattice.concept(number), Some(Concept::new(extent.clone(), intent.clone())));
            assert_eq!(lattice.position(intent), Some(number));
        }
        assert!(lattice.intents().iter().eq(expected.iter().map(|concept| &concept.1)));
        assert_eq!(lattice.covers().collect::<Vec<_>>(), table.covers(min_support));
    }
}

/// Rows this long suit words, so the search runs on the heap. So does that for the covers.
#[test]
fn a_few_wide_blocks_have_the_concepts_and_covers_of_each() {
    let table = sample(block_diagonal(10, 35));
    for min_support in 1..=3 {
        assert_concepts(&table, min_support);
        let lattice = Lattice::iceberg(&table.context(), min_support);
        let expected = table.concepts(min_support);
        assert!(lattice.intents().iter().eq(expected.iter().map(|concept| &concept.1)));
        assert_eq!(lattice.covers().collect::<Vec<_>>(), table.covers(min_support));
    }
}
