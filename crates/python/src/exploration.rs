//! The state machine of an exploration. A step gives a new one, so that an error or Ctrl-C changes nothing.

use pyo3::prelude::*;
use triadica_analysis::{self as analysis, Answer, Counterexample, Reply, Result, ResultFormat};

use crate::{
    answer::{bytes_of, style},
    data::Data,
    error::bad_input,
    job::{Job, Watch},
    keywords::{Keywords, Names},
    listing::Listing,
    model::Model,
};

#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Exploration(analysis::Exploration);

#[pymethods]
impl Exploration {
    #[staticmethod]
    fn of_model(model: &Model) -> Job {
        let model = model.0.clone();
        Job::new(move |_| Ok(Self(model.explore())))
    }

    #[staticmethod]
    fn without_objects(model: &Model) -> Job {
        let model = model.0.clone();
        Job::new(move |_| analysis::Exploration::without_objects(&model).map(Self))
    }

    #[staticmethod]
    fn of_names(keywords: Keywords<'_>) -> PyResult<Job> {
        let attributes: Names = keywords.or_default("attributes")?;
        let conditions: Option<Names> = keywords.get("conditions")?;
        Ok(Job::new(|_| {
            Ok(Self(match conditions {
                Some(it) => analysis::Exploration::of_attributes_and_conditions(attributes, it)?,
                None => analysis::Exploration::of_attributes(attributes)?,
            }))
        }))
    }

    /// If there is a `start`, the state must be one of its model.
    #[staticmethod]
    fn resume(file: String, state: Vec<u8>, start: Option<&Self>) -> Job {
        let start = start.map(|start| start.0.start().clone());
        Job::new(move |watch| {
            let saved = analysis::Exploration::resume(&file, &state)?;
            if let Some(start) = start {
                watch.warn(&saved.check_is_of(&start, &file)?);
            }
            Ok(Self(saved))
        })
    }

    fn assume(&self, rules: &Data) -> Job {
        let rules = rules.recipe();
        self.step(move |it, watch| {
            it.assume(rules(&watch.progress)).map(|warnings| watch.warn(&warnings))
        })
    }

    /// `has` and `unknown` list attributes, either under some conditions or under all.
    fn answer(
        &self,
        verdict: &str,
        keywords: Keywords<'_>,
        has: Vec<Keywords<'_>>,
        unknown: Vec<Keywords<'_>>,
    ) -> PyResult<Job> {
        let mut reply = match verdict {
            "yes" => Reply::yes(),
            "skip" => Reply::skip(),
            "no" => Reply::no(counterexample(keywords.or_default("name")?, &has, &unknown)?),
            _ => return Err(bad_input("an answer is yes, no or skip")),
        };
        keywords.set::<_, Names>(&mut reply, "holds_under", Reply::holds_under)?;
        keywords.set::<_, Names>(&mut reply, "only", Reply::only)?;
        Ok(self.step(move |it, _| it.answer(&reply).map(drop)))
    }

    fn undo(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let number = keywords.get("number")?;
        Ok(self.step(move |it, _| it.undo(number).map(drop)))
    }

    fn consult(&self, expert: &Model) -> Job {
        let expert = expert.0.clone();
        self.step(move |it, watch| {
            let expert = it.consult(&expert)?;
            watch.warn(expert.warnings());
            expert.answer_all()
        })
    }

    /// Where it stands, in this format.
    fn standing(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let style = style(keywords.or_default("format")?).brief(keywords.or_default("brief")?);
        Ok(self.job(move |mut it, _| it.standing()?.to_text(style)))
    }

    fn history(&self) -> Job {
        self.job(|it, _| it.history().to_text(ResultFormat::Json))
    }

    fn state(&self) -> Job {
        self.job(|it, _| bytes_of(|out| it.write_state(out)))
    }

    fn examples(&self) -> Job {
        self.job(|it, watch| {
            watch.warn(&it.caveat());
            it.examples().map(Model)
        })
    }

    fn bases(&self) -> Job {
        self.job(|mut it, _| Listing::of_bases(it.bases()?))
    }
}

impl Exploration {
    fn job<T>(
        &self,
        work: impl FnOnce(analysis::Exploration, &Watch) -> Result<T> + Send + 'static,
    ) -> Job
    where
        T: for<'py> IntoPyObject<'py> + Send + 'static,
    {
        let copy = self.0.clone();
        Job::new(|watch| work(copy.progress(&watch.progress), watch))
    }

    fn step(
        &self,
        change: impl FnOnce(&mut analysis::Exploration, &Watch) -> Result<()> + Send + 'static,
    ) -> Job {
        self.job(|mut exploration, watch| {
            change(&mut exploration, watch)?;
            // Later copies then need not each search for the next question.
            exploration.question()?;
            Ok(Self(exploration))
        })
    }
}

fn counterexample(
    name: String,
    has: &[Keywords<'_>],
    unknown: &[Keywords<'_>],
) -> PyResult<Counterexample> {
    let mut object = Counterexample::new(name);
    for cells in has {
        let attributes: Names = cells.or_default("has")?;
        object = match cells.get::<Names>("conditions")? {
            Some(conditions) => object.has_under(conditions, attributes),
            None => object.has(attributes),
        };
    }
    for cells in unknown {
        let attributes: Names = cells.or_default("unknown")?;
        object = match cells.get::<Names>("conditions")? {
            Some(conditions) => object.unknown_under(conditions, attributes),
            None => object.unknown(attributes),
        };
    }
    Ok(object)
}
