//! One context, before it is joined to another.

use triadica_dyadic::Context;
use triadica_triadic::Model;

use crate::{
    diagnostics::{Error, ErrorKind, Result},
    input::Notes,
    model::NamedModel,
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

    pub(super) fn context(&self) -> Result<&Context> {
        match self.model.model() {
            Model::Dyadic(context) => Ok(context),
            _ => Err(Error::new(ErrorKind::Join, "this is a triadic context")
                .with_advice("K1 and K2 must both be dyadic, so give this file alone")
                .in_file(&self.notes.description.origin())),
        }
    }
}
