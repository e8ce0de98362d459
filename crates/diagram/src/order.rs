//! A finite ordered set, given by its covering pairs.

use std::sync::OnceLock;

#[derive(Clone, Debug)]
pub(crate) struct Order {
    /// Pairs (lower, upper).
    pub(crate) covers: Vec<(usize, usize)>,
    pub(crate) upper: Vec<Vec<usize>>,
    pub(crate) lower: Vec<Vec<usize>>,
    /// Every element, each after all that are above it.
    pub(crate) descending: Vec<usize>,
    /// Made on demand, since it is quadratic in size and only small orders need it.
    incidence: OnceLock<Vec<Vec<u64>>>,
}

impl Order {
    pub(crate) fn new(len: usize, covers: Vec<(usize, usize)>) -> Self {
        let (mut upper, mut lower) = (vec![Vec::new(); len], vec![Vec::new(); len]);
        for &(below, above) in &covers {
            upper[below].push(above);
            lower[above].push(below);
        }
        let mut waiting: Vec<usize> = upper.iter().map(Vec::len).collect();
        let mut descending: Vec<usize> = (0..len).filter(|&node| waiting[node] == 0).collect();
        let mut done = 0;
        while let Some(&node) = descending.get(done) {
            for &below in &lower[node] {
                waiting[below] -= 1;
                if waiting[below] == 0 {
                    descending.push(below);
                }
            }
            done += 1;
        }
        Self { covers, upper, lower, descending, incidence: OnceLock::new() }
    }

    /// The covers in runs of 64. With each run comes a word for each element, whose bits are the
    /// covers that end there.
    pub(crate) fn incidence(&self) -> impl Iterator<Item = (&[(usize, usize)], &Vec<u64>)> {
        let words = |run: &[(usize, usize)]| {
            let mut words = vec![0; self.len()];
            for (bit, &(lower, upper)) in run.iter().enumerate() {
                words[lower] |= 1 << bit;
                words[upper] |= 1 << bit;
            }
            words
        };
        let runs = || self.covers.chunks(u64::BITS as usize);
        runs().zip(self.incidence.get_or_init(|| runs().map(words).collect()))
    }

    pub(crate) fn len(&self) -> usize {
        self.upper.len()
    }

    pub(crate) fn dual(&self) -> Self {
        Self::new(self.len(), self.covers.iter().map(|&(lower, upper)| (upper, lower)).collect())
    }

    pub(crate) fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        self.upper[node].iter().chain(&self.lower[node]).copied()
    }

    pub(crate) fn greatest(&self) -> Option<usize> {
        let mut maximal = (0..self.len()).filter(|&node| self.upper[node].is_empty());
        maximal.next().filter(|_| maximal.next().is_none())
    }

    /// The intervals of four elements and height two, as [top, left, right, bottom].
    pub(crate) fn diamonds(&self) -> Vec<[usize; 4]> {
        let mut diamonds = Vec::new();
        for (bottom, middles) in self.upper.iter().enumerate() {
            let tops = |&middle: &usize| self.upper[middle].iter().map(move |&top| (top, middle));
            let mut paths: Vec<(usize, usize)> = middles.iter().flat_map(tops).collect();
            paths.sort_unstable();
            for to_one_top in paths.chunk_by(|a, b| a.0 == b.0) {
                if let &[(top, left), (_, right)] = to_one_top {
                    diamonds.push([top, left, right, bottom]);
                }
            }
        }
        diamonds
    }

    /// For each element, the length of the longest chain up from it.
    pub(crate) fn depths(&self) -> Vec<usize> {
        let mut depths = vec![0; self.len()];
        for &node in &self.descending {
            depths[node] =
                self.upper[node].iter().map(|&above| depths[above] + 1).max().unwrap_or(0);
        }
        depths
    }

    /// Depths in half steps, with each element midway between the highest and the lowest level
    /// that it could take. Elements with nothing below them stay as high as they can.
    pub(crate) fn balanced_depths(&self) -> Vec<usize> {
        let depths = self.depths();
        let mut deepest = depths.clone();
        for &node in self.descending.iter().rev() {
            if let Some(next) = self.lower[node].iter().map(|&below| deepest[below]).min() {
                deepest[node] = next - 1;
            }
        }
        depths.iter().zip(deepest).map(|(highest, lowest)| highest + lowest).collect()
    }
}
