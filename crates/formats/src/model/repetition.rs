//! Names that occur twice.

use rustc_hash::{FxBuildHasher, FxHashMap};

/// The first name that occurs twice, and how many names repeat an earlier one.
pub(crate) struct Repetition {
    pub(crate) first: usize,
    pub(crate) second: usize,
    pub(crate) count: usize,
}

pub(crate) fn repetition(names: &[impl AsRef<str>]) -> Option<Repetition> {
    let mut seen = FxHashMap::with_capacity_and_hasher(names.len(), FxBuildHasher);
    let mut found = None;
    for (index, name) in names.iter().enumerate() {
        let first = *seen.entry(name.as_ref()).or_insert(index);
        if first != index {
            found.get_or_insert(Repetition { first, second: index, count: 0 }).count += 1;
        }
    }
    found
}
