//! What reading gives.

use crate::{diagnostics::Warning, input::Description, model::NamedModel};

/// A model, with how it was read and what the user should be told.
#[derive(Clone, Debug)]
pub struct Reading {
    pub(super) model: NamedModel,
    pub(super) warnings: Vec<Warning>,
    pub(super) descriptions: Vec<Description>,
}

impl Reading {
    /// The model.
    pub fn model(&self) -> &NamedModel {
        &self.model
    }

    /// The model alone.
    pub fn into_model(self) -> NamedModel {
        self.model
    }

    /// What was guessed or left out.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// How the file was read; for a meta-model, K1 and then K2.
    pub fn descriptions(&self) -> &[Description] {
        &self.descriptions
    }
}
