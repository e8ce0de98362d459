//! Sets of rows that get cheaper as they shrink.

use triadica_bitset::kernel::Ones;

/// A set of rows, as the non-zero words of a bit vector with their places. Near the root of a search
/// it is as fast as a bit vector, and near the leaves as a short list.
///
/// A *column* is a plain bit vector over all rows.
#[derive(Clone, Default)]
pub(super) struct RowSet(Vec<(usize, u64)>);

impl RowSet {
    pub(super) fn of_column(column: &[u64]) -> Self {
        Self(column.iter().copied().enumerate().filter(|&(_, word)| word != 0).collect())
    }

    pub(super) fn of_ascending(rows: impl Iterator<Item = usize>) -> Self {
        let mut words: Vec<(usize, u64)> = Vec::new();
        for row in rows {
            match words.last_mut() {
                Some((place, word)) if *place == row / 64 => *word |= 1 << (row % 64),
                _ => words.push((row / 64, 1 << (row % 64))),
            }
        }
        Self(words)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The rows, ascending.
    pub(super) fn iter(&self) -> impl Iterator<Item = usize> {
        let words = self.0.iter();
        words.flat_map(|(place, word)| {
            Ones::new(std::slice::from_ref(word)).map(move |bit| 64 * place + bit)
        })
    }

    /// Whether some row is in the column.
    pub(super) fn meets(&self, column: &[u64]) -> bool {
        self.0.iter().any(|&(place, word)| word & column[place] != 0)
    }

    /// Keeps the rows that are in the column.
    pub(super) fn narrow(&mut self, column: &[u64]) {
        self.0.retain_mut(|(place, word)| {
            *word &= column[*place];
            *word != 0
        });
    }

    /// Becomes the rows of `source` that are in the column.
    pub(super) fn select(&mut self, source: &Self, column: &[u64]) {
        self.mask(source, |place| column[place]);
    }

    /// Becomes the rows of `source` that are not in the column.
    pub(super) fn select_outside(&mut self, source: &Self, column: &[u64]) {
        self.mask(source, |place| !column[place]);
    }

    fn mask(&mut self, source: &Self, mask: impl Fn(usize) -> u64) {
        let masked = source.0.iter().map(|&(place, word)| (place, word & mask(place)));
        self.0.clear();
        self.0.extend(masked.filter(|&(_, word)| word != 0));
    }
}
