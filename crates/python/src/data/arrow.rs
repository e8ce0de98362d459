//! Columns from anything that speaks Arrow's PyCapsule protocol, as polars and pyarrow do.

use std::ops::Range;

use arrow_array::{
    Array, ArrayRef, OffsetSizeTrait, cast::AsArray, downcast_integer_array,
    downcast_temporal_array, types::*,
};
use arrow_pyarrow::{FromPyArrow, Table};
use arrow_schema::DataType;
use pyo3::prelude::*;
use rayon::prelude::*;
use triadica_analysis::Progress;

use super::{
    column::{Cells, Coder, Column},
    objects::without_midnight,
};
use crate::{error::bad_input, job::Job};

/// Writes the text of the value in a row, unless that is missing.
type Speller<'a> = Box<dyn Fn(usize) -> Option<String> + 'a>;

/// A column, in the pieces that Arrow keeps it in.
pub(super) struct Chunks {
    heading: String,
    arrays: Vec<ArrayRef>,
}

#[pyfunction]
pub(crate) fn arrow_columns(name: String, table: &Bound<'_, PyAny>) -> PyResult<Job> {
    let columns = chunks(&name, table)?;
    Ok(Job::raising(move |watch| {
        let progress = &watch.progress;
        let column =
            |it: Chunks| Ok(Column { cells: it.cells(&name, progress)?, heading: it.heading });
        // Collected twice, so that the error is that of the first bad column.
        columns
            .into_par_iter()
            .map(column)
            .collect::<Vec<_>>()
            .into_iter()
            .collect::<PyResult<Vec<_>>>()
    }))
}

/// The names if there are any, all items, and where each basket ends among those.
pub(super) fn baskets(
    name: &str,
    columns: &[Chunks],
    progress: &Progress,
) -> PyResult<(Option<Cells>, Cells, Vec<usize>)> {
    let expected =
        || bad_input(format!("{name}: expected a column of lists, after at most one other"));
    let (lists, others) = columns.split_last().filter(|it| it.1.len() <= 1).ok_or_else(expected)?;
    lists.validate(name)?;
    let (mut items, mut ends) = (Coder::default(), Vec::new());
    for array in &lists.arrays {
        let (values, spans) = spans::<i32>(array).or(spans::<i64>(array)).ok_or_else(expected)?;
        let spell = speller(values).ok_or_else(|| lists.unreadable(name, values))?;
        for span in spans.into_iter().take_while(|_| !progress.is_stopped()) {
            span.filter_map(&spell).for_each(|item| items.push(&item));
            ends.push(items.len());
        }
    }
    Ok((others.first().map(|it| it.cells(name, progress)).transpose()?, items.finished(), ends))
}

pub(super) fn chunks(name: &str, table: &Bound<'_, PyAny>) -> PyResult<Vec<Chunks>> {
    let table = Table::from_pyarrow_bound(table).map_err(|error| {
        bad_input(format!("{name}: cannot take it as an Arrow table: {}", error.value(table.py())))
    })?;
    let arrays = |at| table.record_batches().iter().map(|it| it.column(at).clone()).collect();
    let schema = table.schema();
    let fields = schema.fields().iter().enumerate();
    Ok(fields
        .map(|(at, field)| Chunks { heading: field.name().clone(), arrays: arrays(at) })
        .collect())
}

impl Chunks {
    /// Arrow's own readers can pass on text that is not UTF-8, and its arrays trust what they hold.
    fn validate(&self, name: &str) -> PyResult<()> {
        self.arrays.iter().try_for_each(|it| it.to_data().validate_full()).map_err(|error| {
            bad_input(format!("{name}: the column {:?} is damaged: {error}", self.heading))
        })
    }

    /// Cut short if the job is stopped.
    fn cells(&self, name: &str, progress: &Progress) -> PyResult<Cells> {
        self.validate(name)?;
        let flags =
            self.arrays.iter().map(|it| it.as_boolean_opt().filter(|it| it.null_count() == 0));
        if let Some(flags) = flags.collect::<Option<Vec<_>>>() {
            let (mut length, mut rows) = (0, Vec::new());
            for array in flags {
                rows.extend(array.values().set_indices().map(|row| length + row));
                length += array.len();
            }
            return Ok(Cells::Flags { length, rows: rows.into(), is_sparse: false });
        }
        let mut coder = Coder::default();
        for array in &self.arrays {
            let spell = speller(array).ok_or_else(|| self.unreadable(name, array))?;
            let rows = (0..array.len()).take_while(|_| !progress.is_stopped());
            rows.for_each(|row| coder.push(&spell(row).unwrap_or_default()));
        }
        Ok(coder.finished())
    }

