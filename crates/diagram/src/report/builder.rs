//! What a report is asked to show.

use triadica_dyadic::Progress;
use triadica_triadic::Model;

use crate::Labels;

/// A page with the lattice, the stem base and the rules with a confidence of each class of condition
/// sets, the triconcepts with their diagram and orders, and the cross tables.
///
/// A large model is cut down to the most stable concepts, the rules of highest support and the largest
/// triconcepts, and the page says what was left out. The same input always gives the same page.
#[derive(Clone, Debug)]
#[must_use]
pub struct Report<'a> {
    pub(super) model: &'a Model,
    pub(super) labels: Labels<'a>,
    pub(super) title: String,
    pub(super) min_support: usize,
    pub(super) min_attributes: usize,
    pub(super) min_conditions: usize,
    pub(super) progress: Progress,
}

impl<'a> Report<'a> {
    /// A report of as much of the model as fits a page.
    pub fn new(model: &'a Model, labels: Labels<'a>) -> Self {
        Self {
            model,
            labels,
            title: "triadica report".to_owned(),
            min_support: 0,
            min_attributes: 0,
            min_conditions: 0,
            progress: Progress::new(),
        }
    }

    /// Sets the heading of the page.
    pub fn title(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// Only rules, concepts and triconcepts with at least this many objects.
    pub fn min_support(self, min_support: usize) -> Self {
        Self { min_support, ..self }
    }

    /// Only triconcepts with at least this many attributes.
    pub fn min_attributes(self, min_attributes: usize) -> Self {
        Self { min_attributes, ..self }
    }

    /// Only triconcepts with at least this many conditions.
    pub fn min_conditions(self, min_conditions: usize) -> Self {
        Self { min_conditions, ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }
}
