//! What Python hands over to be read: files, columns, matrices and lists.

mod arrow;
mod column;
mod crosses;
mod objects;

use std::{path::PathBuf, sync::Arc};

pub(crate) use arrow::arrow_columns;
use column::{Cells, Coder};
pub(crate) use column::{Column, renamed};
use crosses::Names;
pub(crate) use objects::{text_of, texts_of};
use pyo3::{
    buffer::PyBuffer,
    prelude::*,
    types::{PyMapping, PyString},
};
use triadica_analysis::{Progress, Source};

use crate::{error::bad_input, job::Job};

/// Makes the source. That takes a pass over the cells, and so is left to a job. If that is stopped,
/// the source is cut short, and goes to nobody.
pub(crate) type Recipe = Arc<dyn Fn(&Progress) -> Source + Send + Sync>;

/// One table. Messages call it by the `name` that it was made with.
#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Data(Recipe);

impl Data {
    pub(crate) fn recipe(&self) -> Recipe {
        Arc::clone(&self.0)
    }

    fn new(recipe: impl Fn(&Progress) -> Source + Send + Sync + 'static) -> Self {
        Self(Arc::new(recipe))
    }

    /// Basket g ends at `ends[g]` in `items`.
    fn of_baskets(name: String, objects: Names, items: Cells, ends: Vec<usize>) -> Self {
        Self::new(move |progress| {
            let (items, mut start) = (Vec::from_iter(items.texts()), 0);
            let baskets = ends.iter().map(|&end| &items[std::mem::replace(&mut start, end)..end]);
            Source::baskets(&name, objects.texts(progress).zip(baskets))
        })
    }
}

#[pymethods]
impl Data {
    #[staticmethod]
    fn file(path: PathBuf) -> Self {
        Self::new(move |_| Source::path(&path))
    }

    #[staticmethod]
    fn content(name: String, bytes: Vec<u8>) -> Self {
        Self::new(move |_| Source::bytes(&name, bytes.clone()))
    }

    /// A table, or else in whatever layout the columns turn out to have.
    #[staticmethod]
    fn frame(name: String, columns: Vec<Column>, finds_layout: bool) -> Self {
        Self::new(move |progress| {
            // Columns are taken in turn, a cell of each, so it is enough that the first one ends.
            let cells = columns.iter().enumerate().map(|(place, Column { heading, cells })| {
                (heading, cells.texts().take_while(move |_| place > 0 || !progress.is_stopped()))
            });
            if finds_layout { Source::frame(&name, cells) } else { Source::columns(&name, cells) }
        })
    }

    /// Pairs or triples, from two or three columns of one length.
    #[staticmethod]
    fn tuples(name: String, columns: Vec<Column>) -> Self {
        Self::new(move |progress| {
            let texts = |at: usize| columns.get(at).into_iter().flat_map(|it| it.cells.texts());
            let pairs = texts(0).zip(texts(1)).take_while(|_| !progress.is_stopped());
            match columns.len() {
                2 => Source::pairs(&name, pairs),
                _ => Source::triples(&name, pairs.zip(texts(2)).map(|((g, m), b)| (g, m, b))),
            }
        })
    }

    /// From columns that hold only crosses and blanks.
    #[staticmethod]
    fn flags(name: String, objects: Option<&Column>, columns: Vec<Column>) -> PyResult<Self> {
        let height = columns.iter().map(|column| column.cells.len()).max().unwrap_or(0);
        if let Some(short) = columns.iter().find(|column| column.cells.len() < height) {
            let (heading, length) = (&short.heading, short.cells.len());
            let cause =
                format!("the column {heading:?} has {length} cells, and another has {height}");
            return Err(bad_input(format!("{name}: {cause}")));
        }
        let objects = Names::new(objects, height, "objects")?;
        Ok(Self::new(move |progress| {
            let each = columns.iter().zip(0..).take_while(|_| !progress.is_stopped());
            let places = each.flat_map(|(it, m)| it.cells.crosses().map(move |g| (g as u32, m)));
            let attributes = columns.iter().map(|it| &it.heading);
            crosses::source(&name, &objects, attributes, places.collect(), progress)
        }))
    }

    /// From the row and the column of each cross.
    #[staticmethod]
    fn matrix(
        py: Python<'_>,
        name: String,
        shape: [usize; 2],
        given_names: [Option<PyRef<'_, Column>>; 2],
        crosses: [PyBuffer<i64>; 2],
    ) -> PyResult<Self> {
        let objects = Names::new(given_names[0].as_deref(), shape[0], "objects")?;
        let attributes = Names::new(given_names[1].as_deref(), shape[1], "attributes")?;
        let places = crosses[0].to_vec(py)?.into_iter().zip(crosses[1].to_vec(py)?);
        let places = places.map(|(g, m)| u32::try_from(g).ok().zip(u32::try_from(m).ok()));
        let places: Vec<_> =
            places.collect::<Option<_>>().ok_or_else(|| bad_input("a cross is out of range"))?;
        Ok(Self::new(move |progress| {
            crosses::source(&name, &objects, attributes.texts(progress), places.clone(), progress)
        }))
    }

    /// Where the objects are named, a lone name may stand for a basket. In a list it is more likely a slip.
    #[staticmethod]
    fn baskets(
        name: String,
        objects: Option<&Column>,
        baskets: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        let (mut items, mut ends) = (Coder::default(), Vec::new());
        for basket in baskets.try_iter()? {
            let basket = basket?;
            basket.py().check_signals()?;
            let read = if objects.is_none() && basket.is_instance_of::<PyString>() {
                Err("expected a list of names, found one text".to_owned())
            } else if basket.cast::<PyMapping>().is_ok() {
                Err("expected a list of names, found a dict; try from_table()".to_owned())
            } else {
                texts_of(&basket, |item| text_of(item).map(|it| items.push(&it)))
            };
            read.map_err(|cause| bad_input(format!("{name}: basket {}: {cause}", ends.len() + 1)))?;
            ends.push(items.len());
        }
        let objects = Names::new(objects, ends.len(), "objects")?;
        Ok(Self::of_baskets(name, objects, items.finished(), ends))
    }

    /// From an Arrow table whose last column holds lists. One before it names them.
    #[staticmethod]
    fn arrow_baskets(name: String, table: &Bound<'_, PyAny>) -> PyResult<Job> {
        let columns = arrow::chunks(&name, table)?;
        Ok(Job::raising(move |watch| {
            let (objects, items, ends) = arrow::baskets(&name, &columns, &watch.progress)?;
            Ok(Self::of_baskets(name, Names::of(objects, ends.len()), items, ends))
        }))
    }
}
