//! A column, whichever library it came from.

use std::{iter, sync::Arc};

use pyo3::{buffer::PyBuffer, prelude::*};
use rustc_hash::FxHashMap;

use super::objects::text_of;
use crate::error::bad_input;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "triadica._native")]
pub(crate) struct Column {
    pub(super) heading: String,
    pub(super) cells: Cells,
}

/// Clones share their data.
#[derive(Clone)]
pub(super) enum Cells {
    /// Of so many rows, those that are true, ascending. The others of a sparse column are empty, and so
    /// take no room in the table that is read.
    Flags { length: usize, rows: Arc<[usize]>, is_sparse: bool },
    /// Each distinct text once, and for each row the place of its own. A missing value is empty.
    Coded(Arc<[String]>, Arc<[u32]>),
}

impl Cells {
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Flags { length, .. } => *length,
            Self::Coded(_, codes) => codes.len(),
        }
    }

    pub(super) fn texts(&self) -> Box<dyn Iterator<Item = &str> + '_> {
        match self {
            Self::Flags { length, rows, is_sparse } => {
                let (mut rows, no) =
                    (rows.iter().peekable(), if *is_sparse { "" } else { "False" });
                let text = move |row| if rows.next_if_eq(&&row).is_some() { "True" } else { no };
                Box::new((0..*length).map(text))
            }
            Self::Coded(texts, codes) => Box::new(codes.iter().map(|&it| &*texts[it as usize])),
        }
    }

    /// The rows that are true or 1.
    pub(super) fn crosses(&self) -> Box<dyn Iterator<Item = usize> + '_> {
        match self {
            Self::Flags { rows, .. } => Box::new(rows.iter().copied()),
            Self::Coded(texts, codes) => {
                let is_cross: Vec<_> = texts.iter().map(|it| truth(it) == Some(true)).collect();
                Box::new((0..codes.len()).filter(move |&row| is_cross[codes[row] as usize]))
            }
        }
    }
}

fn truth(text: &str) -> Option<bool> {
    match text {
        "True" | "1" | "1.0" => Some(true),
        "False" | "0" | "0.0" | "" => Some(false),
        _ => None,
    }
}

#[pymethods]
impl Column {
    /// From Python objects, one for each row.
    #[new]
    fn new(heading: &Bound<'_, PyAny>, values: &Bound<'_, PyAny>) -> PyResult<Self> {
        let (heading, mut coder) = (text_of(heading).map_err(bad_input)?, Coder::default());
        for value in values.try_iter()? {
            values.py().check_signals()?;
            let (value, row) = (value?, coder.len() + 1);
            let text = text_of(&value).map_err(|cause| fault(&heading, row, &cause))?;
            coder.push(&text);
        }
        Ok(Self { heading: heading.into(), cells: coder.finished() })
    }

    /// The column whose rows are these rows of this one. A place outside it is a missing value.
    fn take(&self, py: Python<'_>, places: PyBuffer<i64>) -> PyResult<Self> {
        let texts: Arc<[_]> = self.cells.texts().chain(iter::once("")).map(String::from).collect();
        let missing = texts.len() as u32 - 1;
        let code = |place| u32::try_from(place).map_or(missing, |code| code.min(missing));
        let codes = places.to_vec(py)?.into_iter().map(code).collect();
        Ok(Self { heading: self.heading.clone(), cells: Cells::Coded(texts, codes) })
    }

    /// Of `length` rows, these are true.
    #[staticmethod]
    fn of_flags(
        heading: &Bound<'_, PyAny>,
        length: usize,
        rows: PyBuffer<i64>,
        is_sparse: bool,
    ) -> PyResult<Self> {
        let rows = rows.to_vec(heading.py())?.into_iter().filter_map(|it| usize::try_from(it).ok());
        let mut rows: Vec<_> = rows.filter(|&row| row < length).collect();
        rows.sort_unstable();
        rows.dedup();
        let heading = text_of(heading).map_err(bad_input)?.into();
        Ok(Self { heading, cells: Cells::Flags { length, rows: rows.into(), is_sparse } })
    }

    /// Whether its type says that it holds crosses.
    fn has_flags(&self) -> bool {
        matches!(self.cells, Cells::Flags { .. })
    }

    /// Whether it holds nothing but truth values, 0 and 1.
    fn is_binary(&self) -> bool {
        match &self.cells {
            Cells::Flags { .. } => true,
            Cells::Coded(texts, _) => texts.iter().all(|text| truth(text).is_some()),
        }
    }
}

/// The same columns under other headings.
#[pyfunction]
pub(crate) fn renamed(columns: Vec<PyRef<'_, Column>>, headings: &Column) -> PyResult<Vec<Column>> {
    let (expected, found) = (columns.len(), headings.cells.len());
    if expected != found {
        return Err(bad_input(format!("attributes=: expected {expected} names, found {found}")));
    }
    let pairs = headings.cells.texts().zip(&columns);
    Ok(pairs
        .map(|(heading, it)| Column { heading: heading.into(), cells: it.cells.clone() })
        .collect())
}

fn fault(heading: &str, row: usize, cause: &str) -> PyErr {
    let column =
        if heading.is_empty() { String::new() } else { format!(" of the column {heading:?}") };
    bad_input(format!("value {row}{column}: {cause}"))
}

/// Collects texts into [`Cells::Coded`].
#[derive(Default)]
pub(super) struct Coder {
    codes_by_text: FxHashMap<String, u32>,
    codes: Vec<u32>,
}

impl Coder {
    pub(super) fn push(&mut self, text: &str) {
        let next = self.codes_by_text.len() as u32;
        let known = self.codes_by_text.get(text).copied();
        self.codes
            .push(known.unwrap_or_else(|| *self.codes_by_text.entry(text.into()).or_insert(next)));
    }

    pub(super) fn len(&self) -> usize {
        self.codes.len()
    }

    pub(super) fn finished(self) -> Cells {
        let mut texts = vec![String::new(); self.codes_by_text.len()];
        self.codes_by_text.into_iter().for_each(|(text, code)| texts[code as usize] = text);
        Cells::Coded(texts.into(), self.codes.into())
    }
}
