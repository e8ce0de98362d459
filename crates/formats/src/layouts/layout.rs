//! The layouts that a grid can have. A new one needs a recogniser, a reader and an entry here.

use super::{
    frame::Frame,
    read_as::ReadAs,
    recognisers::{self, Clues, Evidence},
    sheet_table, tuples,
};
use crate::{
    diagnostics::{Message, Result, Setting},
    input::Notes,
    message,
    model::NamedModel,
    options::{Format, ReadOptions},
};

/// Their order means nothing.
pub(super) const LAYOUTS: &[Layout] = &[
    Layout {
        format: Format::Table,
        noun: "a cross table",
        claim: "this is a table",
        recognise: recognisers::table,
        read: sheet_table::read,
    },
    Layout {
        format: Format::Pairs,
        noun: "pairs",
        claim: "it lists pairs",
        recognise: recognisers::pairs,
        read: tuples::read_pairs,
    },
    Layout {
        format: Format::Triples,
        noun: "triples",
        claim: "it lists triples",
        recognise: recognisers::triples,
        read: tuples::read_triples,
    },
];

pub(super) struct Layout {
    /// The name by which a user chooses it.
    pub(super) format: Format,
    /// Follows "read as".
    pub(super) noun: &'static str,
    /// Follows "if".
    claim: &'static str,
    pub(super) recognise: fn(&Clues<'_>) -> Option<Evidence>,
    pub(super) read: fn(&Frame<'_>, &ReadOptions, ReadAs<'_>, &mut Notes) -> Result<NamedModel>,
}

impl Layout {
    /// How to have a file read in this layout.
    pub(super) fn advice(&self) -> Message {
        message!["if ", self.claim, ", give ", Setting::InputFormat.set(self.format)]
    }
}
