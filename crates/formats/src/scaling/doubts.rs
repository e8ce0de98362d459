//! Columns that can be scaled as asked, though the result may not be what was meant.

use indexmap::IndexMap;

use crate::{
    diagnostics::{Message, WarningKind, listed},
    input::Notes,
    message,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Doubt {
    AllDiffer,
    Deciles,
    DecimalMark,
    Heading,
    ListSeparator,
    NoNumbers,
    ShortYears,
    SimilarValues,
    ThousandsAsThresholds,
    UnsplitLists,
    Zones,
}

/// For each kind of doubt, what is said of its first column, and the other columns.
#[derive(Default)]
pub(super) struct Doubts(IndexMap<Doubt, (Message, Vec<String>)>);

impl Doubts {
    pub(super) fn note(&mut self, doubt: Doubt, column: &str, message: impl Into<Message>) {
        match self.0.get_mut(&doubt) {
            Some((_, others)) => others.push(column.to_owned()),
            None => _ = self.0.insert(doubt, (message.into(), Vec::new())),
        }
    }

    /// One warning for each kind.
    pub(super) fn warn(self, notes: &mut Notes) {
        for (doubt, (first, others)) in self.0 {
            let kind = match doubt {
                Doubt::SimilarValues => WarningKind::SimilarNames,
                Doubt::Heading => WarningKind::GuessedHeader,
                _ => WarningKind::Scaling,
            };
            match others.is_empty() {
                true => notes.warn(kind, first),
                false => notes.warn(kind, message![first, "; likewise for ", listed(others)]),
            }
        }
    }
}
