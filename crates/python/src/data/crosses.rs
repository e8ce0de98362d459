//! A cross table as the places of its crosses.

use std::borrow::Cow;

use pyo3::prelude::*;
use rayon::slice::ParallelSliceMut;
use triadica_analysis::{Progress, Source, formats::limits};

use super::column::{Cells, Column};
use crate::error::bad_input;

/// The names of the objects or of the attributes: those given, or else numbers from 1, as in a file that has none.
pub(super) struct Names {
    given: Option<Cells>,
    count: usize,
}

impl Names {
    pub(super) fn new(given: Option<&Column>, count: usize, keyword: &str) -> PyResult<Self> {
        if count > limits::NAMES {
            return Err(bad_input(format!("{count} {keyword} are more than triadica takes")));
        }
        match given.map(|column| column.cells.len()).filter(|&found| found != count) {
            Some(found) => {
                Err(bad_input(format!("{keyword}=: expected {count} names, found {found}")))
            }
            None => Ok(Self::of(given.map(|column| column.cells.clone()), count)),
        }
    }

    pub(super) fn of(given: Option<Cells>, count: usize) -> Self {
        Self { given, count }
    }

    /// They end early if the job is stopped.
    pub(super) fn texts<'a>(
        &'a self,
        progress: &'a Progress,
    ) -> impl Iterator<Item = Cow<'a, str>> {
        let texts: Box<dyn Iterator<Item = _>> = match &self.given {
            Some(cells) => Box::new(cells.texts().map(Cow::Borrowed)),
            None => Box::new((1..=self.count).map(|number| Cow::Owned(number.to_string()))),
        };
        texts.take_while(|_| !progress.is_stopped())
    }
}

/// From the object and the attribute of each cross, in any order.
pub(super) fn source(
    name: &str,
    objects: &Names,
    attributes: impl Iterator<Item = impl AsRef<str>>,
    mut crosses: Vec<(u32, u32)>,
    progress: &Progress,
) -> Source {
    crosses.par_sort_unstable();
    crosses.dedup();
    let mut rest = &crosses[..];
    let rows = (0..).map(|object| {
        let row;
        (row, rest) = rest.split_at(rest.iter().take_while(|cross| cross.0 == object).count());
        row.iter().map(|cross| cross.1 as usize)
    });
    Source::crosses(name, attributes, objects.texts(progress).zip(rows))
}
