//! Lindig's test ("Fast Concept Analysis", 2000): the lower neighbours of a concept are the largest
//! of the concepts that one more attribute leads to.

use std::sync::Arc;

use triadica_bitset::kernel::{Ones, Words};

/// Some rows, and their columns as words with a bit for each row.
pub(super) struct BitMatrix<W> {
    rows: Vec<W>,
    /// The length of a column.
    words: usize,
    columns: Vec<u64>,
    width: usize,
}

impl<W: Words> BitMatrix<W> {
    /// The columns outside `wanted` stay empty.
    pub(super) fn new(rows: Vec<W>, wanted: &W, width: usize) -> Self {
        let words = rows.len().div_ceil(64);
        let mut columns = vec![0; words * width];
        for (g, row) in rows.iter().enumerate() {
            row.intersection(wanted).for_each(|m| columns[m * words + g / 64] |= 1 << (g % 64));
        }
        Self { rows, words, columns, width }
    }

    fn column(&self, attribute: usize) -> &[u64] {
        &self.columns[attribute * self.words..][..self.words]
    }
}

/// A concept, with its extent among the rows of a matrix.
pub(super) struct Node<W> {
    pub(super) intent: W,
    matrix: Arc<BitMatrix<W>>,
    extent: Vec<u64>,
    /// Includes every attribute outside the intent that some of the extent has.
    candidates: W,
}

impl<W: Words> Node<W> {
    /// All rows of the matrix, with the empty set standing in for their intent.
    pub(super) fn root(matrix: Arc<BitMatrix<W>>) -> Self {
        let extent = <Box<[u64]>>::below(matrix.rows.len(), matrix.rows.len()).into();
        let (intent, candidates) = (W::empty(matrix.width), W::below(matrix.width, matrix.width));
        Self { intent, matrix, extent, candidates }
    }

    /// The concept with this intent, which includes ours.
    pub(super) fn below(&self, intent: &W) -> Self {
        let mut extent = self.extent.clone();
        intent.difference(&self.intent).for_each(|attribute| {
            extent.iter_mut().zip(self.matrix.column(attribute)).for_each(|(ours, m)| *ours &= m);
        });
        let candidates = self.candidates.difference(intent);
        Self { intent: intent.clone(), matrix: self.matrix.clone(), extent, candidates }
    }

    /// Moves to a matrix of the extent alone, if its columns would be much shorter.
    pub(super) fn compact(&mut self) {
        let size: u32 = self.extent.iter().map(|word| word.count_ones()).sum();
        if 2 * size.div_ceil(64) as usize <= self.matrix.words {
            let rows = Ones::new(&self.extent).map(|g| self.matrix.rows[g].clone()).collect();
            self.matrix = Arc::new(BitMatrix::new(rows, &self.candidates, self.matrix.width));
            self.extent = <Box<[u64]>>::below(size as usize, size as usize).into();
        }
    }

    /// Visits the intent of each lower neighbour.
    pub(super) fn for_each_lower(&mut self, mut visit: impl FnMut(&W)) {
        let (matrix, mut minimal) = (&*self.matrix, self.candidates.clone());
        for attribute in self.candidates.clone().ones() {
            minimal.remove(attribute);
            let extent = self.extent.iter().zip(matrix.column(attribute)).map(|(a, m)| a & m);
            let filled = || extent.clone().enumerate().filter(|&(_, word)| word != 0);
            let (Some(first), Some(last)) = (filled().next(), filled().next_back()) else {
                self.candidates.remove(attribute);
                continue;
            };
            // What the new extent shares, its first and last rows share. That is seldom much more.
            let first = &matrix.rows[64 * first.0 + first.1.trailing_zeros() as usize];
            let last = &matrix.rows[64 * last.0 + last.1.ilog2() as usize];
            let mut possible = first.intersection(last).difference(&self.intent);
            possible.remove(attribute);
            let is_shared =
                |&other: &usize| extent.clone().zip(matrix.column(other)).all(|(a, m)| a & !m == 0);
            if !possible.intersection(&minimal).ones().any(|other| is_shared(&other)) {
                let mut lower = self.intent.clone();
                possible
                    .difference(&minimal)
                    .ones()
                    .filter(is_shared)
                    .for_each(|m| lower.insert(m));
                lower.insert(attribute);
                minimal.insert(attribute);
                visit(&lower);
            }
        }
        let all = W::below(matrix.width, matrix.width);
        if minimal.is_empty() && all != self.intent {
            visit(&all);
        }
    }
}
