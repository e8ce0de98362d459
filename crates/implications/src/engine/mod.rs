//! The fast engine: Close-by-One over intents and pseudo-intents together.
//!
//! Every pseudo-intent is the saturation of B + i, for an intent B and an attribute i, under the
//! implications that come before it in the lectic order. [`walk`] visits those pairs, [`knowledge`]
//! saturates, and [`schedule`] shares the subtrees below the top concept among threads.

mod forest;
mod knowledge;
mod saturation;
mod schedule;
mod table;
mod walk;

use triadica_bitset::kernel::{WidthTask, Words, with_width};
use triadica_dyadic::{Context, Progress};

use self::table::Table;
use crate::base::RuleList;

/// The implications of the stem base that have the minimum support. Incomplete if stopped.
pub(crate) fn stem_base(context: &Context, min_support: usize, progress: &Progress) -> RuleList {
    with_width(context.attribute_count(), Run { context, min_support, progress })
}

struct Run<'a> {
    context: &'a Context,
    min_support: usize,
    progress: &'a Progress,
}

impl WidthTask for Run<'_> {
    type Output = RuleList;

    fn run<W: Words>(self) -> RuleList {
        let mut rules = RuleList::default();
        if self.context.object_count() >= self.min_support {
            let table = Table::<W>::new(self.context, self.min_support);
            table.list_shortest_rules(&mut rules);
            schedule::walk_subtrees(&table, self.progress)
                .into_iter()
                .for_each(|r| rules.append(r));
        }
        rules
    }
}
