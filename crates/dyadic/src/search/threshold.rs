use crate::Object;

/// How many objects an extent needs from each of two stacked contexts.
///
/// The *weight* of a set of objects holds both counts, one in each half of a word, so that one
/// addition updates them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Threshold {
    upper_rows: usize,
    upper: u64,
    lower: u64,
}

impl Threshold {
    pub(super) fn support(objects: usize) -> Self {
        Self::stacked(usize::MAX, objects, 0)
    }

    pub(super) fn stacked(upper_rows: usize, upper: usize, lower: usize) -> Self {
        Self { upper_rows, upper: upper as u64, lower: lower as u64 }
    }

    #[inline]
    pub(super) fn weight(&self, object: Object) -> u64 {
        if object.index() < self.upper_rows { 1 } else { 1 << 32 }
    }

    /// Whether this is the weight of a large enough extent that is not empty.
    #[inline(always)]
    pub(super) fn admits(&self, weight: u64) -> bool {
        weight != 0 && weight & u64::from(u32::MAX) >= self.upper && weight >> 32 >= self.lower
    }

    /// Whether the empty extent is large enough.
    pub(super) fn admits_nothing(&self) -> bool {
        self.upper == 0 && self.lower == 0
    }
}
