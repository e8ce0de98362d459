//! Indices for names, in the order in which they first occur.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

#[derive(Default)]
pub(crate) struct Numbering<'a>(IndexSet<&'a str, FxBuildHasher>);

impl<'a> Numbering<'a> {
    pub(crate) fn index(&mut self, name: &'a str) -> usize {
        self.0.insert_full(name).0
    }

    pub(crate) fn into_names(self) -> Vec<String> {
        self.0.into_iter().map(str::to_owned).collect()
    }
}
