//! A short answer in every format, and the format that a call asks for.

use std::path::Path;

use pyo3::prelude::*;
use triadica_analysis::{Answer, Result, ResultFormat, Style};

use crate::{error::raised, keywords::Keywords, wording::AsKeywords};

/// Python gets it as a dictionary, and reads the values from the JSON.
#[derive(IntoPyObject)]
pub(crate) struct Texts {
    text: String,
    brief: String,
    json: String,
    csv: String,
}

impl Texts {
    pub(crate) fn of(answer: impl Answer + Clone) -> Result<Self> {
        Self::with(answer, false)
    }

    pub(crate) fn with(answer: impl Answer + Clone, all: bool) -> Result<Self> {
        let written = |format, brief| answer.clone().to_text(style(format).all(all).brief(brief));
        Ok(Self {
            text: written(ResultFormat::Text, false)?,
            brief: written(ResultFormat::Text, true)?,
            json: written(ResultFormat::Json, false)?,
            csv: written(ResultFormat::Csv, false)?,
        })
    }
}

/// What `write` writes. Python gets it as `bytes`.
pub(crate) fn bytes_of(write: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    write(&mut bytes).map(|()| bytes)
}

pub(crate) fn style(format: ResultFormat) -> Style<'static> {
    Style::new(format).wording(&AsKeywords)
}

/// The format is that of `format=`, or else of the file's name, or else text.
pub(crate) fn format_for(path: Option<&Path>, keywords: &Keywords<'_>) -> PyResult<ResultFormat> {
    let format = match (keywords.get("format")?, path) {
        (None, Some(path)) => ResultFormat::from_path(path).map_err(|error| raised(&error))?,
        (format, _) => format,
    };
    Ok(format.unwrap_or_default())
}

/// The key in [`Texts`] for what a call asks for. One line of JSON is JSON Lines too.
#[pyfunction]
pub(crate) fn text_key(
    path: Option<std::path::PathBuf>,
    keywords: Keywords<'_>,
) -> PyResult<&'static str> {
    Ok(match format_for(path.as_deref(), &keywords)? {
        ResultFormat::Text => "text",
        ResultFormat::Csv => "csv",
        _ => "json",
    })
}
