//! One offline HTML page for exploring a model.
//!
//! ```
//! use triadica_diagram::{Labels, report::Report};
//! use triadica_dyadic::Context;
//! use triadica_triadic::{MetaModel, Model};
//!
//! let people = ["Jack", "Jason", "James"].map(String::from);
//! let careers = ["Student", "Librarian", "Professor"].map(String::from);
//! let places = ["Classroom", "Library", "Office"].map(String::from);
//! let k1 = Context::from_rows(&["x..", ".x.", "..x"])?;
//! let k2 = Context::from_rows(&["xx.", ".xx", "x.x"])?;
//! let model = Model::Meta(MetaModel::new(k1, k2)?);
//!
//! let mut page = Vec::new();
//! Report::new(&model, Labels::new(&people, &careers, &places)).title("Careers").write_html(&mut page)?;
//! assert!(String::from_utf8(page)?.contains("<title>Careers</title>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod classes;
mod document;
mod error;
mod incidence;
mod lattices;
mod novelty;
mod page;
mod rules;
mod triconcepts;

use std::io::Write;

use triadica_dyadic::Progress;
use triadica_triadic::Model;

use crate::Labels;
use document::Document;
pub use error::ReportError;

/// A page with the lattice and the stem base of each class of condition sets, the triconcepts with
/// their diagram and orders, and the cross tables.
///
/// A large model is cut down to iceberg lattices, the strongest implications and the largest
/// triconcepts, and the page says what was left out. The same input always gives the same page.
#[derive(Clone, Debug)]
#[must_use]
pub struct Report<'a> {
    model: &'a Model,
    labels: Labels<'a>,
    title: String,
    min_support: usize,
    min_attributes: usize,
    min_conditions: usize,
    progress: Progress,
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

    /// Only implications, concepts and triconcepts with at least this many objects.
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

    /// Computes the report on the current `rayon` pool, and only then writes it.
    pub fn write_html(&self, out: impl Write) -> Result<(), ReportError> {
        let _span = tracing::info_span!("making the report").entered();
        let document = Document::new(self)?;
        if self.progress.is_stopped() {
            return Err(ReportError::Stopped);
        }
        Ok(page::write(&document, out)?)
    }
}
