//! From a model to its web page.

use std::io::Write;

use triadica_diagram::report::{Report, ReportError};
use triadica_formats::{Setting, message};

use crate::{
    concepts::Sizes,
    error::{Error, Result},
    model::Model,
    phrases::advised,
    print::buffered,
    progress::{Phase, Progress},
    support::Support,
};

/// A question for one HTML page that explores a model, offline.
#[derive(Clone, Debug)]
#[must_use]
pub struct ReportQuestion {
    model: Model,
    title: Option<String>,
    sizes: Sizes,
    progress: Progress,
}

impl Model {
    /// Asks for the report page.
    pub fn report(&self) -> ReportQuestion {
        let (model, progress) = (self.clone(), Progress::new());
        ReportQuestion { model, title: None, sizes: Sizes::default(), progress }
    }
}

impl ReportQuestion {
    /// The heading of the page.
    pub fn title(self, title: impl Into<String>) -> Self {
        Self { title: Some(title.into()), ..self }
    }

    /// Only rules and concepts with this many objects.
    pub fn min_support(mut self, min_support: impl Into<Support>) -> Self {
        self.sizes.support = min_support.into();
        self
    }

    /// Only triconcepts with this many attributes.
    pub fn min_attributes(mut self, count: usize) -> Self {
        self.sizes.attributes = Some(count);
        self
    }

    /// Only triconcepts with this many conditions.
    pub fn min_conditions(mut self, count: usize) -> Self {
        self.sizes.conditions = Some(count);
        self
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// Computes what the page shows, and writes it.
    pub fn write(&self, mut out: impl Write) -> Result<()> {
        let (min_support, _) = self.sizes.in_model(&self.model)?;
        let smaller = advised([Setting::MinSupport, Setting::Drop, Setting::DropObjects]);
        let phase = Phase::new("making the report").counting("closed set").smaller_with(smaller);
        let meter = self.progress.enter(phase)?;
        let report = Report::new(self.model.indexed(), self.model.labels())
            .title(self.title.clone().unwrap_or_else(|| "triadica report".to_owned()))
            .min_support(min_support)
            .min_attributes(self.sizes.attributes.unwrap_or(0))
            .min_conditions(self.sizes.conditions.unwrap_or(0))
            .progress(&meter);
        buffered(&mut out, &meter, |out| {
            report.write_html(out).map_err(|error| match error {
                ReportError::Io(cause) => {
                    Error::from(cause).within(|text| message!["cannot write the report: ", text])
                }
                _ => Error::stopped(),
            })
        })
    }
}
