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

mod associations;
mod budget;
mod builder;
mod classes;
mod document;
mod error;
mod figure;
mod floors;
mod incidence;
mod lattices;
mod novelty;
mod outline;
mod packed;
mod page;
mod positions;
mod rules;
mod triconcepts;

use std::io::Write;

pub use builder::Report;
use document::Document;
pub use error::ReportError;

impl Report<'_> {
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
