//! Rows of a result as columns. They are filled without the interpreter, and then handed over whole.

mod arrow;
mod fill;
mod objects;

use pyo3::{
    exceptions::PyKeyError,
    prelude::*,
    types::{PyByteArray, PyCapsule, PyList},
};

/// Its columns are the keys of the result's JSON.
#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Table {
    columns: Vec<(&'static str, Values)>,
    /// How many of the columns everyone gets. The others are for those who ask for them by name.
    shown: usize,
}

enum Values {
    Sets(Sets),
    Counts(Vec<Option<i64>>),
    Measures(Vec<f64>),
    Bounds(Vec<[f64; 2]>),
}

/// Sets of names, each name stored once.
#[derive(Default)]
struct Sets {
    names: Vec<String>,
    /// Places in `names`, set after set.
    members: Vec<u32>,
    /// Where each set ends in `members`. A set that is absent takes no room there.
    ends: Vec<usize>,
    /// Ascending.
    absent: Vec<usize>,
}

impl Sets {
    fn iter(&self) -> impl Iterator<Item = Option<&[u32]>> {
        let (mut start, mut absent) = (0, self.absent.iter().peekable());
        self.ends.iter().enumerate().map(move |(row, &end)| {
            let members = &self.members[std::mem::replace(&mut start, end)..end];
            absent.next_if_eq(&&row).is_none().then_some(members)
        })
    }
}

#[pymethods]
impl Table {
    fn headings(&self) -> Vec<&'static str> {
        self.columns[..self.shown].iter().map(|column| column.0).collect()
    }

    /// A set is a tuple, or else a frozenset.
    fn objects<'py>(
        &self,
        py: Python<'py>,
        key: &str,
        frozen: bool,
    ) -> PyResult<Bound<'py, PyList>> {
        match self.column(key)? {
            Values::Sets(sets) => objects::sets(py, sets, frozen),
            Values::Counts(counts) => PyList::new(py, counts),
            Values::Measures(measures) => PyList::new(py, measures),
            Values::Bounds(bounds) => {
                PyList::new(py, bounds.iter().map(|&[low, high]| (low, high)))
            }
        }
    }

    /// The column's numpy type and its bytes, if it has a plain number in each row.
    fn buffer<'py>(
        &self,
        py: Python<'py>,
        key: &str,
    ) -> PyResult<Option<(&'static str, Bound<'py, PyByteArray>)>> {
        let words: Option<(_, Vec<[u8; 8]>)> = match self.column(key)? {
            Values::Counts(counts) => {
                let words = counts.iter().map(|count| count.map(i64::to_ne_bytes));
                words.collect::<Option<_>>().map(|words| ("int64", words))
            }
            Values::Measures(measures) => {
                Some(("float64", measures.iter().map(|it| it.to_ne_bytes()).collect()))
            }
            Values::Sets(_) | Values::Bounds(_) => None,
        };
        Ok(words.map(|(kind, words)| (kind, PyByteArray::new(py, words.as_flattened()))))
    }

    /// The protocol lets a producer pass over the requested schema.
    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_stream__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyCapsule>> {
        let _ = requested_schema;
        let stream = py.detach(|| arrow::stream(&self.columns[..self.shown]))?;
        PyCapsule::new_with_value(py, stream, c"arrow_array_stream")
    }
}

impl Table {
    fn column(&self, key: &str) -> PyResult<&Values> {
        let found = self.columns.iter().find(|column| column.0 == key);
        found.map(|column| &column.1).ok_or_else(|| PyKeyError::new_err(key.to_owned()))
    }
}
