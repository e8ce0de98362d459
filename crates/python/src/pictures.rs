//! Diagrams, and the report page.

use std::path::PathBuf;

use pyo3::prelude::*;
use triadica_analysis::{DrawQuestion, Layout, Model, PictureFormat, ReportQuestion, Support};

use crate::{
    answer::bytes_of,
    data::{Data, Recipe},
    error::raised,
    job::Job,
    keywords::Keywords,
};

/// A diagram that can be drawn in any format.
#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Drawing {
    question: DrawQuestion,
    layout: Option<Recipe>,
}

impl Drawing {
    pub(crate) fn new(
        model: &Model,
        keywords: &Keywords<'_>,
        layout: Option<&Data>,
    ) -> PyResult<Self> {
        let mut question = model.draw();
        keywords.set::<_, Support>(&mut question, "min_support", DrawQuestion::min_support)?;
        keywords.set(&mut question, "min_attributes", DrawQuestion::min_attributes)?;
        keywords.set(&mut question, "min_conditions", DrawQuestion::min_conditions)?;
        keywords.set(&mut question, "top", DrawQuestion::top)?;
        keywords.set(&mut question, "labels", DrawQuestion::labels)?;
        keywords.set(&mut question, "max_names", DrawQuestion::max_names)?;
        Ok(Self { question, layout: layout.map(Data::recipe) })
    }
}

#[pymethods]
impl Drawing {
    /// The file's bytes: in `format=`, or else in the format of this name, or else as SVG.
    fn picture(&self, path: Option<PathBuf>, keywords: Keywords<'_>) -> PyResult<Job> {
        let format = match (keywords.get("format")?, path) {
            (None, Some(path)) => PictureFormat::from_path(path).map_err(|error| raised(&error))?,
            (format, _) => format,
        };
        let (mut question, layout) = (self.question.clone(), self.layout.clone());
        Ok(Job::new(move |watch| {
            if let Some(layout) = layout {
                question = question.layout(&Layout::read(layout(&watch.progress))?);
            }
            let picture = question.progress(&watch.progress).picture(format.unwrap_or_default())?;
            watch.warn(picture.warnings());
            bytes_of(|out| picture.write(out))
        }))
    }
}

pub(crate) fn report(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    let mut question = model.report();
    keywords.set::<_, String>(&mut question, "title", ReportQuestion::title)?;
    keywords.set::<_, Support>(&mut question, "min_support", ReportQuestion::min_support)?;
    keywords.set(&mut question, "min_attributes", ReportQuestion::min_attributes)?;
    keywords.set(&mut question, "min_conditions", ReportQuestion::min_conditions)?;
    Ok(Job::new(|watch| bytes_of(|out| question.progress(&watch.progress).write(out))))
}
