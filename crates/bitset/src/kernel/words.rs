use std::{cmp::Ordering, hash::Hash};

use super::Ones;

/// A set of positions below a width that all sets of one computation share.
///
/// For arrays the compiler knows the number of words, and unrolls every loop here.
pub trait Words: Clone + Eq + Hash + Send + Sync + AsRef<[u64]> + AsMut<[u64]> + 'static {
    /// The empty set, with room for `width` elements.
    fn empty(width: usize) -> Self;

    /// The set of these elements.
    #[inline(always)]
    fn of(width: usize, elements: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::empty(width);
        elements.into_iter().for_each(|element| set.insert(element));
        set
    }

    /// The set of all positions below `bound`.
    #[inline(always)]
    fn below(width: usize, bound: usize) -> Self {
        let mut set = Self::empty(width);
        for (k, word) in set.as_mut().iter_mut().enumerate() {
            let bits = bound.saturating_sub(64 * k);
            *word = if bits >= 64 { u64::MAX } else { (1 << bits) - 1 };
        }
        set
    }

    /// Whether this is an element.
    #[inline(always)]
    fn contains(&self, element: usize) -> bool {
        self.as_ref()[self.word_of(element)] >> (element % 64) & 1 == 1
    }

    /// Adds an element.
    #[inline(always)]
    fn insert(&mut self, element: usize) {
        let k = self.word_of(element);
        self.as_mut()[k] |= 1 << (element % 64);
    }

    /// Takes an element out.
    #[inline(always)]
    fn remove(&mut self, element: usize) {
        let k = self.word_of(element);
        self.as_mut()[k] &= !(1 << (element % 64));
    }

    /// The word that holds an element.
    #[inline(always)]
    fn word_of(&self, element: usize) -> usize {
        element / 64
    }

    /// The elements, ascending.
    #[inline(always)]
    fn ones(&self) -> Ones<'_> {
        Ones::new(self.as_ref())
    }

    /// Visits the elements, ascending, in a tighter loop than [`ones`](Self::ones) gives.
    #[inline(always)]
    fn for_each(&self, mut visit: impl FnMut(usize)) {
        for (k, &word) in self.as_ref().iter().enumerate() {
            let mut rest = word;
            while rest != 0 {
                visit(64 * k + rest.trailing_zeros() as usize);
                rest &= rest - 1;
            }
        }
    }

    /// The largest element.
    #[inline(always)]
    fn max_element(&self) -> Option<usize> {
        let k = self.as_ref().iter().rposition(|&word| word != 0)?;
        Some(64 * k + 63 - self.as_ref()[k].leading_zeros() as usize)
    }

    /// Whether there is no element.
    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.as_ref().iter().fold(0, |any, word| any | word) == 0
    }

    /// Whether every element is in `other`.
    #[inline(always)]
    fn is_subset(&self, other: &Self) -> bool {
        !self.any_pair(other, |ours, theirs| ours & !theirs)
    }

    /// Whether no element is in `other`.
    #[inline(always)]
    fn is_disjoint(&self, other: &Self) -> bool {
        !self.any_pair(other, |ours, theirs| ours & theirs)
    }

    /// Keeps the elements that are in `other`.
    #[inline(always)]
    fn intersect_with(&mut self, other: &Self) {
        self.update(other, |ours, theirs| ours & theirs);
    }

    /// Adds the elements of `other`.
    #[inline(always)]
    fn union_with(&mut self, other: &Self) {
        self.update(other, |ours, theirs| ours | theirs);
    }

    /// The intersection.
    #[inline(always)]
    fn intersection(&self, other: &Self) -> Self {
        self.combined(other, |ours, theirs| ours & theirs)
    }

    /// The union.
    #[inline(always)]
    fn union(&self, other: &Self) -> Self {
        self.combined(other, |ours, theirs| ours | theirs)
    }

    /// The difference.
    #[inline(always)]
    fn difference(&self, other: &Self) -> Self {
        self.combined(other, |ours, theirs| ours & !theirs)
    }

    /// Whether the two sets have the same elements outside `ignored`.
    #[inline(always)]
    fn agrees_outside(&self, other: &Self, ignored: &Self) -> bool {
        let words = self.as_ref().iter().zip(other.as_ref()).zip(ignored.as_ref());
        words.fold(0, |any, ((ours, theirs), ignored)| any | (ours ^ theirs) & !ignored) == 0
    }

    /// Compares the sets as binary numbers: the largest element in which they differ decides.
    #[inline(always)]
    fn cmp_from_top(&self, other: &Self) -> Ordering {
        self.as_ref().iter().rev().cmp(other.as_ref().iter().rev())
    }

    /// Whether `operation` gives some bit on some pair of words. There is no early exit: it would
    /// cost a branch and prevent vector instructions.
    #[inline(always)]
    fn any_pair(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> bool {
        let pairs = self.as_ref().iter().zip(other.as_ref());
        pairs.fold(0, |any, (&ours, &theirs)| any | operation(ours, theirs)) != 0
    }

    /// Applies `operation` to each pair of words, in place.
    #[inline(always)]
    fn update(&mut self, other: &Self, operation: impl Fn(u64, u64) -> u64) {
        for (ours, &theirs) in self.as_mut().iter_mut().zip(other.as_ref()) {
            *ours = operation(*ours, theirs);
        }
    }

    /// Applies `operation` to each pair of words.
    #[inline(always)]
    fn combined(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        let mut result = self.clone();
        result.update(other, operation);
        result
    }
}

impl<const N: usize> Words for [u64; N] {
    #[inline(always)]
    fn empty(_: usize) -> Self {
        [0; N]
    }

    /// The remainder changes nothing, and spares the bounds check.
    #[inline(always)]
    fn word_of(&self, element: usize) -> usize {
        element / 64 % N
    }
}

impl Words for Box<[u64]> {
    fn empty(width: usize) -> Self {
        vec![0; width.div_ceil(64)].into()
    }
}
