//! A long answer that is kept in memory: bases, rules or concepts.

use std::{fs::File, io::Write, path::PathBuf};

use pyo3::prelude::*;
use triadica_analysis::{
    Answer, AssociationRules, Bases, Concepts, Merge, Progress, Result, StoredBases,
    StoredConcepts, StoredRules, Style,
};

use crate::{
    answer::{Texts, bytes_of, format_for, style},
    error::bad_input,
    job::Job,
    keywords::Keywords,
    table::Table,
};

#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Listing {
    stored: Stored,
    covers: Option<Vec<(usize, usize)>>,
}

#[derive(Clone)]
enum Stored {
    Bases(StoredBases),
    Rules(StoredRules),
    Concepts(StoredConcepts),
}

impl Listing {
    pub(crate) fn of_bases(bases: Bases) -> Result<Self> {
        Ok(Stored::Bases(bases.stored()?).into())
    }

    pub(crate) fn of_rules(rules: AssociationRules) -> Result<Self> {
        Ok(Stored::Rules(rules.stored()?).into())
    }

    pub(crate) fn of_concepts(concepts: Concepts) -> Result<Self> {
        Ok(Self { covers: concepts.covers(), stored: Stored::Concepts(concepts.stored()?) })
    }
}

impl From<Stored> for Listing {
    fn from(stored: Stored) -> Self {
        Self { stored, covers: None }
    }
}

#[pymethods]
impl Listing {
    fn kind(&self) -> &'static str {
        match self.stored {
            Stored::Bases(_) => "implications",
            Stored::Rules(_) => "rules",
            Stored::Concepts(_) => "concepts",
        }
    }

    fn count(&self) -> usize {
        match &self.stored {
            Stored::Bases(bases) => bases.counts().implications() as usize,
            Stored::Rules(rules) => rules.count(),
            Stored::Concepts(concepts) => concepts.count(),
        }
    }

    /// For each base, its conditions and the number of its rules.
    fn bases(&self) -> Vec<(Vec<&str>, u64)> {
        let Stored::Bases(bases) = &self.stored else { return Vec::new() };
        bases.bases().iter().map(|it| (it.conditions(), it.counts().implications())).collect()
    }

    /// Among how many the rules with a confidence were counted.
    fn object_count(&self) -> Option<usize> {
        if let Stored::Rules(rules) = &self.stored { Some(rules.object_count()) } else { None }
    }

    fn covers(&self) -> Option<&[(usize, usize)]> {
        self.covers.as_deref()
    }

    /// The rows from `start` to before `stop`.
    fn table(&self, start: usize, stop: usize, expand: bool) -> Job {
        let (stored, places) = (self.stored.clone(), start..stop);
        Job::new(move |watch| {
            let go_on = || !watch.progress.is_stopped();
            Ok(match &stored {
                Stored::Bases(it) => Table::of_implications(it.part(places), expand, &go_on),
                Stored::Rules(it) => Table::of_rules(it.part(places), &go_on),
                Stored::Concepts(it) => Table::of_concepts(it, places, &go_on),
            })
        })
    }

    /// The few rows that say the most, best first.
    fn highlights(&self, count: usize) -> Job {
        let stored = self.stored.clone();
        Job::new(move |_| {
            Ok(match &stored {
                Stored::Bases(it) => Table::of_implications(it.best(count), false, &|| true),
                Stored::Rules(it) => Table::of_rules(it.best(count), &|| true),
                Stored::Concepts(it) => Table::of_concepts(it, 0..count, &|| true),
            })
        })
    }

    fn text(&self, keywords: Keywords<'_>) -> PyResult<Job> {
        let (stored, style) = (self.stored.clone(), chosen_style(None, &keywords)?);
        Ok(Job::new(move |watch| bytes_of(|out| stored.write(style, out, &watch.progress))))
    }

    /// Writes to `draft` what is meant for `path`.
    fn save(&self, path: PathBuf, draft: PathBuf, keywords: Keywords<'_>) -> PyResult<Job> {
        let (stored, style) = (self.stored.clone(), chosen_style(Some(path), &keywords)?);
        Ok(Job::new(move |watch| stored.write(style, &mut File::create(draft)?, &watch.progress)))
    }

    fn snapshot(&self) -> PyResult<Job> {
        match self.stored.clone() {
            Stored::Bases(bases) => Ok(Job::new(move |it| bases.snapshot(&it.progress))),
            Stored::Rules(rules) => Ok(Job::new(move |it| rules.snapshot(&it.progress))),
            Stored::Concepts(_) => Err(bad_input("concepts have no snapshot")),
        }
    }

    #[staticmethod]
    fn from_snapshot(are_bases: bool, bytes: Vec<u8>) -> Job {
        Job::new(move |watch| {
            Ok(Self::from(match are_bases {
                true => Stored::Bases(StoredBases::from_snapshot(&bytes, &watch.progress)?),
                false => Stored::Rules(StoredRules::from_snapshot(&bytes, &watch.progress)?),
            }))
        })
    }
}

impl Stored {
    fn write(&self, style: Style, out: &mut dyn Write, progress: &Progress) -> Result<()> {
        match self {
            Self::Bases(bases) => bases.answer(progress)?.write(style, out),
            Self::Rules(rules) => rules.answer(progress)?.write(style, out),
            Self::Concepts(concepts) => concepts.answer(progress)?.write(style, out),
        }
    }
}

fn chosen_style(path: Option<PathBuf>, keywords: &Keywords<'_>) -> PyResult<Style<'static>> {
    Ok(style(format_for(path.as_deref(), keywords)?)
        .all(keywords.or_default("all")?)
        .expand(keywords.or_default("expand")?)
        .brief(keywords.or_default("brief")?))
}

#[derive(FromPyObject)]
pub(crate) enum ShareSource<'py> {
    Bytes(Bound<'py, pyo3::types::PyBytes>),
    File(PathBuf),
}

#[pyfunction]
pub(crate) fn merge(shares: Vec<ShareSource<'_>>, summary: bool) -> Job {
    let merge = shares.iter().zip(1..).fold(Merge::new(), |merge, (share, place)| match share {
        ShareSource::Bytes(json) => merge.bytes(format!("item {place}"), json.as_bytes()),
        ShareSource::File(path) => merge.file(path),
    });
    let open = move |progress: &Progress| merge.progress(progress).open();
    if summary {
        return Job::new(|watch| {
            let shares = open(&watch.progress)?;
            shares.rule_counts().map_or_else(|| Texts::of(shares.counts()), Texts::of)
        });
    }
    Job::new(|watch| {
        let shares = open(&watch.progress)?;
        match shares.rule_counts() {
            Some(_) => Listing::of_rules(shares.rules()?),
            None => Listing::of_bases(shares.bases()?),
        }
    })
}
