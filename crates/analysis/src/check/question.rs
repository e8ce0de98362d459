//! The rule in question, and its conditions.

use triadica_formats::{Setting, message};
use triadica_triadic::ConditionSet;

use crate::{
    error::{Error, Result},
    model::{Conditions, Model, owned},
    phrases::listed,
    progress::Progress,
    rule_file::RuleFile,
};

/// A question about one rule, asked of a [`Model`] or of a [`RuleFile`].
///
/// ```
/// use triadica_analysis::Model;
///
/// let rule = Model::example("dishes")?.check(["butter"], ["eggs"]);
/// assert!(rule.verdict()?.holds());
/// assert!(!rule.given(["egg-free"]).verdict()?.holds());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct CheckQuestion<Of> {
    pub(super) of: Of,
    pub(super) premise: Vec<String>,
    pub(super) conclusion: Vec<String>,
    pub(super) conditions: Option<Conditions>,
    pub(super) progress: Progress,
}

impl Model {
    /// Asks whether every object with the premise has the conclusion.
    pub fn check(
        &self,
        premise: impl IntoIterator<Item = impl AsRef<str>>,
        conclusion: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> CheckQuestion<Self> {
        CheckQuestion::new(self.clone(), owned(premise), owned(conclusion))
    }
}

impl RuleFile {
    /// Asks whether the conclusion follows from the premise by these rules.
    pub fn check(
        &self,
        premise: impl IntoIterator<Item = impl AsRef<str>>,
        conclusion: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> CheckQuestion<Self> {
        CheckQuestion::new(self.clone(), owned(premise), owned(conclusion))
    }
}

impl<Of> CheckQuestion<Of> {
    /// Under all of these conditions at once (Definition 16), in place of `under_each`.
    pub fn given(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { conditions: Some(Conditions::Given(owned(conditions))), ..self }
    }

    /// Under each of these conditions separately (Definition 19), in place of `given`.
    pub fn under_each(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { conditions: Some(Conditions::UnderEach(owned(conditions))), ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    fn new(of: Of, premise: Vec<String>, conclusion: Vec<String>) -> Self {
        Self { of, premise, conclusion, conditions: None, progress: Progress::new() }
    }
}

/// Under each of no conditions, any rule would hold.
pub(super) fn at_least_one(conditions: ConditionSet) -> Result<ConditionSet> {
    let none = || message![Setting::UnderEach, " names no condition; give at least one"];
    if conditions.is_empty() { Err(Error::invalid(none())) } else { Ok(conditions) }
}

/// Such as ` given a, b`, to follow a verb.
pub(super) fn scope_phrase(
    is_separate: bool,
    names: &[String],
    conditions: &ConditionSet,
) -> String {
    match (is_separate, conditions.is_empty()) {
        (true, _) => format!(" under each of {}", listed(names, conditions.iter())),
        (false, false) => format!(" given {}", listed(names, conditions.iter())),
        (false, true) => String::new(),
    }
}
