//! Reasoning from saved or hand-written rules.

use pyo3::prelude::*;
use triadica_analysis::{self as analysis, ClosureQuestion};

use crate::{
    answer::Texts,
    data::Data,
    job::Job,
    keywords::{Keywords, Names},
    listing::Listing,
    model::Model,
    questions::scoped,
};

#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct RuleFile(analysis::RuleFile);

#[pymethods]
impl RuleFile {
    #[staticmethod]
    fn read(data: &Data, model: Option<&Model>) -> Job {
        let (source, model) = (data.recipe(), model.map(|model| model.0.clone()));
        Job::new(move |watch| {
            let source = source(&watch.progress);
            let rules = analysis::RuleFile::read_with(source, model.as_ref(), &watch.progress)?;
            watch.warn(rules.warnings().iter().chain(&rules.caveat()));
            Ok(Self(rules))
        })
    }

    fn check(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let question = scoped(&keywords, |premise, conclusion| self.0.check(premise, conclusion))?;
        Ok(match keywords.or_default("where")? {
            true => Job::new(|it| Texts::of(question.progress(&it.progress).holds_where()?)),
            false => Job::new(|it| Texts::of(question.progress(&it.progress).entailment()?)),
        })
    }

    fn derive(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let mut question = self.0.derive(keywords.or_default::<Names>("attributes")?);
        keywords.set::<_, Names>(&mut question, "given", ClosureQuestion::given)?;
        Ok(Job::new(|it| Texts::of(question.progress(&it.progress).compute()?)))
    }

    fn minimize(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let rules = self.0.clone();
        Ok(match keywords.or_default("summary")? {
            true => Job::new(move |it| Texts::of(rules.minimize(&it.progress)?.counts()?)),
            false => Job::new(move |it| Listing::of_bases(rules.minimize(&it.progress)?)),
        })
    }
}
