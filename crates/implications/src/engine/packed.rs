//! The context as the walkers read it.

use triadica_bitset::kernel::{Family, Words};
use triadica_dyadic::{Context, Object};

use crate::base::RuleList;

/// The context on machine words, rarest attribute first: the subtrees of the first attributes are
/// the deepest, and so get the fewest rows.
pub(super) struct PackedContext<W> {
    /// |M|.
    pub(super) width: usize,
    pub(super) min_support: u64,
    /// The distinct rows, each with the number of its objects.
    pub(super) rows: Family<W>,
    /// `prefixes[i]` is the set of positions below i.
    pub(super) prefixes: Vec<W>,
    /// ∅″, the intent at the root.
    pub(super) top: W,
    /// The closure and the support of each single attribute.
    pub(super) singletons: Vec<(W, u64)>,
    object_count: u64,
    /// The context's column at each position.
    columns: Vec<usize>,
}

/// Some rows and columns of a larger context, of which only the sets from a column up are searched.
pub(crate) struct Part {
    /// The positions in each row, with the number of objects that it stands for.
    pub(crate) rows: Vec<(Vec<usize>, usize)>,
    /// The context's column at each position, rarest first.
    pub(crate) columns: Vec<usize>,
    /// The lowest position that may be a generator.
    pub(crate) lowest: usize,
}

impl<W: Words> PackedContext<W> {
    pub(super) fn new(context: &Context, min_support: usize) -> Self {
        let (width, sizes) = (context.attribute_count(), context.column_sizes());
        let mut columns: Vec<_> = (0..width).collect();
        columns.sort_by_key(|&column| sizes[column]);
        let mut positions = vec![0; width];
        columns.iter().enumerate().for_each(|(position, &column)| positions[column] = position);

        let row =
            |g: Object| (W::of(width, context.row(g).iter().map(|m| positions[m.index()])), 1);
        Self::of_rows(context.objects().map(row).collect(), columns, min_support)
    }

    pub(super) fn of_part(part: &Part, min_support: usize) -> Self {
        let width = part.columns.len();
        let rows = part
            .rows
            .iter()
            .map(|(row, weight)| (W::of(width, row.iter().copied()), *weight as u64));
        Self::of_rows(rows.collect(), part.columns.clone(), min_support)
    }

    fn of_rows(rows: Vec<(W, u64)>, columns: Vec<usize>, min_support: usize) -> Self {
        let (width, object_count) = (columns.len(), rows.iter().map(|(_, weight)| weight).sum());
        let prefixes: Vec<_> = (0..=width).map(|bound| W::below(width, bound)).collect();
        let rows = Family::new(rows, &prefixes[0]);
        let all = &prefixes[width];
        let top = rows.members().iter().fold(all.clone(), |top, (row, _)| top.intersection(row));
        let mut singletons = vec![(all.clone(), 0); width];
        rows.deliver(all, &mut singletons);
        let min_support = min_support as u64;
        Self { width, min_support, rows, prefixes, top, singletons, object_count, columns }
    }

    /// M.
    #[inline(always)]
    pub(super) fn all(&self) -> &W {
        &self.prefixes[self.width]
    }

    /// ∅ and each ∅″ + m are pseudo-intents unless they are closed. No search is needed for them.
    pub(super) fn list_shortest_rules(&self, rules: &mut RuleList) {
        if !self.top.is_empty() {
            self.list(rules, &self.prefixes[0], &self.top, self.object_count);
        }
        self.list_rules_of_one_attribute(0, rules);
    }

    /// Those of each ∅″ + m, for m from the position `lowest` up.
    pub(super) fn list_rules_of_one_attribute(&self, lowest: usize, rules: &mut RuleList) {
        for attribute in self.all().difference(&self.top).difference(&self.prefixes[lowest]).ones()
        {
            let (closure, support) = &self.singletons[attribute];
            let mut premise = self.top.clone();
            premise.insert(attribute);
            if premise != *closure && *support >= self.min_support {
                self.list(rules, &premise, closure, *support);
            }
        }
    }

    /// Adds premise → closure to the list, in the context's own numbering.
    pub(super) fn list(&self, rules: &mut RuleList, premise: &W, closure: &W, support: u64) {
        let (column, conclusion) =
            (|position: usize| self.columns[position], closure.difference(premise));
        rules.push(premise.ones().map(column), conclusion.ones().map(column), support as usize);
    }
}
