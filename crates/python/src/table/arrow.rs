//! Columns as an Arrow stream, which polars, pyarrow and DuckDB take as it is.

use std::sync::Arc;

use arrow_array::{
    ArrayRef, FixedSizeListArray, Float64Array, Int64Array, LargeListArray, LargeStringArray,
    RecordBatch, RecordBatchIterator, ffi_stream::FFI_ArrowArrayStream,
};
use arrow_buffer::OffsetBuffer;
use arrow_schema::{ArrowError, DataType, Field};
use pyo3::{PyResult, exceptions::PyRuntimeError};

use super::Values;

pub(super) fn stream(columns: &[(&'static str, Values)]) -> PyResult<FFI_ArrowArrayStream> {
    let arrays = columns.iter().map(|(key, values)| Ok((*key, array(values)?, true)));
    let batch = (arrays.collect::<Result<Vec<_>, _>>())
        .and_then(RecordBatch::try_from_iter_with_nullable)
        .map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    let schema = batch.schema();
    Ok(FFI_ArrowArrayStream::new(Box::new(RecordBatchIterator::new([Ok(batch)], schema))))
}

fn array(values: &Values) -> Result<ArrayRef, ArrowError> {
    let item = |data_type| Arc::new(Field::new_list_field(data_type, true));
    Ok(match values {
        Values::Sets(sets) => {
            let names = sets.members.iter().map(|&member| &sets.names[member as usize]);
            Arc::new(LargeListArray::try_new(
                item(DataType::LargeUtf8),
                OffsetBuffer::from_lengths(sets.iter().map(|set| set.map_or(0, <[_]>::len))),
                Arc::new(LargeStringArray::from_iter_values(names)),
                Some(sets.iter().map(|set| set.is_some()).collect()),
            )?)
        }
        Values::Counts(counts) => Arc::new(Int64Array::from_iter(counts)),
        Values::Measures(measures) => Arc::new(Float64Array::from(measures.clone())),
        Values::Bounds(bounds) => {
            let values = Arc::new(Float64Array::from(bounds.concat()));
            Arc::new(FixedSizeListArray::try_new(item(DataType::Float64), 2, values, None)?)
        }
    })
}
