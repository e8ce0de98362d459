//! One context, before it is joined to another.

use triadica_dyadic::Context;
use triadica_triadic::Model;

use crate::{
    diagnostics::{Advice, Error, ErrorKind, Result, Setting, Warning, WarningKind},
    input::Notes,
    model::NamedModel,
    options::Format,
    text::{DateOrder, without_decimal_zero},
};

/// One context as it came from a file or sheet.
pub(super) struct Part {
    pub(super) model: NamedModel,
    pub(super) notes: Notes,
}

impl Part {
    /// The names by which K2 may refer to this context: its attributes, then its scaled columns.
    pub(super) fn keys(&self) -> Vec<&str> {
        let names = self.model.names().attributes().iter().chain(&self.notes.columns);
        names.map(String::as_str).collect()
    }

    /// The keys, and those such as `10.0` also as `10`, for K2 to recognise its names by.
    pub(super) fn expected(&self) -> Vec<&str> {
        let mut keys = self.keys();
        keys.extend(self.keys().into_iter().filter_map(without_decimal_zero));
        keys
    }

    /// The headings of a scaled table, and otherwise the attributes.
    pub(super) fn columns(&self) -> &[String] {
        match self.notes.columns.as_slice() {
            [] => self.model.names().attributes(),
            columns => columns,
        }
    }

    pub(super) fn context(&self) -> Result<&Context> {
        if let Model::Dyadic(context) = self.model.model() {
            return Ok(context);
        }
        Err(Error::new(ErrorKind::Join, "this is a triadic context")
            .with_advice("K1 and K2 must both be dyadic, so give this file alone")
            .in_file(&self.notes.description.origin()))
    }

    /// Its warnings, less those about a setting for both tables that has its effect on the `other`.
    pub(super) fn warnings_beside(&self, other: &Self) -> impl Iterator<Item = &Warning> {
        let is_date_order =
            |advice: &Advice| DateOrder::ALL.iter().any(|it| advice.value() == Some(it.name()));
        let is_about_cells = move |warning: &Warning| {
            warning.message().settings().any(|it| matches!(it, Setting::Cross | Setting::Blank))
                || warning.advice().any(is_date_order)
        };
        let other_is_table = other.notes.description.format == Format::Table;
        self.notes.warnings.iter().filter(move |warning| {
            warning.kind() != WarningKind::Unused
                || !other_is_table
                || !is_about_cells(warning)
                || other.has_warning(warning)
        })
    }

    /// Whether it has a warning that says the same, be it of another file.
    pub(super) fn has_warning(&self, warning: &Warning) -> bool {
        self.notes.warnings.iter().any(|own| own.message() == warning.message())
    }
}
