//! New contexts from parts of old ones.

use crate::{Attribute, AttributeSet, Context, ContextBuilder, Object, ObjectSet};

impl Context {
    /// (M, G, I⁻¹): rows become columns.
    #[must_use]
    pub fn transposed(&self) -> Self {
        let mut row_bounds = vec![0];
        for size in self.column_sizes() {
            row_bounds.push(row_bounds[row_bounds.len() - 1] + size);
        }
        let mut next_free = row_bounds.clone();
        let mut crosses = vec![Attribute::new(0); self.cross_count()];
        self.crosses().for_each(|(object, attribute)| {
            crosses[next_free[attribute.index()]] = Attribute::new(object.index());
            next_free[attribute.index()] += 1;
        });
        Self::from_parts(self.object_count(), row_bounds, crosses)
    }

    /// Only these rows, renumbered in their order. One beyond the bounds comes out empty.
    #[must_use]
    pub fn select_objects(&self, kept: &ObjectSet) -> Self {
        let mut builder = ContextBuilder::new(self.attribute_count());
        kept.iter().for_each(|object| builder.push_row(self.row(object).iter().copied()));
        builder.build()
    }

    /// Only these columns, renumbered in their order: ℂ<sub>∗</sub> of Lemma 3. The cost follows
    /// the columns that are kept. One beyond the bounds comes out empty.
    #[must_use]
    pub fn select_attributes(&self, kept: &AttributeSet) -> Self {
        if *kept == AttributeSet::full(self.attribute_count()) {
            return self.clone();
        }
        let mut columns = ContextBuilder::new(self.object_count());
        for attribute in kept.iter() {
            columns.push_row(self.column(attribute).iter().map(|g| Attribute::new(g.index())));
        }
        columns.build().transposed()
    }

    /// The same table without the crosses of these columns: ℂ<sub>⋆</sub> of Lemma 4.
    #[must_use]
    pub fn empty_attributes(&self, emptied: &AttributeSet) -> Self {
        let mut builder = ContextBuilder::new(self.attribute_count());
        for object in self.objects() {
            builder.push_row(self.row(object).iter().copied().filter(|&m| !emptied.contains(m)));
        }
        builder.build()
    }

    /// The columns with at least `min_support` crosses, rarest first, and which attribute each is.
    /// Close-by-One is quickest in that order: the deepest subtrees get the fewest rows.
    #[doc(hidden)]
    pub fn rarest_first(&self, min_support: usize) -> (Self, Vec<Attribute>) {
        let sizes = self.column_sizes();
        let mut columns: Vec<_> =
            self.attributes().filter(|m| sizes[m.index()] >= min_support).collect();
        columns.sort_by_key(|attribute| sizes[attribute.index()]);
        let (by_attribute, mut reordered) =
            (self.transposed(), ContextBuilder::new(self.object_count()));
        for attribute in &columns {
            reordered.push_row(by_attribute.row(Object::new(attribute.index())).iter().copied());
        }
        (reordered.build().transposed(), columns)
    }

    /// Whether there are many columns, of which few are frequent together with any one. Sets of full
    /// width are then mostly zeros, and short lists or narrow parts do better.
    #[doc(hidden)]
    pub fn is_wide_and_sparse(&self, min_support: usize) -> bool {
        // Up to this width a set is a few words, and nothing is gained.
        const NARROW: u128 = 256;
        let width = self.attribute_count() as u128;
        if width <= NARROW {
            return false;
        }
        // Fewer rows than the support make no pair frequent, however long they are. So they count as
        // the next longest does.
        let mut lengths: Vec<_> = self.objects().map(|g| self.row(g).len() as u128).collect();
        lengths.sort_unstable();
        let longest = lengths.iter().nth_back(min_support.max(1) - 1).copied().unwrap_or(0);
        // A column is frequent with another only for `min_support` pairs of crosses.
        let pairs: u128 = lengths.iter().map(|&length| length.min(longest).pow(2)).sum();
        pairs / min_support.max(1) as u128 / width <= width / 4
    }

    /// The subposition: the rows of all these contexts, one context below the other.
    pub fn stacked<'a>(attribute_count: usize, parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut builder = ContextBuilder::new(attribute_count);
        for part in parts {
            part.objects().for_each(|g: Object| builder.push_row(part.row(g).iter().copied()));
        }
        builder.build()
    }
}
