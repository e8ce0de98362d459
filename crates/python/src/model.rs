//! A model: where it comes from, where it goes, and the ways in to its questions.

use std::{fs::File, path::PathBuf};

use pyo3::prelude::*;
use triadica_analysis::{self as analysis, Example, Loader, ModelKind};

use crate::{
    data::Data,
    error::raised,
    job::Job,
    keywords::Keywords,
    pictures::{self, Drawing},
    questions, reading,
};

#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Model(pub(crate) analysis::Model);

/// Each with what it is about.
#[pyfunction]
pub(crate) fn examples() -> Vec<(&'static str, &'static str)> {
    Example::ALL.iter().map(|example| (example.name(), example.description())).collect()
}

#[pymethods]
impl Model {
    #[staticmethod]
    fn read(
        k1: &Data,
        k2: Option<&Data>,
        keywords: Keywords<'_>,
        for_k2: Keywords<'_>,
    ) -> PyResult<Job> {
        let options = reading::options(&keywords)?.k2(reading::options(&for_k2)?);
        let loader = Loader::new().options(options).changes(reading::changes(&keywords)?);
        let (k1, k2) = (k1.recipe(), k2.map(Data::recipe));
        Ok(Job::new(move |watch| {
            let loader = loader.progress(&watch.progress);
            let k1 = k1(&watch.progress);
            let model = match k2 {
                Some(k2) => loader.read_tables(k1, k2(&watch.progress)),
                None => loader.read(k1),
            }?;
            watch.warn(model.warnings());
            Ok(Self(model))
        }))
    }

    #[staticmethod]
    fn example(name: String) -> Job {
        Job::new(move |_| analysis::Model::example(&name).map(Self))
    }

    #[staticmethod]
    fn from_snapshot(bytes: Vec<u8>) -> Job {
        Job::new(move |_| analysis::Model::from_snapshot(&bytes).map(Self))
    }

    fn snapshot(&self) -> Job {
        let model = self.0.clone();
        Job::new(move |_| model.snapshot())
    }

    fn kind(&self) -> &'static str {
        match self.0.kind() {
            ModelKind::Dyadic => "dyadic",
            ModelKind::MetaModel => "meta-model",
            _ => "triadic",
        }
    }

    fn objects(&self) -> &[String] {
        self.0.objects()
    }

    fn attributes(&self) -> &[String] {
        self.0.attributes()
    }

    fn conditions(&self) -> &[String] {
        self.0.conditions()
    }

    fn files(&self) -> Vec<&str> {
        self.0.sources().iter().map(|source| source.file()).collect()
    }

    /// Whether the names and the crosses are the same, in the same order.
    fn equals(&self, other: &Self) -> bool {
        self.0.as_named_model() == other.0.as_named_model()
    }

    fn changed(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let (model, loader) = (self.0.clone(), Loader::new().changes(reading::changes(&keywords)?));
        Ok(Job::new(move |watch| loader.progress(&watch.progress).change(&model).map(Self)))
    }

    fn implication_context(&self) -> Job {
        let model = self.0.clone();
        Job::new(move |watch| model.implication_context(&watch.progress).map(Self))
    }

    /// Writes to `draft` what is meant for `path`.
    fn save(&self, path: PathBuf, draft: PathBuf, keywords: Keywords<'_>) -> PyResult<Job> {
        let options = analysis::Model::write_options(path, keywords.get("format")?);
        let options = options.map_err(|it| raised(&it))?.arrows(keywords.or_default("arrows")?);
        let model = self.0.clone();
        Ok(Job::new(move |watch| {
            watch.warn(&model.write(options, File::create(draft)?, &watch.progress)?);
            Ok(())
        }))
    }

    fn implications(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        questions::implications(&self.0, &keywords)
    }

    fn rules(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        questions::rules(&self.0, &keywords)
    }

    fn concepts(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        questions::concepts(&self.0, &keywords)
    }

    fn check(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        questions::check(&self.0, &keywords)
    }

    fn derive(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        questions::derive(&self.0, &keywords)
    }

    fn info(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        questions::info(&self.0, &keywords)
    }

    fn draw(&self, keywords: Keywords<'_>, layout: Option<&Data>) -> PyResult<Drawing> {
        Drawing::new(&self.0, &keywords, layout)
    }

    fn report(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        pictures::report(&self.0, &keywords)
    }
}
