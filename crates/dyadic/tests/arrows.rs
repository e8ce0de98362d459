//! The arrow relations against their definition.

use proptest::prelude::*;
use triadica_oracle::random::{seeded, table};

/// Whether `a` is a proper subset of `b`.
fn is_below(a: &[bool], b: &[bool]) -> bool {
    a != b && a.iter().zip(b).all(|(a, b)| a <= b)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn arrows_are_as_defined(table in table(7, 6)) {
        let context = table.context();
        let row = |g| context.attributes().map(|m| context.has(g, m)).collect::<Vec<_>>();
        let column = |m| context.objects().map(|g| context.has(g, m)).collect::<Vec<_>>();
        for g in context.objects() {
            for m in context.attributes() {
                let down = context.objects().all(|h| !is_below(&row(g), &row(h)) || context.has(h, m));
                let up = context.attributes().all(|n| !is_below(&column(m), &column(n)) || context.has(g, n));
                prop_assert_eq!(context.down_arrows(g).contains(m), down && !context.has(g, m));
                prop_assert_eq!(context.up_arrows(m).contains(g), up && !context.has(g, m));
            }
        }
    }
}
