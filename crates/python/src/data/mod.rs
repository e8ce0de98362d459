//! What Python hands over to be read: files, columns, matrices and lists.

mod arrow;
mod column;
mod objects;

use std::{path::PathBuf, sync::Arc};

pub(crate) use arrow::arrow_columns;
use column::{Cells, Coder};
pub(crate) use column::{Column, renamed};
pub(crate) use objects::{text_of, texts_of};
use pyo3::{buffer::PyBuffer, prelude::*, types::PyString};
use triadica_analysis::Source;

use crate::error::bad_input;

/// Makes the source. That takes a pass over the cells, and so is left to a job.
pub(crate) type Recipe = Arc<dyn Fn() -> Source + Send + Sync>;

/// One table. Messages call it by the `name` that it was made with.
#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Data(Recipe);

impl Data {
    pub(crate) fn recipe(&self) -> Recipe {
        Arc::clone(&self.0)
    }

    fn new(recipe: impl Fn() -> Source + Send + Sync + 'static) -> Self {
        Self(Arc::new(recipe))
    }

    /// Row g has the attributes `rows[g]`, in any order.
    fn of_rows(
        name: String,
        objects: Cells,
        attributes: Vec<String>,
        mut rows: Vec<Vec<u32>>,
    ) -> Self {
        rows.iter_mut().for_each(|row| {
            row.sort_unstable();
            row.dedup();
        });
        Self::new(move || {
            let rows = rows.iter().map(|row| row.iter().map(|&m| m as usize));
            Source::crosses(&name, &attributes, objects.texts().zip(rows))
        })
    }

    /// Basket g ends at `ends[g]` in `items`.
    fn of_baskets(name: String, objects: Cells, items: Cells, ends: Vec<usize>) -> Self {
        Self::new(move || {
            let (items, mut start) = (Vec::from_iter(items.texts()), 0);
            let baskets = ends.iter().map(|&end| &items[std::mem::replace(&mut start, end)..end]);
            Source::baskets(&name, objects.texts().zip(baskets))
        })
    }
}

#[pymethods]
impl Data {
    #[staticmethod]
    fn file(path: PathBuf) -> Self {
        Self::new(move || Source::path(&path))
    }

    #[staticmethod]
    fn content(name: String, bytes: Vec<u8>) -> Self {
        Self::new(move || Source::bytes(&name, bytes.clone()))
    }

    /// In whatever layout the columns turn out to have.
    #[staticmethod]
    fn frame(name: String, columns: Vec<PyRef<'_, Column>>) -> Self {
        let columns: Vec<_> =
            columns.iter().map(|it| (it.heading.clone(), it.cells.clone())).collect();
        Self::new(move || Source::frame(&name, columns.iter().map(|it| (&it.0, it.1.texts()))))
    }

    /// Pairs or triples, from two or three columns of one length.
    #[staticmethod]
    fn tuples(name: String, columns: Vec<PyRef<'_, Column>>) -> Self {
        let columns: Vec<_> = columns.iter().map(|column| column.cells.clone()).collect();
        Self::new(move || {
            let texts = |at: usize| columns.get(at).into_iter().flat_map(Cells::texts);
            let pairs = texts(0).zip(texts(1));
            match columns.len() {
                2 => Source::pairs(&name, pairs),
                _ => Source::triples(&name, pairs.zip(texts(2)).map(|((g, m), b)| (g, m, b))),
            }
        })
    }

    /// From columns that hold only crosses and blanks.
    #[staticmethod]
    fn flags(
        name: String,
        objects: Option<&Column>,
        columns: Vec<PyRef<'_, Column>>,
    ) -> PyResult<Self> {
        let height = columns.iter().map(|column| column.cells.len()).max().unwrap_or(0);
        if let Some(short) = columns.iter().find(|column| column.cells.len() < height) {
            let (heading, length) = (&short.heading, short.cells.len());
            let cause =
                format!("the column {heading:?} has {length} cells, and another has {height}");
            return Err(bad_input(format!("{name}: {cause}")));
        }
        let mut rows = vec![Vec::new(); height];
        for (column, m) in columns.iter().zip(0..) {
            column.cells.crosses().for_each(|g| rows[g].push(m));
        }
        let attributes = columns.iter().map(|column| column.heading.clone()).collect();
        Ok(Self::of_rows(name, names(objects, height, "objects")?, attributes, rows))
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
        let objects = names(given_names[0].as_deref(), shape[0], "objects")?;
        let attributes = names(given_names[1].as_deref(), shape[1], "attributes")?;
        let mut rows = vec![Vec::new(); shape[0]];
        for (g, m) in crosses[0].to_vec(py)?.into_iter().zip(crosses[1].to_vec(py)?) {
            let row = usize::try_from(g).ok().and_then(|g| rows.get_mut(g));
            let cross = row.zip(u32::try_from(m).ok());
            cross
                .map(|(row, m)| row.push(m))
                .ok_or_else(|| bad_input("a cross is out of range"))?;
        }
        Ok(Self::of_rows(name, objects, attributes.texts().map(Into::into).collect(), rows))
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
            let read = match objects.is_none() && basket.is_instance_of::<PyString>() {
                true => Err("expected a list of names, found one text".to_owned()),
                false => texts_of(&basket, |item| text_of(item).map(|it| items.push(&it))),
            };
            read.map_err(|cause| bad_input(format!("{name}: basket {}: {cause}", ends.len() + 1)))?;
            ends.push(items.len());
        }
        Ok(Self::of_baskets(name, names(objects, ends.len(), "objects")?, items.finished(), ends))
    }

    /// From an Arrow table whose last column holds lists. One before it names them.
    #[staticmethod]
    fn arrow_baskets(name: String, table: &Bound<'_, PyAny>) -> PyResult<Self> {
        let (objects, items, ends) = arrow::baskets(&name, table)?;
        let objects = objects.unwrap_or_else(|| Cells::numbered(ends.len()));
        Ok(Self::of_baskets(name, objects, items, ends))
    }
}

/// The given names, or else numbers from 1, as in a file that has none.
fn names(given: Option<&Column>, count: usize, keyword: &str) -> PyResult<Cells> {
    if count > triadica_analysis::formats::limits::NAMES {
        return Err(bad_input(format!("{count} {keyword} are more than triadica takes")));
    }
    match given.map(|column| &column.cells) {
        None => Ok(Cells::numbered(count)),
        Some(cells) if cells.len() == count => Ok(cells.clone()),
        Some(cells) => {
            Err(bad_input(format!("{keyword}=: expected {count} names, found {}", cells.len())))
        }
    }
}
