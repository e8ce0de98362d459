//! The context as the search for transversals reads it.

use rayon::prelude::*;
use triadica_bitset::kernel::{Family, Words};
use triadica_dyadic::{Context, Object};

use super::{limit::Limit, row_set::RowSet};

/// The distinct rows of a context, both as sets of attributes and as columns. Attributes are
/// numbered rarest first.
pub(super) struct ArrowTable<W> {
    /// Each with the number of its objects. Alike rows are neighbours, and so share words of a column.
    rows: Family<W>,
    columns: Vec<Vec<u64>>,
    /// For each row, what all larger rows share. `None` if there is no larger one.
    above: Vec<Option<W>>,
    all: W,
    /// The context's number for each attribute.
    names: Vec<usize>,
}

impl<W: Words> ArrowTable<W> {
    /// `None` if stopped.
    pub(super) fn new(context: &Context, limit: &Limit) -> Option<Self> {
        let (width, sizes) = (context.attribute_count(), context.column_sizes());
        let mut names: Vec<_> = (0..width).collect();
        names.sort_by_key(|&name| sizes[name]);
        let mut positions = vec![0; width];
        names.iter().enumerate().for_each(|(position, &name)| positions[name] = position);

        let row =
            |g: Object| (W::of(width, context.row(g).iter().map(|m| positions[m.index()])), 1);
        let rows = Family::new(context.objects().map(row).collect(), &W::empty(width));
        let height = rows.members().len();
        let mut columns = vec![vec![0; height.div_ceil(64)]; width];
        for (g, (row, _)) in rows.members().iter().enumerate() {
            row.for_each(|m| columns[m][g / 64] |= 1 << (g % 64));
        }
        let table = Self { rows, columns, above: Vec::new(), all: W::below(width, width), names };
        let above = |g| limit.go_on().map(|()| table.shared_above(g));
        let above = (0..height).into_par_iter().map(above).collect::<Option<_>>()?;
        Some(Self { above, ..table })
    }

    /// |M|.
    pub(super) fn width(&self) -> usize {
        self.names.len()
    }

    /// M.
    pub(super) fn all(&self) -> &W {
        &self.all
    }

    pub(super) fn row(&self, g: usize) -> &W {
        &self.rows.members()[g].0
    }

    pub(super) fn column(&self, m: usize) -> &[u64] {
        &self.columns[m]
    }

    /// These attributes in the context's own numbering.
    pub(super) fn renamed(&self, attributes: &[usize]) -> impl Iterator<Item = usize> {
        attributes.iter().map(|&m| self.names[m])
    }

    /// The number of objects in these rows.
    pub(super) fn weight(&self, rows: &RowSet) -> usize {
        rows.iter().map(|g| self.objects_in(g)).sum()
    }

    /// Whether these rows have at least so many objects. It counts no further.
    pub(super) fn weighs_at_least(&self, rows: &RowSet, objects: usize) -> bool {
        let mut total = 0;
        objects == 0
            || rows.iter().any(|g| {
                total += self.objects_in(g);
                total >= objects
            })
    }

    /// B′.
    pub(super) fn rows_with(&self, attributes: impl IntoIterator<Item = usize>) -> RowSet {
        let mut columns = attributes.into_iter().map(|m| self.column(m));
        let Some(first) = columns.next() else { return self.rows_where(|_| true) };
        let mut rows = RowSet::of_column(first);
        columns.for_each(|column| rows.narrow(column));
        rows
    }

    /// A′.
    pub(super) fn shared_by(&self, rows: &RowSet) -> W {
        let mut shared = self.all.clone();
        rows.iter().for_each(|g| shared.intersect_with(self.row(g)));
        shared
    }

    /// The rows that lie within no other.
    pub(super) fn maximal_rows(&self) -> RowSet {
        self.rows_where(|g| self.above[g].is_none())
    }

    /// The rows g with g ↙ m: they lack m, and every larger row has it.
    pub(super) fn maximal_rows_without(&self, m: usize) -> RowSet {
        self.rows_where(|g| {
            !self.row(g).contains(m) && self.above[g].as_ref().is_none_or(|above| above.contains(m))
        })
    }

    fn rows_where(&self, is_wanted: impl Fn(usize) -> bool) -> RowSet {
        RowSet::of_ascending((0..self.rows.members().len()).filter(|&g| is_wanted(g)))
    }

    fn objects_in(&self, g: usize) -> usize {
        self.rows.members()[g].1 as usize
    }

    fn shared_above(&self, g: usize) -> Option<W> {
        let including = self.rows_with(self.row(g).ones());
        let mut larger = including.iter().filter(|&h| h != g).map(|h| self.row(h));
        let mut shared = larger.next()?.clone();
        for row in larger {
            shared.intersect_with(row);
            // It cannot get smaller than that.
            if shared == *self.row(g) {
                break;
            }
        }
        Some(shared)
    }
}
