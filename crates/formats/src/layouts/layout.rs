//! The layouts that a grid can have. A new one needs a recogniser, a reader and an entry here.

use super::{
    baskets,
    recognisers::{self, Clues, Evidence},
    sheet::Sheet,
    sheet_table, tuples,
};
use crate::{diagnostics::Result, input::Notes, model::NamedModel, options::Format};

/// Their order means nothing.
pub(super) const LAYOUTS: &[Layout] = &[
    Layout {
        format: Format::Table,
        noun: "a cross table",
        claim: "this is a table",
        has_columns: true,
        recognise: recognisers::table,
        read: sheet_table::read,
    },
    Layout {
        format: Format::Pairs,
        noun: "pairs",
        claim: "it lists pairs",
        has_columns: true,
        recognise: recognisers::pairs,
        read: |sheet, notes| tuples::read_pairs(&sheet.frame, &sheet.options, sheet.read_as, notes),
    },
    Layout {
        format: Format::Triples,
        noun: "triples",
        claim: "it lists triples",
        has_columns: true,
        recognise: recognisers::triples,
        read: |sheet, notes| {
            tuples::read_triples(&sheet.frame, &sheet.options, sheet.read_as, notes)
        },
    },
    Layout {
        format: Format::Baskets,
        noun: "baskets",
        claim: "each row lists an object's attributes",
        has_columns: false,
        recognise: recognisers::baskets,
        read: baskets::read,
    },
];

pub(super) struct Layout {
    /// The name by which a user chooses it.
    pub(super) format: Format,
    /// Follows "read as".
    pub(super) noun: &'static str,
    /// Follows "if".
    pub(super) claim: &'static str,
    /// Whether each column has a meaning of its own. Only such layouts read the prepared cells.
    pub(super) has_columns: bool,
    pub(super) recognise: fn(&Clues<'_>) -> Option<Evidence>,
    pub(super) read: fn(&Sheet<'_>, &mut Notes) -> Result<NamedModel>,
}
