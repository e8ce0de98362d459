//! A wide, sparse table as many narrow ones.
//!
//! Number the columns rarest first. A frequent set whose lowest column is j lies within the rows that
//! have j, and within the few columns that are frequent there. So the engine searches that *part* alone,
//! and only its sets with no column below j. Each such set that is not closed breaks an implication
//! that is found there.
//!
//! The parts share nothing, so one may find again what follows from another's implications. Together
//! they are complete, but not yet the stem base.

use std::time::Instant;

use rayon::prelude::*;
use triadica_dyadic::{Attribute, Context, ContextBuilder, Object, Progress};

use super::strategy::taking_turns;
use crate::{
    base::RuleList,
    engine::{self, Part},
    proper_premises,
};

/// Implications from which every one with the minimum support follows. Incomplete if stopped.
pub(super) fn complete_rules(
    context: &Context,
    min_support: usize,
    progress: &Progress,
) -> RuleList {
    let (by_position, columns) = context.rarest_first(min_support);
    let table = Sparse { holders: by_position.transposed(), by_position, columns, min_support };
    let firsts = (0..table.columns.len()).into_par_iter().rev().with_max_len(16);
    let found = firsts.fold(
        || (RuleList::default(), vec![0; table.columns.len()]),
        |(mut rules, mut tally), first| {
            if !progress.is_stopped() {
                table.search(first, &mut tally, &mut rules, progress);
            }
            (rules, tally)
        },
    );
    let mut rules = found.map(|(rules, _)| rules).reduce(RuleList::default, |mut all, more| {
        all.append(more);
        all
    });
    let (sizes, objects) = (context.column_sizes(), context.object_count());
    let universal: Vec<_> = (0..sizes.len()).filter(|&m| sizes[m] == objects).collect();
    if !universal.is_empty() {
        rules.push([], universal, objects);
    }
    rules
}

struct Sparse {
    by_position: Context,
    /// The same, transposed.
    holders: Context,
    /// The attribute at each position.
    columns: Vec<Attribute>,
    min_support: usize,
}

/// Rows that the search cannot tell apart: their columns from the first on, the lower columns that all
/// of them have, and their number.
struct Merged<'a> {
    upper: &'a [Attribute],
    lower: Vec<Attribute>,
    weight: usize,
}

impl Sparse {
    /// Adds the implications of the part of `first`. The tally is all zeros before and after.
    fn search(&self, first: usize, tally: &mut [usize], rules: &mut RuleList, progress: &Progress) {
        let rows = self.merged_rows(first);
        let mut positions = Vec::new();
        for row in &rows {
            for position in row.positions() {
                positions.extend((tally[position] == 0).then_some(position));
                tally[position] += row.weight;
            }
        }
        let support = tally[first];
        let is_implied = |position: &usize| tally[*position] == support;
        let mut top: Vec<_> = positions.iter().copied().filter(is_implied).collect();
        top.sort_unstable();
        positions.retain(|&position| std::mem::take(&mut tally[position]) >= self.min_support);
        positions.sort_unstable();

        let attribute = |&position: &usize| self.columns[position].index();
        if top.len() > 1 {
            rules.push(
                [attribute(&first)],
                top.iter().filter(|&&m| m != first).map(attribute),
                support,
            );
        }
        // If a lower column comes with this one, its part has all our sets.
        if top[0] < first {
            return;
        }
        // One more than the place in the part, so that 0 still means that a column is not there.
        positions.iter().zip(1..).for_each(|(&position, after)| tally[position] = after);
        let place = |position: usize| tally[position].checked_sub(1);
        let part = Part {
            rows: rows
                .iter()
                .map(|row| (row.positions().filter_map(place).collect(), row.weight))
                .collect(),
            columns: positions.iter().map(attribute).collect(),
            lowest: positions.partition_point(|&position| position < first),
        };
        positions.iter().for_each(|&position| tally[position] = 0);
        let mut shortcut =
            taking_turns(|deadline| self.by_proper_premises(first, &positions, deadline, progress));
        rules.append(engine::search_part(&part, self.min_support, progress, &mut shortcut));
    }

    /// The direct base of the rows that have `first`, on the columns at these positions. With `first`
    /// in each premise, it holds in the whole table.
    fn by_proper_premises(
        &self,
        first: usize,
        positions: &[usize],
        deadline: Instant,
        progress: &Progress,
    ) -> Option<RuleList> {
        let mut part = ContextBuilder::new(positions.len());
        for holder in self.holders.row(Object::new(first)) {
            let row = self.by_position.row(Object::new(holder.index())).iter();
            part.push_row(
                row.filter_map(|m| positions.binary_search(&m.index()).ok()).map(Attribute::new),
            );
        }
        let found = proper_premises::find_by(deadline, &part.build(), self.min_support, progress)?;
        let attribute = |&place: &u32| self.columns[positions[place as usize]].index();
        let (first, mut rules) = (self.columns[first].index(), RuleList::default());
        // An empty premise concludes what `first` alone does, which is listed already.
        for rule in found.proper.iter().filter(|rule| !rule.premise.is_empty()) {
            let premise = rule.premise.iter().map(attribute).chain([first]);
            rules.push(premise, rule.conclusion.iter().map(attribute), rule.support);
        }
        Some(rules)
    }

    /// Merging matters most for a common column, whose many rows have few columns above it. The lower
    /// ones only ever appear in closures, and most of them drop out here.
    fn merged_rows(&self, first: usize) -> Vec<Merged<'_>> {
        let split = |holder: &Attribute| {
            let row = self.by_position.row(Object::new(holder.index()));
            row.split_at(row.partition_point(|position| position.index() < first))
        };
        let mut rows: Vec<_> = self.holders.row(Object::new(first)).iter().map(split).collect();
        rows.sort_unstable_by_key(|&(_, upper)| upper);
        let merge = |alike: &[(&[Attribute], _)]| {
            let mut lower = alike[0].0.to_vec();
            for (other, _) in &alike[1..] {
                lower.retain(|position| other.binary_search(position).is_ok());
            }
            Merged { upper: alike[0].1, lower, weight: alike.len() }
        };
        rows.chunk_by(|a, b| a.1 == b.1).map(merge).collect()
    }
}

impl Merged<'_> {
    fn positions(&self) -> impl Iterator<Item = usize> {
        self.lower.iter().chain(self.upper).map(|position| position.index())
    }
}
