use std::{
    fmt,
    hash::{Hash, Hasher},
    marker::PhantomData,
};

use roaring::RoaringBitmap;

use crate::Index;

/// A compressed set, whose size follows its number of elements. Positions end at `u32::MAX`.
///
/// ```
/// use triadica_bitset::SparseSet;
///
/// let far_apart: SparseSet<usize> = [7, 1_000_000_000].into_iter().collect();
/// assert_eq!(far_apart.intersection(&SparseSet::full(10)).len(), 1);
/// ```
#[derive(Clone, PartialEq)]
pub struct SparseSet<I> {
    bitmap: RoaringBitmap,
    index: PhantomData<I>,
}

impl<I: Index> SparseSet<I> {
    /// The empty set.
    pub fn new() -> Self {
        Self::wrap(RoaringBitmap::new())
    }

    /// The first `count` indices.
    pub fn full(count: usize) -> Self {
        let mut bitmap = RoaringBitmap::new();
        bitmap.insert_range(0..key(count));
        Self::wrap(bitmap)
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.bitmap.len() as usize
    }

    /// Whether there is no element.
    pub fn is_empty(&self) -> bool {
        self.bitmap.is_empty()
    }

    /// Whether this is an element.
    pub fn contains(&self, element: I) -> bool {
        self.bitmap.contains(key(element))
    }

    /// Adds an element. Ascending order is the quickest.
    #[inline]
    pub fn insert(&mut self, element: I) {
        if self.bitmap.try_push(key(element)).is_err() {
            self.bitmap.insert(key(element));
        }
    }

    /// Takes an element out.
    pub fn remove(&mut self, element: I) {
        self.bitmap.remove(key(element));
    }

    /// The elements, ascending.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = I> + Clone + '_ {
        self.bitmap.iter().map(|key| I::from_position(key as usize))
    }

    /// Whether every element is in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.bitmap.is_subset(&other.bitmap)
    }

    /// The elements of either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::wrap(&self.bitmap | &other.bitmap)
    }

    /// The elements of both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self::wrap(&self.bitmap & &other.bitmap)
    }

    /// The elements that are not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        Self::wrap(&self.bitmap - &other.bitmap)
    }

    fn wrap(bitmap: RoaringBitmap) -> Self {
        Self { bitmap, index: PhantomData }
    }
}

fn key(element: impl Index) -> u32 {
    u32::try_from(element.position()).unwrap_or(u32::MAX)
}

impl<I: Index> Eq for SparseSet<I> {}

impl<I: Index> Hash for SparseSet<I> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len().hash(state);
        self.bitmap.iter().for_each(|key| key.hash(state));
    }
}

impl<I: Index> Default for SparseSet<I> {
    fn default() -> Self {
        Self::new()
    }
}

impl<I: Index> Extend<I> for SparseSet<I> {
    fn extend<T: IntoIterator<Item = I>>(&mut self, elements: T) {
        self.bitmap.extend(elements.into_iter().map(key));
    }
}

impl<I: Index> FromIterator<I> for SparseSet<I> {
    fn from_iter<T: IntoIterator<Item = I>>(elements: T) -> Self {
        // Appending needs no search, so it takes as many elements as come in ascending order.
        let (mut keys, mut last) = (elements.into_iter().map(key).peekable(), None);
        let ascending = std::iter::from_fn(|| {
            last = Some(keys.next_if(|&key| Some(key) > last)?);
            last
        });
        let mut bitmap = RoaringBitmap::from_sorted_iter(ascending).unwrap_or_default();
        bitmap.extend(keys);
        Self::wrap(bitmap)
    }
}

impl<I: Index> fmt::Debug for SparseSet<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
