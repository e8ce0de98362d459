//! Closure under saved rules.

use triadica_formats::Setting;

use super::derivation::Derivation;
use crate::{
    error::Result,
    model::owned,
    progress::{Phase, Progress},
    rule_file::RuleFile,
};

/// A question for all that follows from some attributes by saved rules.
#[derive(Clone, Debug)]
#[must_use]
pub struct ClosureQuestion {
    file: RuleFile,
    attributes: Vec<String>,
    given: Option<Vec<String>>,
    progress: Progress,
}

impl RuleFile {
    /// Asks what follows from these attributes.
    pub fn derive(&self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> ClosureQuestion {
        let (file, attributes) = (self.clone(), owned(attributes));
        ClosureQuestion { file, attributes, given: None, progress: Progress::new() }
    }
}

impl ClosureQuestion {
    /// Uses the file's base for these conditions.
    pub fn given(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { given: Some(owned(conditions)), ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The answer, which has a [`closure`](Derivation::closure).
    pub fn compute(&self) -> Result<Derivation> {
        self.progress.enter(Phase::new("reasoning"))?;
        let attributes = self.file.attributes_for(&self.attributes, Setting::Attributes)?;
        let base = self.file.base_given(self.given.as_deref())?;
        let closure = base.implications().closure(&attributes);
        Ok(Derivation::default().with("closure", self.file.saved.names().of_attributes(&closure)))
    }
}
