"""Columns and crosses from numpy, pandas and scipy.sparse, by their own vectorised calls."""

import itertools
import re
from typing import Any

from ._errors import InputError
from ._intake import is_a
from ._native import Column, Data


def holds_crosses(matrix: Any, is_scaled: bool) -> bool:
    """Whether it is a matrix of truth values, or else of 0 and 1, which a scale takes as values."""
    if matrix.ndim != 2 or matrix.dtype.kind not in ("b" if is_scaled else "biuf"):
        return False
    return matrix.dtype.kind == "b" or bool(((matrix == 0) | (matrix == 1)).all())


def dense_matrix(name: str, matrix: Any, objects: Column | None, attributes: Column | None) -> Data:
    """Every value but 0 is a cross."""
    rows, columns = matrix.nonzero()
    return Data.matrix(name, matrix.shape, (objects, attributes), (_wide(rows), _wide(columns)))


def sparse_matrix(
    name: str, matrix: Any, objects: Column | None, attributes: Column | None
) -> Data:
    """Every value but 0 and NaN is a cross."""
    _check_is_matrix(name, matrix)
    cells = matrix.tocoo()
    if not cells.has_canonical_format:
        cells = cells.copy()
        cells.sum_duplicates()
    is_cross = _is_cross(cells.data)
    crosses = _wide(cells.row[is_cross]), _wide(cells.col[is_cross])
    return Data.matrix(name, matrix.shape, (objects, attributes), crosses)


def numpy_columns(name: str, matrix: Any) -> list[Column]:
    """Numbered from 1, unless the array's fields have names."""
    import numpy

    if matrix.dtype.names:
        columns = {field: matrix[field] for field in matrix.dtype.names}
    else:
        _check_is_matrix(name, matrix)
        columns = dict(enumerate(numpy.asarray(matrix).T, 1))

    def column(heading: Any, values: Any) -> Column:
        if values.dtype.kind == "O" or values.ndim != 1:
            return Column(heading, values)
        distinct, places = numpy.unique(values, return_inverse=True)
        return Column(heading, distinct).take(_wide(places))

    return [column(heading, values) for heading, values in columns.items()]


def pandas_crosses(name: str, frame: Any) -> Data | None:
    """A frame that is all truth values, or all sparse, in one step: by columns it takes longer."""
    import numpy

    if frame.empty:
        return None
    if all(isinstance(kind, numpy.dtype) and kind.kind == "b" for kind in frame.dtypes):
        return dense_matrix(name, frame.to_numpy(), *_pandas_names(frame))
    arrays = list(itertools.takewhile(_is_sparse_crosses, _column_arrays(frame)))
    if len(arrays) < frame.shape[1]:
        return None
    rows = [array.sp_index.indices for array in arrays]
    columns = numpy.repeat(numpy.arange(len(rows)), [len(it) for it in rows])
    is_cross = _is_cross(numpy.concatenate([array.sp_values for array in arrays]))
    crosses = _wide(numpy.concatenate(rows)[is_cross]), _wide(columns[is_cross])
    return Data.matrix(name, frame.shape, _pandas_names(frame), crosses)


def pandas_columns(frame: Any) -> tuple[Column | None, list[Column]]:
    """The index if it names the rows, and the columns."""
    columns = [_column(_heading(heading), values) for heading, values in frame.items()]
    is_named = names_rows(frame.index, all(column.is_binary() for column in columns))
    return _column(frame.index.name, frame.index) if is_named else None, columns


def names_rows(index: Any, has_no_other_names: bool) -> bool:
    """Integers with no heading are pandas's numbering of rows, or what a filter leaves of that."""
    import pandas

    if index.name is not None or index.dtype.kind not in "iu":
        return True
    return has_no_other_names and not index.equals(pandas.RangeIndex(len(index)))


def _pandas_names(frame: Any) -> tuple[Column | None, Column]:
    objects = _column("", frame.index) if names_rows(frame.index, True) else None
    return objects, Column("", frame.columns.tolist())


def _column_arrays(frame: Any) -> Any:
    """pandas's public way makes a Series of each column, and takes twenty times as long."""
    if hasattr(type(frame), "_iter_column_arrays"):
        return frame._iter_column_arrays()
    return (values.array for _, values in frame.items())


def _column(heading: Any, values: Any) -> Column:
    import numpy
    import pandas

    array = values.array if values.ndim == 1 and not isinstance(values, pandas.MultiIndex) else None
    if _is_sparse_crosses(array):
        sparse: Any = array
        rows = sparse.sp_index.indices[_is_cross(sparse.sp_values)]
        return Column.of_flags(heading, len(values), _wide(rows), True)
    if str(values.dtype) == "bool":
        return Column.of_flags(heading, len(values), _wide(numpy.flatnonzero(values)), False)
    try:
        places, distinct = pandas.factorize(values)
    except TypeError:
        return Column(heading, values)  # which names the cell that is no plain value
    if distinct.dtype.kind == "f" and (places < 0).any():
        # pandas turns whole numbers into floats if one is missing.
        floats = numpy.asarray(distinct, dtype=float)
        if ((floats == floats.round()) & (abs(floats) < 2**53)).all():
            return Column(heading, floats.astype("int64").tolist()).take(_wide(places))
    # As Python's own numbers, single-precision floats would gain digits.
    labels = distinct.to_numpy() if distinct.dtype.kind == "f" else distinct.tolist()
    return Column(heading, labels).take(_wide(places))


def _is_sparse_crosses(array: Any) -> bool:
    if not is_a(array, "pandas.arrays", "SparseArray"):
        return False
    fill = array.fill_value
    return bool(array.dtype.subtype.kind in "biuf" and (fill != fill or not fill))


def _heading(heading: Any) -> Any:
    """pandas makes up a heading where the file has none."""
    is_made_up = isinstance(heading, str) and re.fullmatch(r"Unnamed: \d+", heading)
    return "" if is_made_up else heading


def _is_cross(values: Any) -> Any:
    return (values != 0) & (values == values)


def _wide(places: Any) -> Any:
    import numpy

    return numpy.ascontiguousarray(places, dtype="int64")


def _check_is_matrix(name: str, matrix: Any) -> None:
    if matrix.ndim != 2:
        raise InputError(f"{name}: expected a matrix, found an array of the shape {matrix.shape}")
