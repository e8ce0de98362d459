use std::{cmp::Ordering, fmt, marker::PhantomData};

use smallvec::SmallVec;

use crate::{Index, kernel::Ones};

/// A set with one bit for each index up to its largest. It compares in the lectic order.
///
/// ```
/// use triadica_bitset::DenseSet;
///
/// let mut set = DenseSet::<usize>::full(3);
/// set.remove(1);
/// assert_eq!(set.iter().collect::<Vec<_>>(), [0, 2]);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct DenseSet<I> {
    /// Never ends in a zero word, so equal sets have equal words.
    words: SmallVec<[u64; 2]>,
    index: PhantomData<I>,
}

impl<I: Index> DenseSet<I> {
    /// The empty set.
    pub fn new() -> Self {
        Self { words: SmallVec::new(), index: PhantomData }
    }

    /// The first `count` indices.
    pub fn full(count: usize) -> Self {
        let mut words = SmallVec::from_elem(u64::MAX, count.div_ceil(64));
        if let Some(last) = words.last_mut() {
            *last >>= count.wrapping_neg() % 64;
        }
        Self { words, index: PhantomData }
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Whether there is no element.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Whether this is an element.
    #[inline]
    pub fn contains(&self, element: I) -> bool {
        self.word(element.position() / 64) >> (element.position() % 64) & 1 == 1
    }

    /// Adds an element.
    #[inline]
    pub fn insert(&mut self, element: I) {
        let position = element.position();
        if self.words.len() <= position / 64 {
            self.grow(position / 64 + 1);
        }
        self.words[position / 64] |= 1 << (position % 64);
    }

    /// Takes an element out.
    pub fn remove(&mut self, element: I) {
        if let Some(word) = self.words.get_mut(element.position() / 64) {
            *word &= !(1 << (element.position() % 64));
            self.trim();
        }
    }

    /// Takes out the elements of `other`.
    pub fn remove_all(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(ours, theirs)| *ours &= !theirs);
        self.trim();
    }

    /// The elements, ascending.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = I> + Clone + '_ {
        Ones::new(&self.words).map(I::from_position)
    }

    /// The smallest element.
    pub fn first(&self) -> Option<I> {
        self.iter().next()
    }

    /// The largest element.
    pub fn last(&self) -> Option<I> {
        let word = self.words.last()?;
        Some(I::from_position(self.words.len() * 64 - 1 - word.leading_zeros() as usize))
    }

    /// Whether every element is in `other`.
    #[inline]
    pub fn is_subset(&self, other: &Self) -> bool {
        self.words.len() <= other.words.len()
            && self.words.iter().zip(&other.words).all(|(ours, theirs)| ours & !theirs == 0)
    }

    /// Whether no element is in `other`.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).all(|(ours, theirs)| ours & theirs == 0)
    }

    /// The elements of either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        let length = self.words.len().max(other.words.len());
        Self::trimmed((0..length).map(|k| self.word(k) | other.word(k)).collect())
    }

    /// The elements of both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self::trimmed(self.words.iter().zip(&other.words).map(|(a, b)| a & b).collect())
    }

    /// The elements that are not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let mut rest = Self { words: SmallVec::from_slice(&self.words), index: PhantomData };
        rest.remove_all(other);
        rest
    }

    /// The elements smaller than `bound`.
    #[must_use]
    pub fn below(&self, bound: I) -> Self {
        self.intersection(&Self::full(bound.position().min(self.words.len() * 64)))
    }

    /// The same positions, as another type of index.
    pub fn cast<J: Index>(self) -> DenseSet<J> {
        DenseSet { words: self.words, index: PhantomData }
    }

    #[inline]
    fn word(&self, k: usize) -> u64 {
        self.words.get(k).copied().unwrap_or(0)
    }

    /// A set that outgrows its inline words is seldom done growing.
    fn grow(&mut self, length: usize) {
        if length > self.words.capacity() {
            self.words.reserve(length.max(16) - self.words.len());
        }
        self.words.extend(std::iter::repeat_n(0, length - self.words.len()));
    }

    fn trim(&mut self) {
        let last = self.words.iter().rposition(|&word| word != 0);
        self.words.truncate(last.map_or(0, |last| last + 1));
    }

    fn trimmed(words: SmallVec<[u64; 2]>) -> Self {
        let mut set = Self { words, index: PhantomData };
        set.trim();
        set
    }
}

impl<I: Index> Ord for DenseSet<I> {
    fn cmp(&self, other: &Self) -> Ordering {
        match self.words.iter().zip(&other.words).find(|(ours, theirs)| ours != theirs) {
            Some((ours, theirs)) => ours.reverse_bits().cmp(&theirs.reverse_bits()),
            None => self.words.len().cmp(&other.words.len()),
        }
    }
}

impl<I: Index> PartialOrd for DenseSet<I> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<I: Index> Default for DenseSet<I> {
    fn default() -> Self {
        Self::new()
    }
}

impl<I: Index> Extend<I> for DenseSet<I> {
    fn extend<T: IntoIterator<Item = I>>(&mut self, elements: T) {
        elements.into_iter().for_each(|element| self.insert(element));
    }
}

impl<I: Index> FromIterator<I> for DenseSet<I> {
    fn from_iter<T: IntoIterator<Item = I>>(elements: T) -> Self {
        let mut set = Self::new();
        set.extend(elements);
        set
    }
}

impl<I: Index> fmt::Debug for DenseSet<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
