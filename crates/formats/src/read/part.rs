//! One context, before it is joined to another.

use triadica_dyadic::Context;
use triadica_triadic::Model;

use crate::{
    diagnostics::{Advice, Error, ErrorKind, Result, Setting, Warning, WarningKind},
    input::Notes,
    model::NamedModel,
    options::Format,
    text::DateOrder,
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

    /// The headings of a scaled table, and otherwise the attributes.
    pub(super) fn columns(&self) -> &[String] {
        match self.notes.columns.as_slice() {
            [] => self.model.names().attributes(),
            columns => columns,
        }
    }

    /// The table itself, without the groups that its headings may form.
    pub(super) fn context(&self) -> Result<&Context> {
        match self.model.model() {
            Model::Dyadic(context) => Ok(context),
            Model::Meta(model) => Ok(model.k1()),
            _ => Err(Error::new(ErrorKind::Join, "this is a triadic context")
                .with_advice("K1 and K2 must both be dyadic, so give this file alone")
                .in_file(&self.notes.description.origin())),
        }
    }

    /// Each attribute with each group heading above it.
    pub(super) fn groups(&self) -> impl Iterator<Item = (usize, usize)> {
        let groups = match self.model.model() {
            Model::Meta(model) => Some(model.k2().crosses()),
            _ => None,
        };
        groups.into_iter().flatten().map(|(attribute, group)| (attribute.index(), group.index()))
    }

    /// Its warnings, less those about a setting for both tables that has its effect on the `other`.
    pub(super) fn warnings_beside(&self, other: &Self) -> impl Iterator<Item = &Warning> {
        let is_about_cells = |advice: &Advice| {
            matches!(advice.setting(), Setting::Cross | Setting::Blank)
                || DateOrder::ALL.iter().any(|order| advice.value() == Some(order.name()))
        };
        let other_is_table = other.notes.description.format == Format::Table;
        self.notes.warnings.iter().filter(move |warning| {
            warning.kind() != WarningKind::Unused
                || !other_is_table
                || !warning.advice().any(is_about_cells)
                || other.has_warning(warning)
        })
    }

    /// Whether it has a warning that says the same, be it of another file.
    pub(super) fn has_warning(&self, warning: &Warning) -> bool {
        self.notes.warnings.iter().any(|own| own.message() == warning.message())
    }
}