    fn unreadable(&self, name: &str, array: &dyn Array) -> PyErr {
        let advice = match array.data_type().is_nested() {
            true => "lists go to from_baskets()",
            false => "cast it to text",
        };
        let (heading, kind) = (&self.heading, array.data_type());
        bad_input(format!("{name}: the column {heading:?} holds {kind}; drop it, or {advice}"))
    }
}

/// The values of all lists, and the places of each list among them.
fn spans<Offset: OffsetSizeTrait>(array: &dyn Array) -> Option<(&ArrayRef, Vec<Range<usize>>)> {
    let lists = array.as_list_opt::<Offset>()?;
    let span = |(row, ends): (usize, &[Offset])| match lists.is_valid(row) {
        true => ends[0].as_usize()..ends[1].as_usize(),
        false => 0..0,
    };
    Some((lists.values(), lists.value_offsets().windows(2).enumerate().map(span).collect()))
}

/// Spells values as Python does, so that a frame gives the same names in every library.
fn speller(array: &dyn Array) -> Option<Speller<'_>> {
    let float = |value: f64, text: String| (!value.is_nan()).then(|| with_long_exponent(text));
    let spell: Speller = match array.data_type() {
        DataType::Null => Box::new(|_| None),
        DataType::Boolean => Box::new(|row| {
            Some(if array.as_boolean().value(row) { "True" } else { "False" }.into())
        }),
        DataType::Utf8 => Box::new(|row| Some(array.as_string::<i32>().value(row).into())),
        DataType::LargeUtf8 => Box::new(|row| Some(array.as_string::<i64>().value(row).into())),
        DataType::Utf8View => Box::new(|row| Some(array.as_string_view().value(row).into())),
        DataType::Float32 => Box::new(move |row| {
            let value = array.as_primitive::<Float32Type>().value(row);
            float(value.into(), format!("{value:?}"))
        }),
        DataType::Float64 => Box::new(move |row| {
            let value = array.as_primitive::<Float64Type>().value(row);
            float(value, format!("{value:?}"))
        }),
        DataType::Decimal128(..) => {
            Box::new(|row| Some(array.as_primitive::<Decimal128Type>().value_as_string(row)))
        }
        DataType::Dictionary(..) => {
            let dictionary = array.as_any_dictionary();
            let values = dictionary.values();
            let keys = if values.is_empty() { Vec::new() } else { dictionary.normalized_keys() };
            let spell = speller(values)?;
            Box::new(move |row| spell(*keys.get(row)?))
        }
        _ => whole_numbers(array).or_else(|| moments(array))?,
    };
    Some(Box::new(move |row| if array.is_valid(row) { spell(row) } else { None }))
}

/// `1e-7` is `1e-07` in Python, and `1e20` is `1e+20`.
fn with_long_exponent(number: String) -> String {
    match number.split_once('e').map(|(digits, exponent)| (digits, exponent.parse::<i32>())) {
        Some((digits, Ok(exponent))) => format!("{digits}e{exponent:+03}"),
        _ => number,
    }
}

fn whole_numbers(array: &dyn Array) -> Option<Speller<'_>> {
    downcast_integer_array!(
        array => Some(Box::new(|row| Some(array.value(row).to_string()))),
        _ => None,
    )
}

/// A moment with a time zone is given in UTC, and says so.
fn moments(array: &dyn Array) -> Option<Speller<'_>> {
    let has_zone = matches!(array.data_type(), DataType::Timestamp(_, Some(_)));
    downcast_temporal_array!(
        array => Some(Box::new(move |row| match array.value_as_datetime(row) {
            Some(moment) if has_zone => Some(format!("{moment}+00:00")),
            Some(moment) => Some(without_midnight(&moment.to_string()).to_owned()),
            None => array.value_as_time(row).map(|time| time.to_string()),
        })),
        _ => None,
    )
}
