//! Indices for names, in the order in which they first occur.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

#[derive(Default)]
pub(crate) struct Numbering<'a>(IndexSet<&'a str, FxBuildHasher>);

impl<'a> Numbering<'a> {
    pub(crate) fn index(&mut self, name: &'a str) -> usize {
        self.0.insert_full(name).0
    }

    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        self.0.get_index_of(name)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'a str> {
        self.0.iter().copied()
    }

    pub(crate) fn into_names(self) -> Vec<String> {
        self.0.into_iter().map(str::to_owned).collect()
    }
}

impl<'a> FromIterator<&'a str> for Numbering<'a> {
    fn from_iter<T: IntoIterator<Item = &'a str>>(names: T) -> Self {
        Self(names.into_iter().collect())
    }
}
