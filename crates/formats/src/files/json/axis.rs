//! Looking up the names that a document lists.

use rustc_hash::FxHashMap;

use super::value::Name;
use crate::{
    diagnostics::{Error, Place, Result, quoted, suggestion},
    input::Notes,
    model::Role,
};

/// The objects, attributes or conditions of a document, looked up by name.
pub(super) struct Axis<'a> {
    role: Role,
    pub(super) names: Vec<&'a str>,
    /// `None` for a name that several entries share.
    pub(super) indices: FxHashMap<&'a str, Option<usize>>,
    /// Without a list in the document, the names are those that occur.
    pub(super) is_listed: bool,
}

impl<'a> Axis<'a> {
    pub(super) fn new(role: Role, listed: &'a Option<Vec<Name<'_>>>) -> Self {
        let names: Vec<&str> = listed.iter().flatten().map(|name| &**name).collect();
        let mut indices = FxHashMap::default();
        for (index, &name) in names.iter().enumerate() {
            indices.entry(name).and_modify(|shared| *shared = None).or_insert(Some(index));
        }
        Self { role, names, indices, is_listed: listed.is_some() }
    }

    pub(super) fn index(&mut self, name: &'a str) -> Result<usize> {
        let role = self.role;
        match self.indices.get(name) {
            Some(&Some(index)) => Ok(index),
            Some(None) => {
                let same = (0..self.names.len()).filter(|&index| self.names[index] == name);
                let places: Vec<_> =
                    same.take(2).map(|index| format!("{role}s[{index}]")).collect();
                let message = format!("{} are both named {}", places.join(" and "), quoted(name));
                Err(Error::ambiguous(message).with_advice("rename one of them"))
            }
            None if self.is_listed => {
                let near = suggestion(name, self.names.iter().copied());
                Err(Error::malformed(format!("{} is not among the {role}s{near}", quoted(name))))
            }
            None => {
                self.indices.insert(name, Some(self.names.len()));
                self.names.push(name);
                Ok(self.names.len() - 1)
            }
        }
    }

    pub(super) fn into_names(self, notes: &mut Notes) -> Result<Vec<String>> {
        let (names, list) = (self.names.into_iter().map(str::to_owned), format!("{}s", self.role));
        notes.checked_names(self.role, names.collect(), |index| Place::entry(&list, index))
    }
}
